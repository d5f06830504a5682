// Estimate: one bank's files in, its fitted process and premium out.

import type { Job, Presentation } from "#core";
import { DataPanel } from "../data/panel";
import { button } from "../ui/dom";
import { Form, type GroupPlan, type Settings } from "../ui/form";
import { NEW_WORK } from "../ui/new-work";
import { notify } from "../ui/notices";
import { Results } from "../ui/results";
import { words } from "../words";
import { fitterEngine } from "../worker/engine";
import { noiseRemedy } from "./noise-remedy";
import {
  DEBT_CLASSES,
  DRAWS,
  ESTIMATOR,
  estimatorFields,
  FORBEARANCE,
  modelIs,
  RATE,
  TYPED_DIVIDENDS,
  unlessImposed,
  withTheRest,
} from "./plans";
import { Runner } from "./runner";
import { type Shell, type View, workbench } from "./view";

const FIRST_EXAMPLE: Settings = { ...NEW_WORK, example: "crisis" };

/** The data's panel chooses the first two, and only scripts have a use for the others. */
const ELSEWHERE = ["example", "bank", "equity", "path"];

const hasFiles = (settings: Settings) => !settings.example;

const term = (name: string) => ({ name, when: unlessImposed(name) });
const hasOneDebt = (settings: Settings) => unlessImposed("debt")(settings) && settings["default-point"] !== "kmv";

const plan = (): GroupPlan[] => [
  {
    title: words.theBank,
    fields: [
      { name: "debt", when: hasOneDebt, slider: (number) => [0.5 * number("debt"), 1.5 * number("debt")] },
      { name: "shares", when: hasFiles },
      RATE,
      { ...FORBEARANCE, when: unlessImposed("forbearance") },
      "from",
      "to",
    ],
  },
  { title: words.method, fields: ["model", ESTIMATOR, "compare", "refit", "bootstrap"] },
  {
    title: words.methodDetails,
    isFolded: true,
    fields: [
      DRAWS,
      term("default-point"),
      term("maturity"),
      ...estimatorFields(),
      { name: "equity-volatility", when: modelIs("ronn-verma") },
    ],
  },
  DEBT_CLASSES,
  {
    title: words.treatment,
    isFolded: true,
    fields: ["debt-path", "report-lag", "debt-unit", "leave-out", { name: "splits", when: hasFiles }],
  },
  {
    title: words.conventions,
    isFolded: true,
    fields: [term("days"), term("debt-is"), "days-per-year", "dividends-from", TYPED_DIVIDENDS, "seed"],
  },
];

export class EstimateView implements View {
  readonly element: HTMLElement;
  readonly data: DataPanel;
  private readonly form = new Form("fit", withTheRest(plan(), ["fit"], ELSEWHERE), () => this.onChange());
  private readonly results = new Results("fit");
  private readonly runner: Runner;

  constructor(private readonly shell: Shell) {
    // The interval has a worker of its own, so that dropping it never costs the next estimate a new one.
    const [engine, finisher] = [fitterEngine(), fitterEngine()];
    this.runner = new Runner(this.form, this.results, {
      start: (onProgress) => engine.call("presentFirst", this.job(), onProgress),
      complete: (onProgress) => finisher.call("present", this.job(), onProgress),
      cancel: () => {
        engine.cancel();
        finisher.cancel();
      },
      show: (presentation) => this.show(presentation),
    });
    this.data = new DataPanel("fit", this.form, shell.recentData, {
      onNewData: () => this.runner.restart(),
      onNewDataId: () => shell.changed(),
    });
    const above = [this.data.preview.element, this.runner.status.element];
    this.element = workbench(this.results, [this.data.element, this.form.element], above, [this.data.invitation]);
  }

  job(): Job {
    return this.data.job();
  }

  open(job: Job | undefined): void {
    this.data.open(job?.settings ?? FIRST_EXAMPLE);
  }

  private onChange(): void {
    this.runner.request();
    this.data.refresh();
    this.shell.changed();
  }

  private show(presentation: Presentation): void {
    const caution = () => presentation.cards[0]?.is_doubtful && notify(words.doubtfulFit);
    const carry = () =>
      this.shell.go({ task: "price", settings: presentation.next_settings, data: undefined }, caution);
    const actions = [...noiseRemedy(presentation, this.form), button(words.explore, carry)];
    this.results.show(this.data.withoutRepeats(presentation), ...actions);
  }
}
