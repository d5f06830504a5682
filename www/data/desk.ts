// All that a user can do to a view's data. Each action reads what it needs, and then replaces the state in one step,
// so one that fails or is cancelled changes nothing. It knows nothing of the page.

import type { KeptSource } from "../storage";
import type { Settings } from "../ui/form-plan";
import { words } from "../words";
import { type Answer, type Request, read, withAdded, withAnswer } from "./arrivals";
import { contentOf, type DataContent, type DataId, filesIn, NO_DATA } from "./content";
import { bankCorrections, type Entry, hasBank, type Reader, type Reading, readingOf, withBanksOf } from "./reading";
import { type DataRecord, following, methodOf, type Rules, saidOf, turnedTo } from "./record";
import { isSlot, NOTHING_YET, recordOnView, type Slot, withSettings } from "./state";

export interface Shelf {
  put(content: DataContent): DataId;
  get(id: DataId): Promise<DataContent | undefined>;
}

/** What an action did that the user should hear of. */
export interface Outcome {
  replaced?: string[];
  hasCleared?: boolean;
  /** Whether the files were added to opened data. */
  hasJoined?: boolean;
}

const emptyRecord = (settings: Settings): DataRecord => ({ reading: readingOf(), settings, others: {} });

const hasFirst = (entries: Entry[]) => entries.some(({ standing }) => standing === "first");

export class Desk {
  state = NOTHING_YET;
  private nextId = 0;

  constructor(
    private readonly rules: Rules,
    private readonly reader: Reader,
    private readonly shelf: Shelf,
  ) {}

  edit(settings: Settings): void {
    this.state = withSettings(this.state, settings);
  }

  /** Shows a job's settings, with the data that `prepare` has put in place for them. */
  open(settings: Settings): void {
    if (settings.example) this.state = { ...this.state, source: "example" };
    const reading = recordOnView(this.state)?.reading;
    this.edit(reading ? withBanksOf(reading, settings) : settings);
  }

  chooseExample(example: string): void {
    const last = this.state.example;
    const settings: Settings = { ...last, example };
    // That example is for its own model, which the others lack the bills for.
    const { model: _, ...rest } = settings;
    if (example === "rate-risk") this.open({ ...rest, model: example });
    else this.open(last.example === "rate-risk" ? rest : settings);
  }

  /** A link that awaits data gives its settings to the data that is chosen for it. */
  async chooseSource(slot: Slot): Promise<void> {
    const { source, awaited, [slot]: record } = this.state;
    if (!record) return;
    if (source !== "awaited") this.state = { ...this.state, source: slot };
    else if (await this.restore(slot, contentOf(record.reading), awaited)) this.open(awaited);
  }

  /** Takes back the data of the last visit. In storage's first version a record held the data itself. */
  async resume(slot: Slot, stored: KeptSource | DataContent): Promise<void> {
    if ("mark" in stored) await this.restore(slot, await this.shelf.get(stored.mark), stored.settings, stored.others);
    else await this.restore(stored.entries ? "own" : "opened", stored);
  }

  /** Fetches the data for a job that is about to be opened: its own, or that which `id` names. False if that is lost. */
  async prepare(settings: Settings, tidy: string | undefined, id: DataId): Promise<boolean> {
    if (tidy === undefined && settings.example) return true;
    const isWanted = (slot: Slot) => tidy === undefined && id !== NO_DATA && this.state[slot]?.id === id;
    const slot = (["own", "opened"] as const).find(isWanted);
    const known = slot && this.state[slot];

    const content = known ? contentOf(known.reading) : tidy === undefined ? await this.shelf.get(id) : { tidy };
    if (await this.restore(slot ?? (content?.entries ? "own" : "opened"), content, settings)) return true;
    this.state = { ...this.state, source: "awaited" };
    return id === NO_DATA;
  }

  async add(files: File[]): Promise<Outcome> {
    const added = files.map((file) => this.entry(file));
    const { source, own, opened, awaited } = this.state;
    if (source === "awaited") {
      // The user's earlier files stay as they are, beside the link's.
      const slot = own?.reading.tidy === undefined ? "own" : "opened";
      return this.addTo(slot, added, () => emptyRecord(this.state.source === source ? this.state.awaited : awaited));
    }
    if (source === "opened" && opened) {
      const takesBanks = opened.reading.base === undefined;
      if (takesBanks || !(await this.reader.preview(added)).files.some(hasBank))
        return { ...(await this.addTo("opened", added)), hasJoined: !takesBanks };
    }
    // Someone else's link is no choice of this user's.
    const first = () => emptyRecord(source === "example" ? methodOf(this.state.example, this.rules) : {});
    return this.addTo("own", added, own ? undefined : first);
  }

  /** For files that could not be read at all. The example must not pass for their answer. */
  leaveExample(): void {
    const { source, own, example } = this.state;
    if (source === "example") this.put("own", own ?? emptyRecord(methodOf(example, this.rules)), true);
  }

