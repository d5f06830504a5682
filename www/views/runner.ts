// Keeps a view's results in step with its form, when the work is done in a worker.

import type { Presentation, Problem } from "#core";
import { asProblem } from "../problem";
import { button, type Child, h } from "../ui/dom";
import type { Form } from "../ui/form";
import type { Results } from "../ui/results";
import { Status } from "../ui/status";
import { words } from "../words";
import { Cancelled } from "../worker/engine";
import type { OnProgress } from "../worker/serve";

/**
 * Stale work is left to finish for a while, so that answers keep coming while a slider is dragged. A slow machine
 * or a hard series gets longer, or it would never finish anything.
 */
const LEAST_PATIENCE_MS = 300;
const MOST_PATIENCE_MS = 1500;

export interface Work {
  start(onProgress: OnProgress): Promise<Presentation>;
  /** Begins the next step that adds to the answer on view, if it lacks any. */
  nextStep?(onProgress: OnProgress): Promise<Presentation> | undefined;
  /** Drops the work. */
  cancel(): void;
  /** Ends the work early, so that `start` gives what is done. Without this, Cancel drops it. */
  finishEarly?(): void;
  show(presentation: Presentation): void;
  /** What must stand in place of any answer, such as a question for the user. */
  withholding?(): Child;
  onFailure?(problem: Problem): void;
}

export class Runner {
  readonly status = new Status(() => this.cancel());
  private startedAt: number | undefined;
  private isOutdated = false;
  private wasCutShort = false;
  private patience = LEAST_PATIENCE_MS;
  private impatience: number | undefined;

  constructor(
    private readonly form: Form,
    private readonly results: Results,
    private readonly work: Work,
  ) {}

  /** Asks for the answer to the form as it is now. */
  request(): void {
    const instead = this.work.withholding?.();
    if (instead) return void this.withhold(instead);
    this.results.setStale(true);
    if (this.startedAt === undefined) return void this.run();
    this.isOutdated = true;
    const giveUp = () => {
      this.patience = Math.min(2 * this.patience, MOST_PATIENCE_MS);
      this.work.cancel();
    };
    this.impatience ??= setTimeout(giveUp, this.startedAt + this.patience - performance.now());
  }

  /** For a change after which the old answer must not be seen even dimmed, such as new data. */
  restart(): void {
    this.results.showInstead();
    this.form.showSuccess({});
    this.request();
    if (this.isOutdated) this.work.cancel();
  }

  /** For when more is wanted of the answer on view. Work that is running will come to it by itself. */
  goOn(): void {
    if (this.startedAt === undefined) void this.run(true);
  }

  private withhold(instead: Child): void {
    this.isOutdated = this.startedAt !== undefined;
    this.work.cancel();
    this.status.hide();
    this.results.showInstead(instead);
  }

  private cancel(): void {
    this.isOutdated = false;
    this.wasCutShort = this.work.finishEarly !== undefined;
    if (this.work.finishEarly) this.work.finishEarly();
    else this.work.cancel();
  }

  private async run(hasAnswer = false): Promise<void> {
    this.startedAt = performance.now();
    this.wasCutShort = false;
    this.status.show(0, words.starting);
    try {
      if (!hasAnswer) await this.answer();
      await this.complete();
    } catch (error) {
      if (!this.isOutdated) this.showFailure(error);
    }
    clearTimeout(this.impatience);
    this.startedAt = this.impatience = undefined;
    if (this.isOutdated) {
      this.isOutdated = false;
      this.request();
    } else {
      this.patience = LEAST_PATIENCE_MS;
      this.status.hide();
    }
  }

  private async answer(): Promise<void> {
    const presentation = await this.work.start(this.status.show);
    this.form.showSuccess(presentation.implied);
    this.work.show(presentation);
    if (this.wasCutShort) this.offer(words.goOn);
  }

  /** The first answer stays in view meanwhile, and also if the rest is cancelled or fails. */
  private async complete(): Promise<void> {
    try {
      while (!this.isOutdated) {
        const fuller = await this.work.nextStep?.(this.status.show);
        if (!fuller) return;
        if (!this.isOutdated) this.work.show(fuller);
      }
    } catch (error) {
      const reason = error instanceof Cancelled ? words.cutShort : asProblem(error).message;
      if (!this.isOutdated) this.offer(words.goOn, reason);
    }
  }

  private offer(label: string, reason?: string): void {
    const again = button(label, () => this.request(), { class: "primary" });
    this.results.answer.append(h("p", { class: "actions" }, reason, again));
  }

  private showFailure(error: unknown): void {
    if (error instanceof Cancelled) {
      this.results.showInstead(h("p", { class: "sentence" }, words.cancelled));
      this.offer(words.runAgain);
      return;
    }
    const problem = asProblem(error);
    this.work.onFailure?.(problem);
    this.form.showProblem(problem);
    this.results.showProblem(problem, this.form.finder(problem));
    if (error instanceof Error) this.offer(words.runAgain);
  }
}
