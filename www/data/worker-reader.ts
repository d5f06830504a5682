// The worker that reads a view's files, and its progress.

import type { DataPreview } from "#reader";
import { compiled } from "../modules";
import { Status } from "../ui/status";
import { words } from "../words";
import { readerEngine } from "../worker/engine";
import { type Entry, fileLabel, type Reader } from "./reading";

export class WorkerReader implements Reader {
  private readonly engine = readerEngine();
  readonly status = new Status(() => this.engine.cancel());
  private queue: Promise<unknown> = Promise.resolve();

  /** Starts to fetch the reader. If that fails, the first reading tries again and reports it. */
  prepare(): void {
    compiled("reader").catch(() => {});
  }

  /** The worker takes one call at a time. */
  inTurn<T>(work: () => Promise<T>): Promise<T> {
    this.status.show(0, words.reading);
    const turn = this.queue.then(work);
    const queue: Promise<unknown> = turn.catch(() => {}).then(() => this.queue === queue && this.status.hide());
    this.queue = queue;
    return turn;
  }

  preview(entries: Entry[]): Promise<DataPreview> {
    return this.engine.call("read", entries, this.showProgress);
  }

  agree(one: Entry[], other: Entry[]): Promise<boolean | undefined> {
    return this.engine.call("agree", [one, other], this.showProgress);
  }

  tidy(bank: string | undefined): Promise<string | undefined> {
    this.status.show(0.9, words.joining);
    return this.engine.call("tidy", bank);
  }

  keptNames(list: string): Promise<string | undefined> {
    return this.engine.call("keptNames", list);
  }

  private readonly showProgress = (fraction: number, name: string): void =>
    this.status.show(fraction, name ? words.readingFile({ name: fileLabel(name) }) : words.findingColumns);
}
