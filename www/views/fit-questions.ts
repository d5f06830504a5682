// Answers the questions about one fitted bank. None of them fits it again.

import { type Job, type Problem, type Section, show } from "#core";
import { presentWhatIf } from "#fitter";
import { asProblem, withLabels } from "../problem";
import { fill, h, setAttributes } from "../ui/dom";
import { atRest, isDragging } from "../ui/drag";
import type { Picker } from "../ui/figure";
import type { Form } from "../ui/form";
import type { Results } from "../ui/results";
import { loadWholeCore } from "../whole-core";
import { words } from "../words";
import { Cancelled, fitterEngine } from "../worker/engine";
import { without, withSoundQuestions } from "./questions";

const WHAT_IF = ["equity-shock", "volatility-shock", "target-premium"];

export class FitQuestions {
  private readonly engine = fitterEngine();
  private snapshot: number[] | undefined;
  private isCoreLoaded = false;
  /** What the causes of change were last sought for, and what was wrong with its date. */
  private sought: { snapshot: number[]; settings: string } | undefined;
  private dateProblems: Problem[] = [];

  constructor(
    private readonly form: Form,
    private readonly results: Results,
    private readonly job: () => Job,
  ) {
    const picker: Picker = {
      hint: words.pickDate,
      // A tap only reads the chart, until the question has been asked.
      pick: (day, isByTouch) => {
        if (!isByTouch || form.isAsked("change")) form.ask("change", true, { since: show(day, "date") });
      },
    };
    for (const chart of Object.keys(words.charts)) results.panels.pickers.set(chart, picker);
  }

  /** Undefined while the form has moved on from the fit. */
  follow(snapshot: number[] | undefined): void {
    const isSame = snapshot && this.snapshot?.join() === snapshot.join();
    if (!isSame) this.snapshot = snapshot;
    if (!snapshot) this.engine.cancel();
    this.answer();
  }

  readonly answer = (): void => {
    if (!this.snapshot) return;
    const job = withSoundQuestions(this.job(), this.form, this.dateProblems);
    this.showWhatIf(job, this.snapshot);
    void this.showChange(job, this.snapshot);
  };

  private showWhatIf(job: Job, snapshot: number[]): void {
    const say = (problem?: Problem) => {
      for (const topic of ["shock", "capital"] as const) this.say(topic, problem);
    };
    const fail = (error: unknown) => {
      this.results.add("what-if", []);
      say(asProblem(error));
    };
    say();
    if (!WHAT_IF.some((name) => name in job.settings)) this.results.add("what-if", []);
    else if (this.isCoreLoaded) {
      try {
        this.showSections(presentWhatIf({ ...job, data: undefined }, new Uint8Array(snapshot), !isDragging()));
      } catch (error) {
        fail(error);
      }
    } else {
      loadWholeCore().then(() => {
        this.isCoreLoaded = true;
        this.answer();
      }, fail);
    }
  }

  /** The grid does not follow the sliders, so a drag leaves it as it is. */
  private showSections(sections: Section[]): void {
    if (isDragging()) {
      atRest(this.answer);
      this.results.panels.showDraft(sections);
    } else this.results.add("what-if", sections);
  }

  private async showChange(job: Job, snapshot: number[]): Promise<void> {
    const isAsked = this.form.isAsked("change") && job.settings.since === this.form.values.since;
    const settings = isAsked ? JSON.stringify(without(job.settings, [...WHAT_IF, "forecast-test"])) : "";
    if (this.sought?.snapshot === snapshot && this.sought.settings === settings) return;
    this.sought = { snapshot, settings };

    this.engine.cancel();
    this.showOutcome([]);
    if (!isAsked) return;
    const waiting = h("p", { class: "note", "aria-busy": "true" }, words.busy({ stage: words.fittingEarlierDay }));
    fill(this.results.topics.aside("change"), waiting);
    try {
      this.showOutcome(await this.engine.call("presentChange", { job, snapshot: new Uint8Array(snapshot) }));
    } catch (error) {
      if (error instanceof Cancelled) setAttributes(waiting, { "aria-busy": false });
      else this.showOutcome([], asProblem(error));
    }
  }

  private showOutcome(sections: Section[], problem?: Problem): void {
    this.dateProblems = problem?.setting === "since" ? [problem] : [];
    withSoundQuestions(this.job(), this.form, this.dateProblems);
    this.say("change", this.dateProblems.length > 0 ? undefined : problem);
    this.results.add("change", sections);
  }

  private say(topic: "change" | "shock" | "capital", problem: Problem | undefined): void {
    const message = problem && h("p", { class: "finding", role: "status" }, withLabels(problem.message, "fit"));
    fill(this.results.topics.aside(topic), message);
  }
}
