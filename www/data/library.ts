// The user's files and corrections, and the worker that reads them.

import type { Corrections, DataPreview } from "#reader";
import { asProblem } from "../problem";
import { Status } from "../ui/status";
import { Cancelled, readerEngine } from "../worker/engine";
import type { Entry } from "../worker/reader-worker";

export interface Reading {
  entries: Entry[];
  preview: DataPreview;
  /** The bank that `tidy` is for, when there is a choice. */
  bank: string | undefined;
  /** Undefined if no file could be used. */
  tidy: string | undefined;
}

export const PASTED = "Pasted cells";

const usableIds = (reading: Pick<Reading, "entries" | "preview"> | undefined) =>
  (reading?.entries ?? []).filter((_, k) => !reading?.preview.files[k]?.problem).map(({ id }) => id);

export class FileLibrary {
  readonly status: Status;
  /** Replaced only by a reading that has run to its end, so a failure leaves all as it was. */
  reading: Reading | undefined;
  failure = "";
  private readonly engine = readerEngine();
  private queue = Promise.resolve();
  private nextId = 0;

  constructor(
    private readonly chooseBank: (banks: string[], newBanks: string[]) => string | undefined,
    private readonly onRead: (hasNewFiles: boolean) => void,
  ) {
    this.status = new Status(() => this.engine.cancel());
  }

  add(files: File[]): void {
    const added = files.map((file) => ({ id: this.nextId++, file, corrections: {} }));
    // A file given again is a newer version of itself.
    const replaced = (entries: Entry[]) =>
      entries.filter(({ file }) => files.some(({ name }) => name === file.name && name !== PASTED));
    this.change((entries) => [...entries.filter((entry) => !replaced(entries).includes(entry)), ...added], added);
  }

  remove(id: number): void {
    this.change((entries) => entries.filter((entry) => entry.id !== id));
  }

  correct(id: number, revise: (corrections: Corrections) => Corrections): void {
    this.change((entries) =>
      entries.map((entry) => (entry.id === id ? { ...entry, corrections: revise(entry.corrections) } : entry)),
    );
  }

  /** Fetches the data again, for another bank. */
  refetch(): void {
    this.change((entries) => entries);
  }

  /** Reads files that were kept from an earlier visit. */
  async resume(entries: Entry[]): Promise<Reading | undefined> {
    this.nextId = Math.max(-1, ...entries.map(({ id }) => id)) + 1;
    this.reading = await this.read(entries, []).catch(() => undefined);
    this.status.hide();
    return this.reading;
  }

  private change(revise: (entries: Entry[]) => Entry[], added: Entry[] = []): void {
    this.status.show(0, "Reading");
    const turn = this.queue.then(async () => {
      this.status.show(0, "Reading");
      const usableBefore = usableIds(this.reading);
      try {
        this.failure = "";
        this.reading = await this.read(revise(this.reading?.entries ?? []), added);
      } catch (error) {
        const names = added.map(({ file }) => file.name).join(", ") || "The files";
        if (!(error instanceof Cancelled))
          this.failure = `${names} could not be read, and may be damaged. ${asProblem(error).message}`;
      }
      this.onRead(usableIds(this.reading).some((id) => !usableBefore.includes(id)));
      if (this.queue === turn) this.status.hide();
    });
    this.queue = turn;
  }

  private async read(wanted: Entry[], added: Entry[]): Promise<Reading> {
    let entries = wanted;
    let preview = await this.engine.call("read", entries, this.status.show);
    // A bad file must not displace the good one of the same name.
    const [usable, usableBefore] = [usableIds({ entries, preview }), usableIds(this.reading)];
    const failed = added.filter(({ id }) => !usable.includes(id)).map(({ file }) => file.name);
    const displaced = (this.reading?.entries ?? []).filter(
      (entry) => !entries.includes(entry) && failed.includes(entry.file.name) && usableBefore.includes(entry.id),
    );
    if (displaced.length > 0) {
      entries = [...entries, ...displaced].sort((a, b) => a.id - b.id);
      preview = await this.engine.call("read", entries, this.status.show);
    }
    const newBanks = preview.banks.filter((bank) => !this.reading?.preview.banks.includes(bank));
    const bank = this.chooseBank(preview.banks, added.length > 0 ? newBanks : []);
    this.status.show(0.9, "Joining the files");
    const tidy = preview.files.some((file) => !file.problem) ? await this.engine.call("tidy", bank) : undefined;
    return { entries, preview, bank, tidy };
  }
}
