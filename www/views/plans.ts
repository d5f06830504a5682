// Fields that several views share.

import { describeModels, describeSettings, type Task } from "#core";
import { debtStack } from "../ui/debt-stack";
import { type FieldPlan, type GroupPlan, namesOf, type Settings } from "../ui/form-plan";
import { words } from "../words";
import { GREEK_RANGES } from "./greek-ranges";
import type { Notation } from "./notation";

const USUAL_MODEL = describeSettings("price").find(({ name }) => name === "model")?.default ?? "";

export const modelIs =
  (...models: string[]) =>
  (settings: Settings) =>
    models.includes(settings.model?.toLowerCase() || USUAL_MODEL);

/** Enough to make GARCH differ plainly from Merton's model at the same long-run volatility. */
export const CLUSTERING: Settings = { persistence: "0.98", asymmetry: "0.5" };

/**
 * What each model starts from when it is chosen. The Greek letters are those of China Construction Bank in 2008, from
 * Yuan, Liu and Liu (2019), and the rates are Duan and Simonato's (2002).
 */
export const SPARE: Settings = {
  omega: "2.73e-8",
  alpha: "2.82e-6",
  gamma: "26.52",
  beta: "0.91",
  "long-run-volatility": "5%",
  ...CLUSTERING,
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

/** What `method` chooses, and each estimator's own options. */
export const METHOD_DETAILS = [
  "estimator",
  "tails",
  "asymmetry-prior",
  "trading-noise",
  "first-variance",
  "fix",
  "prior-width",
];

/**
 * Adds to the conventions each setting that has no place yet, so that a new one needs no work on the page.
 * @param elsewhere Those that are not to be in the form.
 */
export function withTheRest(groups: GroupPlan[], tasks: Task[], elsewhere: string[]): GroupPlan[] {
  const placed = new Set(["lang", ...elsewhere, ...groups.flatMap(namesOf)]);
  const all = tasks.flatMap((task) => describeSettings(task)).filter((setting) => setting.is_listed);
  const rest = new Set(all.map(({ name }) => name).filter((name) => !placed.has(name)));
  return groups.map((group) =>
    group.title === words.conventions ? { ...group, fields: [...group.fields, ...rest] } : group,
  );
}

/** The parameters that are worth dragging. They lead their group, in this order. */
const SLIDERS: Record<string, FieldPlan["slider"]> = {
  "long-run-volatility": () => [0.5, 20.5],
  persistence: () => [0.795, 0.995],
  asymmetry: () => [-1, 1],
  "next-variance": (number) => [1e-6, Math.max(2e-4, number("next-variance") || 0)],
  ...GREEK_RANGES,
  elasticity: () => [-6, 2],
  "credit-risk": () => [0, 20],
  "rate-volatility": () => [0.1, 6.1],
};

/** Black-Scholes is left out, because its settings also serve beside the other models. */
export const modelsWithOwnSettings = () => describeModels().filter(({ name }) => name !== "black-scholes");

export const parameterGroups = (notation: Notation, afterGarch?: GroupPlan["illustration"]): GroupPlan[] =>
  modelsWithOwnSettings().map(({ name: model, label, settings }) => ({
    title: label,
    fields: [...new Set([...Object.keys(SLIDERS), "volatility-now", ...settings])]
      .filter((name) => settings.includes(name))
      .map((name) => ({ name, when: () => notation.shows(name), slider: SLIDERS[name] })),
    illustration: model === "garch" ? afterGarch : undefined,
  }));

export const DEBT_CLASSES: GroupPlan = {
  title: words.classesOfDebt,
  usual: words.usualClasses,
  isFolded: true,
  fields: [
    { name: "senior", slider: () => [0, 50] },
    { name: "subordinated", slider: () => [0, 20] },
    "payout",
    "insured-share",
    { name: "uninsured-run", slider: () => [0, 100] },
    { name: "resolution-cost", slider: () => [0, 40] },
  ],
  illustration: debtStack,
};

/** Where there is data, which may hold each bank's own. */
export const OWN_DEBT_CLASSES: GroupPlan = { ...DEBT_CLASSES, fields: ["classes-from", ...DEBT_CLASSES.fields] };
