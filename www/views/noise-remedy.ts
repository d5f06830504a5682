// The button that does what a warning of trading noise advises.

import type { Presentation } from "#core";
import { button } from "../ui/dom";
import type { Form } from "../ui/form";
import { words } from "../words";

/** None if the warning is absent, or if the chosen model could not act on it. */
export function noiseRemedy({ warnings }: Presentation, form: Form): HTMLElement[] {
  const isAdvised = warnings.some(({ code }) => code === "trading-noise");
  if (!isAdvised || !form.isInUse("trading-noise") || form.values["trading-noise"] === "estimated") return [];
  return [button(words.removeNoise, () => form.update({ "trading-noise": "estimated" }), { class: "primary" })];
}
