// The user's files and corrections, and the worker that reads them.

import type { BankCorrection, Corrections, DataPreview, FilePreview } from "#reader";
import { compiled } from "../modules";
import { asProblem } from "../problem";
import { Status } from "../ui/status";
import { words } from "../words";
import { Cancelled, readerEngine } from "../worker/engine";
import type { Entry } from "../worker/reader-worker";
import { chooseBank, fileLabel, hasBank, type Reading, supersededBy } from "./reading";

const usableIds = (reading: Pick<Reading, "entries" | "preview"> | undefined) =>
  (reading?.entries ?? []).filter((_, k) => !reading?.preview.files[k]?.problem).map(({ id }) => id);

export class FileLibrary {
  readonly status: Status;
  /** Replaced only by a reading that has run to its end, so a failure leaves all as it was. */
  reading: Reading | undefined;
  failure = "";
  /** The names of the files that the last change replaced with newer ones. */
  replaced: string[] = [];
  private readonly engine = readerEngine();
  private queue: Promise<unknown> = Promise.resolve();
  private nextId = 0;

  constructor(
    private readonly isOneBank: boolean,
    private readonly wantedBank: () => string | undefined,
    /** Is given the files that have become usable, and the ids of any that were added. */
    private readonly onRead: (arrived: FilePreview[], added: number[]) => void,
  ) {
    this.status = new Status(() => this.engine.cancel());
  }

  /** Starts to fetch the reader. If that fails, the first reading tries again and reports it. */
  prepare(): void {
    compiled("reader").catch(() => {});
  }

  add(files: File[]): void {
    const added = this.entries(files);
    this.change((entries) => {
      const banks = entries[0]?.corrections.banks;
      return [...entries, ...added.map((entry) => (banks ? { ...entry, corrections: { banks } } : entry))];
    }, added);
  }

  remove(id: number): void {
    this.change((entries) => entries.filter((entry) => entry.id !== id));
  }

  keepOnly(ids: number[]): void {
    this.change((entries) => entries.filter((entry) => ids.includes(entry.id)));
  }

  correct(id: number, revise: (corrections: Corrections) => Corrections): void {
    this.change((entries) =>
      entries.map((entry) => (entry.id === id ? { ...entry, corrections: revise(entry.corrections) } : entry)),
    );
  }

  /** Files that come later do not take the name, since they may be another bank's. */
  nameBank(name: string): void {
    const named = (entry: Entry) => ({ ...entry, corrections: { ...entry.corrections, bank_name: name || undefined } });
    this.change((entries) => entries.map(named));
  }

  /** Every file holds these, so that they outlast any one. */
  correctBanks(banks: BankCorrection[]): void {
    this.change((entries) => entries.map((entry) => ({ ...entry, corrections: { ...entry.corrections, banks } })));
  }

  /** Fetches the data again, for another bank. */
  refetch(): void {
    this.change((entries) => entries);
  }

  /** Goes back to earlier files, without reporting it. Rejects, and changes nothing, if they cannot be read. */
  restore(entries: Entry[], bank: string | undefined): Promise<void> {
    return this.inTurn(async () => {
      // The worker knows a file by its id, and those of another visit may be in use.
      const known = (entry: Entry) => this.reading?.entries.includes(entry);
      this.reading = await this.read(
        entries.map((entry) => (known(entry) ? entry : { ...entry, id: this.nextId++ })),
        [],
        bank,
      );
      this.failure = "";
    });
  }

  /** Some other data with `files` added; nothing if they have a bank of their own, or a problem. */
  addTo(tidy: string, files: File[]): Promise<{ tidy: string; remarks: string[] } | undefined> {
    const [base, added] = [this.entries([new File([tidy], words.openedFile)]), this.entries(files)];
    return this.inTurn(async () => {
      const alone = await this.preview(added);
      if (alone.files.some((file) => file.problem || hasBank(file))) return undefined;
      const { warnings } = await this.preview([...base, ...added]);
      const joined = await this.engine.call("tidy", undefined);
      return joined === undefined ? undefined : { tidy: joined, remarks: warnings.map(({ message }) => message) };
    });
  }

  private entries(files: File[]): Entry[] {
    return files.map((file) => ({ id: this.nextId++, file, corrections: {} }));
  }

  private preview(entries: Entry[]): Promise<DataPreview> {
    return this.engine.call("read", entries, (fraction, name) =>
      this.status.show(fraction, name ? words.readingFile({ name: fileLabel(name) }) : words.findingColumns),
    );
  }

  /** The worker takes one call at a time. */
  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    this.status.show(0, words.reading);
    const turn = this.queue.then(work);
    const queue: Promise<unknown> = turn.catch(() => {}).then(() => this.queue === queue && this.status.hide());
    this.queue = queue;
    return turn;
  }

  private change(revise: (entries: Entry[]) => Entry[], added: Entry[] = []): void {
    void this.inTurn(async () => {
      const usableBefore = usableIds(this.reading);
      try {
        [this.failure, this.replaced] = ["", []];
        this.reading = await this.read(revise(this.reading?.entries ?? []), added);
      } catch (error) {
        const names = added.map(({ file }) => fileLabel(file.name));
        if (!(error instanceof Cancelled)) this.failure = words.unreadable({ names, reason: asProblem(error).message });
      }
      const isNew = (file: FilePreview, k: number) =>
        !file.problem && !usableBefore.includes(this.reading?.entries[k]?.id ?? -1);
      this.onRead(
        this.reading?.preview.files.filter(isNew) ?? [],
        added.map(({ id }) => id),
      );
    });
  }

  /** A newer version of a file takes its corrections, without which it may not even be readable. */
  private async inherit(entries: Entry[], added: Entry[]): Promise<Entry[]> {
    const isAdded = ({ id }: Entry) => added.some((entry) => entry.id === id);
    const isCorrected = ({ corrections }: Entry) => Object.keys(corrections).some((key) => key !== "banks");
    const heirs = new Map<number, Entry>();
    for (const old of entries.filter((entry) => !isAdded(entry) && isCorrected(entry))) {
      for (const namesake of added.filter(({ file }) => file.name === old.file.name)) {
        const heir = { ...namesake, corrections: old.corrections };
        const preview = await this.preview([old, heir]);
        const isNewer =
          !preview.files[1]?.problem && supersededBy([heir], { entries: [old, heir], preview }).length > 0;
        if (isNewer) heirs.set(heir.id, heir);
      }
    }
    return entries.map((entry) => heirs.get(entry.id) ?? entry);
  }

  private async read(wanted: Entry[], added: Entry[], wantedBank?: string): Promise<Reading> {
    let entries = await this.inherit(wanted, added);
    let preview = await this.preview(entries);
    const older = supersededBy(added, { entries, preview });
    if (older.length > 0) {
      const usable = usableIds({ entries, preview });
      this.replaced = older.filter(({ id }) => usable.includes(id)).map(({ file }) => file.name);
      entries = entries.filter((entry) => !older.includes(entry));
      preview = await this.preview(entries);
    }
    const asked = wantedBank ?? this.wantedBank();
    const kept = asked && (await this.engine.call("keptNames", asked));
    const renaming = asked && kept && kept !== asked ? { asked, kept } : undefined;
    const bank = this.isOneBank ? chooseBank(preview.banks, kept ?? asked, this.reading, added.length > 0) : undefined;
    this.status.show(0.9, words.joining);
    const tidy = preview.files.some((file) => !file.problem) ? await this.engine.call("tidy", bank) : undefined;
    return { entries, preview, bank, renaming, tidy };
  }
}
