// Shares a job's parts among workers, and shows what is done so far.

import type { Job, Presentation } from "#core";
import { words } from "../words";
import { Cancelled, type FitterEngine, fitterEngine } from "./engine";
import type { OnProgress } from "./serve";

const MOST_WORKERS = 12;
/** Every worker holds its own copy of the data, at about three times the size of its text. */
const MOST_DATA_CHARACTERS = 250e6;
/** Long enough that messages cost little, short enough that progress is smooth. */
const CHUNK_MS = 120;
const FIRST_PAUSE_MS = 300;
const LEAST_PAUSE_MS = 700;

/** Settings that change what is made of the parts, but not the parts. */
const SHOWN_ONLY = [
  ...["flat-premium", "confidence", "correlation", "fund-size", "effort", "list", "period"],
  ...["equity-shock", "volatility-shock", "target-premium", "why"],
  // A panel then has more parts, after those that it had.
  "forecast-test",
  ...["compare", "refit", "bootstrap"],
];

interface Run {
  job: Job;
  /** By index, with holes for what is not done. */
  parts: Uint8Array[];
  total: number;
  /** The indices that no worker has taken, last first. */
  waiting: number[] | undefined;
  done: number;
  /** How many were done before this run began. */
  inherited: number;
  ending: "early" | "dropped" | undefined;
}

const partsKey = ({ task, settings }: Job) =>
  JSON.stringify([
    task,
    Object.entries(settings)
      .filter(([name]) => !SHOWN_ONLY.includes(name))
      .sort(),
  ]);

export class Pool {
  private readonly engines = Array.from(
    { length: Math.min(navigator.hardwareConcurrency || 2, MOST_WORKERS) },
    fitterEngine,
  );
  /** Answers questions about the last job, even while it runs. */
  private readonly queryEngine = fitterEngine();
  private run: Run | undefined;

  /** The worker that assembles reports. */
  private get reportEngine(): FitterEngine {
    return this.engines[0] as FitterEngine;
  }

  /** Parts already done for the same job are kept, so a cancelled run resumes. Those of a `donor` are copied. */
  async start(
    job: Job,
    onProgress: OnProgress,
    onPartial?: (presentation: Presentation) => void,
    donor?: Pool,
  ): Promise<Presentation> {
    const isSame = (run?: Run) => run && run.job.data === job.data && partsKey(run.job) === partsKey(job);
    const last = [this.run, donor?.run].find(isSame);
    const parts = last?.parts.slice() ?? [];
    const done = parts.flat().length;
    const run: Run = {
      job,
      parts,
      total: last?.total ?? 0,
      waiting: undefined,
      done,
      inherited: done,
      ending: undefined,
    };
    this.run = run;
    const mayGrow = job.task === "panel" && job.settings["forecast-test"] !== last?.job.settings["forecast-test"];
    const isWhole = done > 0 && done >= (last?.total ?? 0) && !mayGrow;
    const room = Math.floor(MOST_DATA_CHARACTERS / (job.data?.length || 1));
    const workers = this.engines.slice(0, isWhole ? 1 : Math.max(1, room));
    const startedAt = performance.now();
    const report = () => {
      const { done, total } = run;
      onProgress(
        done / total,
        words.partsDone({ done, total, secondsLeft: secondsLeft(run, performance.now() - startedAt) }),
      );
    };
    try {
      await Promise.all(
        workers.map((engine) => this.work(engine, run, report, engine === this.reportEngine ? onPartial : undefined)),
      );
    } catch (error) {
      const isEarly = error instanceof Cancelled && run.ending === "early" && run.done > 0;
      this.stop(run.ending ?? "dropped");
      if (!isEarly) throw error;
      await this.reportEngine.call("openParts", job);
    }
    // Only ending a worker gives its memory back.
    if (job.task === "sector") for (const engine of this.engines.slice(1)) engine.stop();
    return this.reportEngine.call("presentParts", run.parts.flat(), onProgress);
  }

  /** The rows done so far, as CSV. */
  csv(): Promise<string | undefined> {
    return this.ask((run) => this.queryEngine.call("partsCsv", run.parts.flat()));
  }

  /** A panel in long form, and then its dictionary. */
  tidy(): Promise<string[] | undefined> {
    return this.ask((run) => this.queryEngine.call("partsTidy", run.parts.flat()));
  }

  bankData(bank: string): Promise<string | undefined> {
    return this.ask(() => this.queryEngine.call("bankData", bank));
  }

  /** Ends the work and keeps what is done. */
  finishEarly(): void {
    this.stop("early");
  }

  cancel(): void {
    this.stop("dropped");
  }

  private async ask<T>(question: (run: Run) => Promise<T>): Promise<T | undefined> {
    const { run } = this;
    if (!run) return undefined;
    await this.queryEngine.call("openParts", run.job);
    const answer = await question(run);
    this.queryEngine.stop();
    return answer;
  }

  private stop(ending: Run["ending"]): void {
    if (this.run) this.run.ending = ending;
    for (const engine of this.engines) engine.cancel();
  }

  private async work(
    engine: FitterEngine,
    run: Run,
    report: () => void,
    onPartial?: (presentation: Presentation) => void,
  ): Promise<void> {
    run.total = await engine.call("openParts", run.job);
    run.waiting ??= Array.from({ length: run.total }, (_, index) => index)
      .filter((index) => !run.parts[index])
      .reverse();
    let [size, nextPartial] = [1, performance.now() + FIRST_PAUSE_MS];
    while (run.waiting.length > 0 && !run.ending) {
      // Smaller chunks near the end, so that no worker is left with a long one.
      const indices = run.waiting.splice(-Math.min(size, Math.ceil(run.waiting.length / (2 * this.engines.length))));
      const began = performance.now();
      const parts = await engine.call("doParts", indices);
      size = Math.max(
        1,
        Math.min(2 * indices.length, Math.floor((indices.length * CHUNK_MS) / (performance.now() - began))),
      );
      for (const [position, part] of parts.entries()) run.parts[indices[position] ?? 0] = part;
      run.done += parts.length;
      report();
      if (
        onPartial &&
        run.job.task !== "fund" &&
        performance.now() > nextPartial &&
        run.waiting.length > 0 &&
        !run.ending
      ) {
        const began = performance.now();
        onPartial(await engine.call("presentParts", run.parts.flat()));
        // Showing results must stay a small part of the work.
        nextPartial = performance.now() + Math.max(LEAST_PAUSE_MS, 15 * (performance.now() - began));
      }
    }
  }
}

/** Undefined while it is too early to say, and at the end. */
function secondsLeft({ done, inherited, total }: Run, elapsed: number): number | undefined {
  if (elapsed < 1000 || done === total) return undefined;
  return Math.ceil(((total - done) * elapsed) / (done - inherited) / 1000);
}
