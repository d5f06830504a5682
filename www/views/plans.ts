// Fields that several views share.

import { h } from "../ui/dom";
import type { FieldPlan, GroupPlan, Settings } from "../ui/form";
import { tinted } from "../ui/theme";

export const modelIs =
  (...models: string[]) =>
  (settings: Settings) =>
    models.includes(settings.model?.toLowerCase() || "garch");

/** The process printed for China Construction Bank in 2008 by Yuan, Liu and Liu (2019). */
export const PRINTED_GARCH: Settings = {
  lambda: "7.46",
  omega: "2.73e-8",
  alpha: "2.82e-6",
  gamma: "26.52",
  beta: "0.91",
  "next-variance": "2.03e-5",
};

/** What each model starts from when it is chosen. The rates are Duan and Simonato's (2002). */
export const SPARE: Settings = {
  ...PRINTED_GARCH,
  assets: "108",
  volatility: "5%",
  equity: "10",
  "equity-volatility": "60%",
  elasticity: "-2",
  "credit-risk": "4%",
  "rate-speed": "0.2",
  "rate-volatility": "3%",
  "rate-mean": "3%",
};

export const RATE: FieldPlan = { name: "rate", slider: () => [0, 10] };
export const FORBEARANCE: FieldPlan = { name: "forbearance", slider: () => [90, 100] };

export const ESTIMATION: (string | FieldPlan)[] = [
  "maturity",
  { name: "likelihood", when: modelIs("garch") },
  { name: "first-variance", when: modelIs("garch") },
];

export const GARCH_PARAMETERS: GroupPlan = {
  title: "GARCH",
  when: modelIs("garch"),
  fields: [
    { name: "next-variance", slider: () => [1e-6, 2e-4] },
    { name: "alpha", slider: () => [0, 1e-5] },
    { name: "beta", slider: () => [0, 0.99] },
    { name: "gamma", slider: () => [-150, 150] },
    "omega",
    "lambda",
  ],
};

export const RATE_RISK_PARAMETERS: GroupPlan = {
  title: "Rate risk",
  when: modelIs("rate-risk"),
  fields: [
    { name: "elasticity", slider: () => [-6, 2] },
    { name: "credit-risk", slider: () => [0, 20] },
    { name: "rate-volatility", slider: () => [0.1, 6.1] },
    "rate-speed",
    "rate-mean",
    "rate-risk-price",
  ],
};

/** The three classes side by side, in the order that they are repaid. The colours are those of the chart of losses. */
function debtStack(number: (name: string) => number): HTMLElement {
  const [senior, subordinated] = [number("senior") || 0, number("subordinated") || 0];
  const classes = [
    ["Senior", senior, 5],
    ["Deposits", Math.max(0, 100 - senior - subordinated), 2],
    ["Subordinated", subordinated, 3],
  ] as const;
  const parts = classes.map(([, share, tone]) => {
    const part = tinted(h("span"), tone);
    part.style.flexGrow = String(share);
    return part;
  });
  const labels = classes.map(([name, share, tone]) =>
    tinted(h("span", { class: "swatch" }, `${name} ${Number(share.toFixed(2))}%`), tone),
  );
  return h(
    "div",
    { class: "debt-stack" },
    h("p", { class: "bar" }, ...parts),
    h("p", { class: "actions note" }, ...labels),
  );
}

export const DEBT_CLASSES: GroupPlan = {
  title: "Classes of debt",
  isFolded: true,
  fields: [
    { name: "senior", slider: () => [0, 50] },
    { name: "subordinated", slider: () => [0, 20] },
    "payout",
    "insured-share",
  ],
  extra: debtStack,
};
