// A bank's history as it was known on each day, which fills in from the workers after the answer.

import type { Job, Presentation, Section } from "#core";
import { asProblem, withLabels } from "../problem";
import { button, type Child, fill, h, setAttributes } from "../ui/dom";
import type { Form } from "../ui/form";
import type { Results } from "../ui/results";
import { Status } from "../ui/status";
import { saveCsv } from "../ui/table";
import { words } from "../words";
import { Cancelled } from "../worker/engine";
import { Pool } from "../worker/pool";

/** So that typing or dragging does not start and stop the workers at every step. */
const PAUSE_MS = 120;

export class History {
  private readonly pool = new Pool();
  private readonly status = new Status(() => this.cutShort());
  private readonly outcome = h("p", { class: "actions note" });
  private readonly toggle = button("", () => this.form.update({ path: this.isWanted ? "every-day" : "as-known" }), {
    class: "quiet",
  });
  /** The job whose history is on view or on its way. */
  private job: Job | undefined;
  private sections: Section[] = [];
  private timer: number | undefined;
  private wasCutShort = false;
  private running: Promise<void> = Promise.resolve();
  private skipPause = () => {};

  constructor(
    private readonly form: Form,
    private readonly results: Results,
  ) {
    this.status.element.classList.add("inline");
    fill(results.belowPicture, this.status.element, this.outcome, this.toggle);
  }

  private get isWanted(): boolean {
    return this.form.effective("path") === "as-known";
  }

  /** The answer that it belonged to is void. */
  stop(): void {
    clearTimeout(this.timer);
    this.skipPause = () => {};
    this.job = undefined;
    this.pool.cancel();
    this.status.hide();
    fill(this.outcome);
  }

  /** There is other data, so not even a dimmed chart may stay. */
  forget(): void {
    this.stop();
    this.sections = [];
  }

  /** `job` is undefined if the form has moved on from the answer. */
  follow(isAwaited: boolean, job: Job | undefined): void {
    this.toggle.textContent = this.isWanted ? words.withHindsight : words.asKnown;
    // Where the data is too short, the chart has hindsight whichever is chosen.
    this.toggle.hidden = this.isWanted && !isAwaited;
    if (isAwaited && this.job) return;

    this.show(isAwaited ? this.sections.filter(({ topic }) => topic === "picture") : [], isAwaited);
    if (!isAwaited || !job) return;
    this.job = job;
    this.status.show(0, words.workingOutHistory);
    this.skipPause = () => {
      clearTimeout(this.timer);
      this.skipPause = () => {};
      this.running = this.run(job);
    };
    this.timer = setTimeout(this.skipPause, this.sections.length > 0 ? PAUSE_MS : 0);
  }

  /** The pool that holds its months, once the work on them has ended. */
  async whenDone(): Promise<Pool> {
    this.skipPause();
    await this.running;
    return this.pool;
  }

  downloads(): Child[] {
    const save = async () => {
      const csv = await this.pool.csv().catch(() => undefined);
      if (csv) saveCsv("history", csv);
    };
    return [this.job && this.sections.length > 0 && button(words.everyDay, () => void save())];
  }

  private cutShort(): void {
    this.wasCutShort = true;
    this.pool.finishEarly();
  }

  private async run(job: Job): Promise<void> {
    const ifCurrent = (work: () => void) => this.job === job && work();
    const onProgress = (fraction: number, stage: string) =>
      ifCurrent(() => this.status.show(fraction, words.historyStage({ stage })));
    const onPartial = ({ sections }: Presentation) => ifCurrent(() => this.show(sections, false));

    this.wasCutShort = false;
    fill(this.outcome);
    this.status.show(0, words.workingOutHistory);
    try {
      onPartial(await this.pool.start(job, onProgress, onPartial));
      ifCurrent(() => this.wasCutShort && this.offerToGoOn(job, words.historyCutShort));
    } catch (error) {
      ifCurrent(() => {
        this.show([], false);
        this.offerToGoOn(job, error instanceof Cancelled ? words.historyCutShort : asProblem(error).message);
      });
    }
    ifCurrent(() => this.status.hide());
  }

  private offerToGoOn(job: Job, reason: string): void {
    fill(
      this.outcome,
      withLabels(reason, "fit"),
      button(words.goOn, () => void this.run(job)),
    );
  }

  private show(sections: Section[], isAwaited: boolean): void {
    this.sections = sections;
    setAttributes(this.results.picture, { "aria-busy": isAwaited && "true" });
    this.results.add("history", sections);
  }
}
