// The user's files and corrections, and the worker that reads them.

import type { Corrections, DataPreview, FilePreview } from "#reader";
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

/** Whether a file has prices or market values. */
export const hasBank = ({ sheets }: FilePreview) => sheets.some((sheet) => sheet.has_bank);

const usableIds = (reading: Pick<Reading, "entries" | "preview"> | undefined) =>
  (reading?.entries ?? []).filter((_, k) => !reading?.preview.files[k]?.problem).map(({ id }) => id);

export class FileLibrary {
  readonly status: Status;
  /** Replaced only by a reading that has run to its end, so a failure leaves all as it was. */
  reading: Reading | undefined;
  failure = "";
  private readonly engine = readerEngine();
  private queue: Promise<unknown> = Promise.resolve();
  private nextId = 0;

  constructor(
    private readonly chooseBank: (banks: string[], newBanks: string[]) => string | undefined,
    private readonly onRead: (arrived: FilePreview[]) => void,
  ) {
    this.status = new Status(() => this.engine.cancel());
  }

  add(files: File[]): void {
    const added = this.entries(files);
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

  /** Goes back to earlier files, without reporting it. Rejects, and changes nothing, if they cannot be read. */
  restore(entries: Entry[]): Promise<void> {
    return this.inTurn(async () => {
      // The worker knows a file by its id, and those of another visit may be in use.
      const known = (entry: Entry) => this.reading?.entries.includes(entry);
      this.reading = await this.read(
        entries.map((entry) => (known(entry) ? entry : { ...entry, id: this.nextId++ })),
        [],
      );
      this.failure = "";
    });
  }

  /** Some other data with `files` added; nothing if they have a bank of their own, or a problem. */
  addTo(tidy: string, files: File[]): Promise<{ tidy: string; remarks: string[] } | undefined> {
    const [base, added] = [this.entries([new File([tidy], "The opened data")]), this.entries(files)];
    return this.inTurn(async () => {
      const alone = await this.engine.call("read", added, this.status.show);
      if (alone.files.some((file) => file.problem || hasBank(file))) return undefined;
      const { warnings } = await this.engine.call("read", [...base, ...added], this.status.show);
      const joined = await this.engine.call("tidy", undefined);
      return joined === undefined ? undefined : { tidy: joined, remarks: warnings.map(({ message }) => message) };
    });
  }

  private entries(files: File[]): Entry[] {
    return files.map((file) => ({ id: this.nextId++, file, corrections: {} }));
  }

  /** The worker takes one call at a time. */
  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    this.status.show(0, "Reading");
    const turn = this.queue.then(work);
    const queue: Promise<unknown> = turn.catch(() => {}).then(() => this.queue === queue && this.status.hide());
    this.queue = queue;
    return turn;
  }

  private change(revise: (entries: Entry[]) => Entry[], added: Entry[] = []): void {
    void this.inTurn(async () => {
      const usableBefore = usableIds(this.reading);
      try {
        this.failure = "";
        this.reading = await this.read(revise(this.reading?.entries ?? []), added);
      } catch (error) {
        const names = added.map(({ file }) => file.name).join(", ") || "The files";
        if (!(error instanceof Cancelled))
          this.failure = `${names} could not be read, and may be damaged. ${asProblem(error).message}`;
      }
      const isNew = (file: FilePreview, k: number) =>
        !file.problem && !usableBefore.includes(this.reading?.entries[k]?.id ?? -1);
      this.onRead(this.reading?.preview.files.filter(isNew) ?? []);
    });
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
