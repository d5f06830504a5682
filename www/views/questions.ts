// The fields of the questions that a reader asks next, which stand beneath the answer.

import { type Job, type Problem, questionProblems } from "#core";
import type { Form } from "../ui/form";
import type { GroupPlan, Settings } from "../ui/form-plan";

/** In basis points, where there is no flat rate to aim at. */
const USUAL_TARGET = "10";

export const SHOCK: GroupPlan = {
  title: "",
  fields: [
    { name: "equity-shock", whenEmpty: "0%", slider: () => [-90, 10] },
    { name: "volatility-shock", whenEmpty: "0%", slider: () => [-50, 150] },
  ],
  question: { topic: "shock", opening: () => ({ "equity-shock": "-30%", "volatility-shock": "0%" }) },
};

export const CAPITAL: GroupPlan = {
  title: "",
  fields: ["target-premium"],
  question: {
    topic: "capital",
    opening: (settings) => ({ "target-premium": settings["flat-premium"] ?? USUAL_TARGET }),
  },
};

export const change = (...fields: string[]): GroupPlan => ({
  title: "",
  fields,
  question: { topic: "change", flag: "why", opening: () => ({ why: "yes" }) },
});

export const FORECASTS: GroupPlan = {
  title: "",
  fields: [],
  question: { topic: "forecasts", flag: "forecast-test", opening: () => ({ "forecast-test": "yes" }) },
};

export const without = (settings: Settings, names: (string | undefined)[]): Settings =>
  Object.fromEntries(Object.entries(settings).filter(([name]) => !names.includes(name)));

/** A faulty question gets its message at its field, and is left out so that the answer stays. */
export function withSoundQuestions(job: Job, form: Form, others: Problem[] = []): Job {
  const isAsked = form.questionNames.some((name) => name in job.settings);
  const problems = isAsked ? questionProblems({ ...job, data: undefined }) : [];
  form.showQuestionProblems([...problems, ...others]);

  const faulty = problems.map(({ setting }) => setting);
  // Half of a shock would be taken for the whole.
  if (faulty.some((name) => name?.endsWith("-shock"))) faulty.push("equity-shock", "volatility-shock");
  return problems.length > 0 ? { ...job, settings: without(job.settings, faulty) } : job;
}
