// Lab: simulate banks from a known process, and see how well each estimator recovers it.

import { type Job, withPreset } from "#core";
import { button, h } from "../ui/dom";
import { choicesOf, Form } from "../ui/form";
import type { GroupPlan } from "../ui/form-plan";
import { Results } from "../ui/results";
import { words } from "../words";
import { Pool } from "../worker/pool";
import { Notation } from "./notation";
import { DEBT_CLASSES, FORBEARANCE, METHOD_DETAILS, parameterGroups, RATE, SPARE, withTheRest } from "./plans";
import { Runner } from "./runner";
import { type Shell, type View, workbench } from "./view";

const plan = (notation: Notation): GroupPlan[] => [
  {
    title: words.theStudy,
    fields: ["model", "method", "observations", "rate-days", "repetitions", "seed", "bootstrap"],
  },
  {
    title: words.theTrueBank,
    fields: ["assets", "debt", "debt-step", RATE, FORBEARANCE, "volatility", "drift", "true-freedom", "true-noise"],
  },
  ...parameterGroups(notation),
  DEBT_CLASSES,
  { title: words.methodDetails, isFolded: true, fields: [...METHOD_DETAILS, "draws", "maturity"] },
  { title: words.conventions, isFolded: true, fields: ["days", "debt-is", "days-per-year", "dividends"] },
];

const preset = (name: string): Job => ({
  task: "simulate",
  // Duan and Simonato's design is there to be set beside their table.
  settings: { preset: name, ...(name === "duan-simonato" && { method: "plain" }) },
  data: undefined,
});

export class LabView implements View {
  readonly element: HTMLElement;
  private readonly notation = new Notation();
  private readonly form = new Form("simulate", withTheRest(plan(this.notation), ["simulate"], ["preset"]), (name) =>
    this.onChange(name),
  );
  private readonly results = new Results("simulate", this.form);
  private readonly runner: Runner;
  private volatility: string | undefined;

  constructor(private readonly shell: Shell) {
    const pool = new Pool();
    this.runner = new Runner(this.form, this.results, {
      start: (onProgress) => pool.start(this.job(), onProgress, (partial) => this.results.show(partial)),
      cancel: () => pool.cancel(),
      finishEarly: () => pool.finishEarly(),
      show: (presentation) => this.results.show(presentation),
    });
    const presets = choicesOf("simulate", "preset").map(([name, label]) => button(label, () => shell.go(preset(name))));
    const intro = h(
      "div",
      { class: "group data" },
      h("p", { class: "note" }, words.labIntro),
      h("p", { class: "examples" }, ...presets),
    );
    this.element = workbench(this.results, { inputs: [intro, this.form.element], below: [this.runner.status.element] });
  }

  job(): Job {
    return { task: "simulate", settings: this.form.values, data: undefined };
  }

  open(job: Job | undefined): void {
    const { settings } = withPreset(job ?? preset("realistic"));
    this.notation.follow(settings);
    this.form.open(settings, SPARE);
    this.noteVolatility();
    this.runner.restart();
  }

  private noteVolatility(): void {
    this.volatility = this.form.values.volatility ?? this.form.values["long-run-volatility"];
  }

  /** The true bank keeps its volatility under the other of Merton's model and GARCH. */
  private carryVolatilityOver(): void {
    const name = this.form.isInUse("volatility") ? "volatility" : "long-run-volatility";
    if (this.volatility && this.form.isInUse(name)) this.form.set({ [name]: this.volatility });
  }

  private onChange(name?: string): void {
    if (name === "model") this.carryVolatilityOver();
    this.noteVolatility();
    this.runner.request();
    this.shell.changed();
  }
}
