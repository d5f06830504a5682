// Price: parameters in, the answer at once. It is quick enough to run on the page's own thread.

import { draftPrice, type Job, presentPrice } from "#core";
import { asProblem } from "../problem";
import { button, h, setText } from "../ui/dom";
import { atRest, isDragging } from "../ui/drag";
import { type FieldPlan, Form, type GroupPlan, type Settings } from "../ui/form";
import { Results } from "../ui/results";
import { words } from "../words";
import { NextSteps } from "./next-steps";
import { Notation } from "./notation";
import {
  DEBT_CLASSES,
  FORBEARANCE,
  modelIs,
  modelsWithOwnSettings,
  parameterGroups,
  RATE,
  SPARE,
  withTheRest,
} from "./plans";
import { type Shell, type View, workbench } from "./view";

/** Merton's model on the textbooks' terms. */
const WORKED_EXAMPLE: Settings = {
  model: "black-scholes",
  assets: "105",
  debt: "100",
  volatility: "5%",
  rate: "3%",
  days: "252",
  "debt-is": "due",
  forbearance: "100%",
};

/** An input that is a model's own can be swept only under that model. */
function sweepable(): FieldPlan["offers"] {
  const models = [...modelsWithOwnSettings(), { name: "ronn-verma", settings: ["equity-volatility"] }];
  return (input, given) => {
    const owners = models.filter(({ settings }) => settings.includes(input)).map(({ name }) => name);
    return owners.length === 0 || modelIs(...owners)(given);
  };
}

const isSwept = (settings: Settings) => (settings.sweep || "none") !== "none";
const hasAssets = (settings: Settings) => !modelIs("ronn-verma")(settings);
const hasBlackScholesBeside = (settings: Settings) => !modelIs("black-scholes", "ronn-verma")(settings);

const plan = (notation: Notation, notationSwitch: HTMLElement): GroupPlan[] => [
  {
    title: words.theBank,
    fields: [
      "model",
      { name: "assets", when: hasAssets, slider: (number) => [0.9 * number("debt"), 1.3 * number("debt")] },
      {
        name: "equity",
        when: modelIs("ronn-verma"),
        slider: (number) => [0.002 * number("debt"), 0.402 * number("debt")],
      },
      { name: "equity-volatility", when: modelIs("ronn-verma"), slider: () => [5, 205] },
      "debt",
    ],
  },
  ...parameterGroups(notation, () => ({ element: h("p", { class: "notation" }, notationSwitch), show() {} })),
  {
    title: words.merton,
    when: hasAssets,
    fields: [
      { name: "volatility", slider: () => [0.5, 20.5] },
      { name: "asset-ratio", when: hasBlackScholesBeside },
    ],
  },
  {
    title: words.assumptions,
    fields: ["debt-is", RATE, { name: "days", slider: () => [5, 1260] }, FORBEARANCE],
  },
  DEBT_CLASSES,
  {
    title: words.conventions,
    usual: words.usualConventions,
    isFolded: true,
    fields: ["days-per-year", "dividends", "drift"],
  },
  {
    title: words.sweep,
    isFolded: true,
    fields: [
      { name: "sweep", offers: sweepable() },
      { name: "sweep-from", when: isSwept },
      { name: "sweep-to", when: isSwept },
    ],
  },
];

export class PriceView implements View {
  readonly element: HTMLElement;
  private readonly notation = new Notation();
  private readonly notationSwitch = button("", () => this.switchNotation(), { class: "quiet" });
  private readonly form = new Form("price", withTheRest(plan(this.notation, this.notationSwitch), ["price"], []), () =>
    this.onChange(),
  );
  private readonly results = new Results("price");
  private readonly steps: NextSteps;

  private model: string | undefined;
  /** The last answer's bank, in the other ways that it can be given. */
  private equivalents: Settings = {};

  constructor(private readonly shell: Shell) {
    this.steps = new NextSteps(shell);
    this.element = workbench(this.results, [this.form.element]);
  }

  job(): Job {
    return { task: "price", settings: this.form.values, data: undefined };
  }

  open(job: Job | undefined): void {
    const settings = job?.settings ?? WORKED_EXAMPLE;
    this.notation.follow(settings);
    this.form.open(settings, SPARE);
    this.answer();
  }

  private switchNotation(): void {
    this.form.update(this.notation.flip(this.form.values, this.equivalents));
  }

  private onChange(): void {
    // Beside GARCH its volatility may be left to match; on its own Black-Scholes needs one, and keeps the one shown.
    const { model, volatility } = this.form.values;
    if (model !== this.model && model === "black-scholes" && !volatility)
      this.form.set({ volatility: `${this.form.number("volatility") || 5}%` });
    this.answer();
    this.shell.changed();
  }

  private readonly answer = (): void => {
    this.model = this.form.values.model;
    this.equivalents = {};
    setText(this.notationSwitch, this.notation.isPlain ? words.inGreek : words.inPlainTerms);
    try {
      const wanted = isDragging() ? this.results.wantedOfDraft : undefined;
      if (wanted) this.showDraft(wanted);
      else this.showWhole();
    } catch (error) {
      const problem = asProblem(error);
      this.form.showProblem(problem);
      this.results.showProblem(problem, this.form.finder(problem));
    }
  };

  private showDraft(wanted: string[]): void {
    atRest(this.answer);
    const draft = draftPrice(this.job(), wanted);
    this.form.showSuccess(draft.implied);
    this.results.showDraft(draft);
  }

  private showWhole(): void {
    const presentation = presentPrice(this.job());
    this.form.showSuccess(presentation.implied);
    this.equivalents = presentation.next_settings;
    this.results.show(presentation, ...this.steps.offer(this.form.values, this.equivalents));
  }
}
