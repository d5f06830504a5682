// Fields that several views share.

import { describeEstimators, describeModels, describeSettings, type Task } from "#core";
import { debtStack } from "../ui/debt-stack";
import type { FieldPlan, GroupPlan, Settings } from "../ui/form-plan";
import { words } from "../words";
import { GREEK_RANGES } from "./greek-ranges";
import type { Notation } from "./notation";

export const modelIs =
  (...models: string[]) =>
  (settings: Settings) =>
    models.includes(settings.model?.toLowerCase() || "garch");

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

export const TYPED_DIVIDENDS = {
  name: "dividends",
  when: (settings: Settings) => settings["dividends-from"] !== "data",
};

export const ESTIMATOR: FieldPlan = { name: "estimator", when: modelIs("garch") };

export const isPenalised = ({ estimator }: Settings) => estimator?.toLowerCase() === "penalised";

/** The published procedure decides its own likelihood, and only the penalised one has a prior. */
function suitsCriterion(name: string, settings: Settings): boolean {
  if (name === "prior-width") return isPenalised(settings);
  return settings.estimator !== "published" || !["likelihood", "first-variance"].includes(name);
}

/** Each estimator's own settings, shown while `isChosen` holds for an estimator that has them. */
export function estimatorFields(isChosen = modelIs): FieldPlan[] {
  const estimators = describeEstimators();
  const owners = (name: string) => estimators.filter(({ settings }) => settings.includes(name)).map(({ name }) => name);
  const names = new Set(estimators.flatMap(({ settings }) => settings));
  return [...names].map((name) => ({
    name,
    when: (settings) => isChosen(...owners(name))(settings) && suitsCriterion(name, settings),
  }));
}

/** Whether the chosen estimator leaves a setting to the user. */
export function unlessImposed(setting: string): (settings: Settings) => boolean {
  const imposers = describeEstimators().filter(({ imposed }) => imposed.includes(setting));
  const isImposed = modelIs(...imposers.map(({ name }) => name));
  return (settings) => !isImposed(settings);
}

/**
 * Adds to the conventions each setting that has no place yet, so that a new one needs no work on the page.
 * @param elsewhere Those that are not to be in the form.
 * @param current For a form that serves several tasks, the one that is on view.
 */
export function withTheRest(groups: GroupPlan[], tasks: Task[], elsewhere: string[], current = () => tasks[0]) {
  const fields = groups.flatMap((group) => group.fields);
  const placed = new Set([
    "lang",
    ...elsewhere,
    ...fields.map((field) => (typeof field === "string" ? field : field.name)),
    ...groups.flatMap(({ question }) => question?.flag ?? []),
  ]);
  const owners = new Map<string, (Task | undefined)[]>();
  for (const task of tasks) {
    for (const { name } of describeSettings(task)) {
      if (!placed.has(name)) owners.set(name, [...(owners.get(name) ?? []), task]);
    }
  }
  const rest = [...owners].map(([name, own]) => ({ name, when: () => own.includes(current()) }));
  return groups.map((group) =>
    group.title === words.conventions ? { ...group, fields: [...group.fields, ...rest] } : group,
  );
}

export const DRAWS: FieldPlan = {
  name: "draws",
  when: (settings) => modelIs("garch")(settings) && isPenalised(settings),
};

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
    when: modelIs(model),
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