  /** Changes the files on view, or their corrections. */
  async revise(change: (entries: Entry[]) => Entry[], more: Partial<Request> = {}): Promise<Outcome> {
    const { source } = this.state;
    const record = recordOnView(this.state);
    if (!record || !isSlot(source)) return {};
    return this.reread(source, change(record.reading.entries), () => this.state[source] ?? record, more);
  }

  /** Says whose the files are that were asked about. */
  async answer(answer: Answer): Promise<Outcome> {
    const reading = recordOnView(this.state)?.reading;
    const entries = await withAnswer(reading?.entries ?? [], answer, this.reader);
    if (reading !== recordOnView(this.state)?.reading) return {};
    const knownBanks = answer === "together" ? reading?.banks : undefined;
    return this.revise(() => entries, { knownBanks, isNewData: answer === "apart" });
  }

  async chooseBank(bank: string, shown: string): Promise<Outcome> {
    const { source } = this.state;
    const record = recordOnView(this.state);
    if (record?.reading.bank !== undefined) return this.revise((entries) => entries, { bank });
    if (record && isSlot(source)) this.put(source, turnedTo(record, shown, bank, this.rules), true);
    return {};
  }

  private entry(file: File): Entry {
    return { id: this.nextId++, file, corrections: {} };
  }

  private put(slot: Slot, record: DataRecord, isShown: boolean): void {
    const known = this.state[slot];
    const id = known?.reading === record.reading ? known.id : this.shelf.put(contentOf(record.reading));
    this.state = { ...this.state, [slot]: { ...record, id }, ...(isShown && { source: slot }) };
  }

  private read(base: string | undefined, request: Omit<Request, "base" | "isOneBank">): Promise<Reading> {
    const opened =
      base === undefined ? undefined : { tidy: base, entry: this.entry(new File([base], words.openedFile)) };
    return read({ ...request, base: opened, isOneBank: this.rules.isOneBank }, this.reader);
  }

  /** `start` gives the record, if it is a new one. */
  private async addTo(slot: Slot, added: Entry[], start?: () => DataRecord): Promise<Outcome> {
    const record = () => start?.() ?? this.state[slot] ?? emptyRecord({});
    const { entries, replaced } = await withAdded(record().reading, added, this.reader);
    const isShown = slot === "own" || start !== undefined;
    return { replaced, ...(await this.reread(slot, entries, record, { added }, isShown)) };
  }

  /** `record` is asked for again after the reading, since the user may have typed meanwhile. */
  private async reread(
    slot: Slot,
    entries: Entry[],
    record: () => DataRecord,
    more: Partial<Request>,
    isShown = false,
  ) {
    const { reading: before, settings } = record();
    const hasSaid = Object.keys(saidOf(settings, this.rules)).length + bankCorrections(before).length > 0;
    const asks = this.rules.isOneBank || hasSaid;
    const reading = await this.read(before.base, { entries, bank: settings.bank, asks, ...more });

    const hasLostFirst = hasFirst(before.entries) && !hasFirst(entries);
    const hasLostAll = before.entries.length > 0 && entries.length === 0;
    const isSameData = before.base !== undefined || !(more.isNewData || hasLostFirst || hasLostAll);
    const [last, next] = [record(), following(record(), reading, isSameData, this.rules)];
    this.put(slot, next, isShown);

    const isLost = (name: string) => !(name in next.settings);
    const isSetAside = Object.keys(next.others).length > 0;
    return {
      hasCleared: !isSetAside && !more.isNewData && Object.keys(saidOf(last.settings, this.rules)).some(isLost),
    };
  }

  /** Puts kept data on view with its settings. False if there is none, or it cannot be read. */
  private async restore(slot: Slot, content: DataContent | undefined, settings: Settings = {}, others?: Others) {
    if (!content || (content.entries ?? content.tidy) === undefined) return false;
    const known = this.state[slot];
    const isKnown = known?.reading.entries === filesIn(content) && known.reading.base === content.tidy;
    try {
      // The worker knows a file by its id, and those of another visit may be in use.
      const entries = isKnown ? filesIn(content) : filesIn(content).map((it) => ({ ...it, id: this.nextId++ }));
      const isRead = isKnown && [undefined, settings.bank].includes(known.reading.bank);
      const base = content.entries ? undefined : content.tidy;
      const reading = isRead ? known.reading : await this.read(base, { entries, bank: settings.bank, asks: false });

      const last = isKnown && known.settings.bank ? { [known.settings.bank]: saidOf(known.settings, this.rules) } : {};
      const own = withBanksOf(reading, settings);
      this.put(slot, { reading, settings: own, others: others ?? (isKnown ? { ...known.others, ...last } : {}) }, true);
      return true;
    } catch {
      return false;
    }
  }
}

type Others = DataRecord["others"];
