// Examples: links that each make one point.

import { type Job, openLink, toLink, underMethod } from "#core";
import { h } from "../ui/dom";
import { words } from "../words";
import type { View } from "./view";

const GARCH = "long-run-volatility=7%25&persistence=0.98&asymmetry=0.5";

const CRISIS = "task=fit&example=crisis";

export const TEXTBOOK = {
  ...words.examples.textbook,
  link: "task=price&model=ronn-verma&equity=3&equity-volatility=80%25&debt=10&debt-is=due&rate=5%25&forbearance=100%25",
};

const EXAMPLES = [
  {
    ...words.examples.put,
    link: "task=price&model=black-scholes&assets=105&debt=100&volatility=5%25&forbearance=100%25",
  },
  TEXTBOOK,
  { ...words.examples.forbearance, link: `${CRISIS}&refit=yes` },
  {
    ...words.examples.seniority,
    link: `task=price&${GARCH}&assets=108&debt=100&forbearance=100%25&senior=5%25&subordinated=5%25&sweep=senior-at-fixed-total`,
  },
  { ...words.examples.crisis, link: CRISIS },
  {
    ...words.examples.tails,
    link: "task=price&lambda=0&omega=1e-7&alpha=3e-7&gamma=500&beta=0.85&assets=112&debt=100",
  },
  {
    ...words.examples.rates,
    link: "task=price&model=rate-risk&assets=103&debt=100&rate=5%25&elasticity=-2.5&credit-risk=1.5%25&rate-speed=0.2&rate-volatility=3%25&sweep=elasticity",
  },
  { ...words.examples.sector, link: "task=sector&example=sector&example-banks=30&example-years=10" },
  {
    ...words.examples.fund,
    link: "task=fund&example=sector&example-banks=30&to=2021-12-31&model=black-scholes&resolution-cost=10%25",
  },
  { ...words.examples.trust, link: "task=simulate&preset=garch" },
  { ...words.examples.coverage, link: "task=simulate&preset=garch&tails=normal&true-freedom=4.5" },
];

/** A job's link, less what does not change the point of an example. */
const essence = (job: Job) =>
  toLink(underMethod({ ...job, settings: { ...job.settings, seed: "", "leave-out": "" } }, "robust"));

/** The example that a job is, however its link is spelled. */
export function exampleOf(job: Job): { title: string; point: string } | undefined {
  const link = job.data === undefined && essence(job);
  return EXAMPLES.find((example) => essence(openLink(example.link).job) === link);
}

export class ExamplesView implements View {
  readonly element = h(
    "div",
    {},
    h("h2", { class: "sentence" }, words.gallery),
    h(
      "ul",
      { class: "gallery" },
      ...EXAMPLES.map(({ title, point, link }) =>
        h("li", { class: "panel" }, h("a", { href: `#${link}` }, title), h("p", {}, point)),
      ),
    ),
  );

  job(): undefined {}

  open(): void {}
}
