// Shares a job's parts among workers, and shows what is done so far.

import type { Job, Presentation } from "#core";
import type { OnProgress } from "./serve";
import { Cancelled, type CoreEngine, coreEngine } from "./engine";

const MOST_WORKERS = 12;
/** Every worker holds its own copy of the data, at about three times the size of its text. */
const MOST_DATA_CHARACTERS = 250e6;
/** Long enough that messages cost little, short enough that progress is smooth. */
const CHUNK_MS = 120;
const LEAST_PAUSE_MS = 700;

interface Run {
  job: Job;
  /** By index, with holes for what is not done. */
  parts: string[];
  total: number;
  next: number;
  done: number;
  ending: "early" | "dropped" | undefined;
}

export class Pool {
  private readonly engines = Array.from({ length: Math.min(navigator.hardwareConcurrency || 2, MOST_WORKERS) }, coreEngine);
  private run: Run | undefined;

  /** The worker that assembles reports. It still has the last job open, unless it was stopped. */
  private get lead(): CoreEngine {
    return this.engines[0] as CoreEngine;
  }

  async start(
    job: Job,
    onProgress: OnProgress,
    onPartial: (presentation: Presentation) => void,
  ): Promise<Presentation> {
    const run: Run = { job, parts: [], total: 0, next: 0, done: 0, ending: undefined };
    this.run = run;
    const workers = this.engines.slice(0, Math.max(1, Math.floor(MOST_DATA_CHARACTERS / (job.data?.length || 1))));
    const startedAt = performance.now();
    const report = () =>
      onProgress(run.done / run.total, `${run.done} of ${run.total}${timeLeft(run, performance.now() - startedAt)}`);
    try {
      await Promise.all(
        workers.map((engine) => this.work(engine, run, report, engine === this.lead ? onPartial : undefined)),
      );
    } catch (error) {
      const isEarly = error instanceof Cancelled && run.ending === "early" && run.done > 0;
      this.stop(run.ending ?? "dropped");
      if (!isEarly) throw error;
      await this.lead.call("openParts", job);
    }
    for (const engine of this.engines.slice(1)) if (job.data !== undefined) engine.stop();
    return this.lead.call("presentParts", run.parts.flat());
  }

  /** Ends the work and keeps what is done. */
  finishEarly(): void {
    this.stop("early");
  }

  cancel(): void {
    this.stop("dropped");
  }

  private stop(ending: Run["ending"]): void {
    if (this.run) this.run.ending = ending;
    for (const engine of this.engines) engine.cancel();
  }

  private async work(
    engine: CoreEngine,
    run: Run,
    report: () => void,
    onPartial?: (presentation: Presentation) => void,
  ): Promise<void> {
    run.total = await engine.call("openParts", run.job);
    let [size, nextPartial] = [1, performance.now() + LEAST_PAUSE_MS];
    while (run.next < run.total && !run.ending) {
      // Smaller chunks near the end, so that no worker is left with a long one.
      const count = Math.min(size, Math.ceil((run.total - run.next) / (2 * this.engines.length)));
      const indices = Array.from({ length: count }, () => run.next++);
      const began = performance.now();
      const parts = await engine.call("doParts", indices);
      size = Math.max(1, Math.min(2 * count, Math.floor((count * CHUNK_MS) / (performance.now() - began))));
      for (const [position, index] of indices.entries()) run.parts[index] = parts[position] ?? "";
      run.done += count;
      report();
      if (onPartial && performance.now() > nextPartial && run.next < run.total && !run.ending) {
        const began = performance.now();
        onPartial(await engine.call("presentParts", run.parts.flat()));
        // Showing results must stay a small part of the work.
        nextPartial = performance.now() + Math.max(LEAST_PAUSE_MS, 10 * (performance.now() - began));
      }
    }
  }
}

function timeLeft({ done, total }: Run, elapsed: number): string {
  const seconds = Math.ceil(((total - done) * elapsed) / done / 1000);
  if (elapsed < 1000 || done === total) return "";
  return seconds < 90 ? `, about ${seconds} s left` : `, about ${Math.round(seconds / 60)} min left`;
}
