// Price: parameters in, the answer at once. It is quick enough to run on the page's own thread.

import { type Job, present } from "#core";
import { asProblem } from "../problem";
import { Form, type GroupPlan, type Settings } from "../ui/form";
import { Results } from "../ui/results";
import { DEBT_CLASSES, FORBEARANCE, modelIs, RATE } from "./plans";
import { type Shell, type View, workbench } from "./view";

/** The process printed for China Construction Bank in 2008 by Yuan, Liu and Liu (2019), on a round balance sheet. */
const WORKED_EXAMPLE: Settings = {
  assets: "108",
  debt: "100",
  rate: "3%",
  days: "252",
  lambda: "7.46",
  omega: "2.73e-8",
  alpha: "2.82e-6",
  gamma: "26.52",
  beta: "0.91",
  "next-variance": "2.03e-5",
};

const PLAN: GroupPlan[] = [
  {
    title: "The bank",
    fields: [
      "model",
      { name: "assets", slider: (number) => [0.9 * number("debt"), 1.3 * number("debt")] },
      "debt",
      RATE,
      { name: "days", slider: () => [5, 1260] },
      FORBEARANCE,
    ],
  },
  {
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
  },
  {
    title: "Black-Scholes",
    fields: [
      { name: "volatility", slider: () => [0.5, 20.5] },
      "drift",
      { name: "asset-ratio", when: modelIs("garch") },
    ],
  },
  DEBT_CLASSES,
  { title: "Conventions", isFolded: true, fields: ["debt-is", "days-per-year", "dividends"] },
];

export class PriceView implements View {
  readonly element: HTMLElement;
  private readonly form = new Form("price", PLAN, () => this.onChange());
  private readonly results = new Results("price");

  constructor(private readonly shell: Shell) {
    this.element = workbench(this.results, [this.form.element]);
  }

  job(): Job {
    return { task: "price", settings: this.form.values, data: undefined };
  }

  open(job: Job | undefined): void {
    this.form.load(job?.settings ?? WORKED_EXAMPLE);
    this.answer();
  }

  private onChange(): void {
    this.answer();
    this.shell.changed();
  }

  private answer(): void {
    try {
      const presentation = present(this.job(), () => {});
      this.form.showSuccess(presentation.implied);
      this.results.show(presentation);
    } catch (error) {
      const problem = asProblem(error);
      this.form.showProblem(problem);
      this.results.showProblem(problem, this.form.finder(problem));
    }
  }
}
