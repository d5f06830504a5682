// Price: parameters in, the answer at once. It is quick enough to run on the page's own thread.

import { draftPrice, type Job, presentPrice, sweptInPercent, toLink } from "#core";
import { asProblem } from "../problem";
import { button, byId, h, setText } from "../ui/dom";
import { atRest, isDragging } from "../ui/drag";
import { Form } from "../ui/form";
import type { FieldPlan, GroupPlan, Settings } from "../ui/form-plan";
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
import { CAPITAL, SHOCK, without, withSoundQuestions } from "./questions";
import { sameBank } from "./same-bank";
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
function sweepable(): FieldPlan["offers"] & object {
  const models = [...modelsWithOwnSettings(), { name: "ronn-verma", settings: ["equity-volatility"] }];
  return (input, given) => {
    const owners = models.filter(({ settings }) => settings.includes(input)).map(({ name }) => name);
    return owners.length === 0 || modelIs(...owners)(given);
  };
}

const isSwept = (settings: Settings) => (settings.sweep || "none") !== "none";
const IN_PERCENT = sweptInPercent();
const end = (name: string) => ({
  name,
  isInPercent: ({ sweep = "" }: Settings) => IN_PERCENT.includes(sweep),
});
const NO_RANGE = { "sweep-from": "", "sweep-to": "", "sweep-steps": "" };
const OF_A_SWEEP = ["sweep", ...Object.keys(NO_RANGE)];

const plan = (notation: Notation, notationSwitch: HTMLElement): GroupPlan[] => [
  {
    title: words.theBank,
    fields: [
      "model",
      { name: "assets", slider: (number) => [0.9 * number("debt"), 1.3 * number("debt")] },
      { name: "equity", slider: (number) => [0.002 * number("debt"), 0.402 * number("debt")] },
      { name: "equity-volatility", slider: () => [5, 205] },
      "debt",
    ],
  },
  ...parameterGroups(notation, () => ({ element: h("p", { class: "notation" }, notationSwitch), show() {} })),
  {
    title: words.merton,
    fields: [{ name: "volatility", slider: () => [0.5, 20.5] }, "asset-ratio"],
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
    fields: [{ name: "sweep", offers: sweepable() }, end("sweep-from"), end("sweep-to"), "sweep-steps"],
  },
  SHOCK,
  CAPITAL,
];

export class PriceView implements View {
  readonly element: HTMLElement;
  private readonly notation = new Notation();
  private readonly notationSwitch = button("", () => this.switchNotation(), { class: "quiet" });
  private readonly form = new Form(
    "price",
    withTheRest(plan(this.notation, this.notationSwitch), ["price"], ["baseline"]),
    (name) => this.onChange(name),
  );
  private readonly results = new Results("price", this.form);
  private readonly pin = button("", () => this.togglePin());
  private readonly steps: NextSteps;
  private readonly exampleNote = h(
    "p",
    { class: "note example-note" },
    words.startsFromExample,
    button(words.giveOwnFiles, () => byId("file-input").click(), { class: "quiet" }),
  );

  /** The bank that is answered, in the other ways that it can be given. */
  private equivalents: Settings = {};
  /** The bank before the latest change, and what each field has last held. */
  private last: Settings = {};
  private typed: Settings = {};

  constructor(private readonly shell: Shell) {
    this.steps = new NextSteps(shell);
    this.element = workbench(this.results, { inputs: [this.form.element], above: [this.exampleNote], isHandsOn: true });
    this.results.topics.lazy = ["inputs"];
    this.results.topics.onOpen = (topic) => topic === "inputs" && this.answer();
  }

  job(): Job {
    return { task: "price", settings: this.form.values, data: undefined };
  }

  open(job: Job | undefined): void {
    const settings = job?.settings ?? WORKED_EXAMPLE;
    this.exampleNote.hidden = job !== undefined;
    this.typed = {};
    this.notation.follow(settings);
    this.form.open(settings, SPARE);
    this.answer();
  }

  /** The settings without what only asks about the bank. */
  private get bank(): Settings {
    return without(this.form.values, [...this.form.questionNames, "baseline", ...OF_A_SWEEP]);
  }

  private switchNotation(): void {
    this.form.update(this.notation.flip(this.form.values, this.equivalents));
  }

  private togglePin(): void {
    const pinned = toLink({ ...this.job(), settings: this.bank }).replace(/^v=\d+&task=price&/, "");
    this.form.update({ baseline: this.form.values.baseline ? "" : pinned });
  }

  private onChange(name: string | undefined): void {
    if (name === "sweep") this.form.set(NO_RANGE);
    if (name === "model") this.carryBankOver();
    this.answer();
    this.shell.changed();
  }

  private carryBankOver(): void {
    const { sweep = "none" } = this.form.values;
    if (!sweepable()(sweep, this.form.values)) this.form.set({ sweep: "", ...NO_RANGE });

    const changes = sameBank(this.bank, this.last, this.typed);
    if (changes["long-run-volatility"]) this.notation.follow(changes);
    this.form.set(changes);
  }

  private readonly answer = (): void => {
    [this.equivalents, this.last, this.typed] = [{}, this.bank, { ...this.typed, ...this.bank }];
    setText(this.notationSwitch, this.notation.isPlain ? words.inGreek : words.inPlainTerms);
    setText(this.pin, this.form.values.baseline ? words.unpin : words.pin);
    try {
      this.show(withSoundQuestions(this.job(), this.form));
    } catch (error) {
      const problem = asProblem(error);
      this.form.showProblem(problem);
      this.results.showProblem(problem, this.form.finder(problem));
      if (this.form.values.baseline) this.results.answer.append(this.pin);
    }
  };

  /** A faulty sweep gets its message at its field, and is left out so that the answer stays. */
  private show(job: Job): void {
    const wanted = isDragging() ? this.results.panels.wantedOfDraft : undefined;
    try {
      if (wanted) this.showDraft(job, wanted);
      else this.showWhole(job);
    } catch (error) {
      const problem = asProblem(error);
      if (!isSwept(job.settings) || !OF_A_SWEEP.includes(problem.setting ?? "")) throw error;
      this.show({ ...job, settings: without(job.settings, OF_A_SWEEP) });
      this.form.showProblem(problem);
    }
  }

  private showDraft(job: Job, wanted: string[]): void {
    atRest(this.answer);
    const draft = draftPrice(job, wanted);
    this.form.showSuccess(draft.implied);
    this.results.showDraft(draft);
  }

  private showWhole(job: Job): void {
    const presentation = presentPrice(job, isSwept(job.settings) || this.results.topics.isOpen("inputs"));
    this.form.showSuccess(presentation.implied);
    this.equivalents = presentation.next_settings;
    this.results.show(presentation, this.pin, ...this.steps.offer(this.form.values, this.equivalents));
  }
}
