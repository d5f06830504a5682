// Fields that several views share.

import type { FieldPlan, GroupPlan, Settings } from "../ui/form";

export const modelIs =
  (...models: string[]) =>
  (settings: Settings) =>
    models.includes(settings.model?.toLowerCase() || "garch");

export const RATE: FieldPlan = { name: "rate", slider: () => [0, 10] };
export const FORBEARANCE: FieldPlan = { name: "forbearance", slider: () => [90, 100] };

export const DEBT_CLASSES: GroupPlan = {
  title: "Classes of debt",
  isFolded: true,
  fields: [
    { name: "senior", slider: () => [0, 50] },
    { name: "subordinated", slider: () => [0, 20] },
    "payout",
    "insured-share",
  ],
};
