// Where a view's data comes from (files, pasted cells, a link or a simulated example), and its preview.

import { type DateRange, describeSettings, type Job, outline, type Task } from "#core";
import { button, byId, fill, h, keepingFocus } from "../ui/dom";
import { download } from "../ui/download";
import type { Form, Settings } from "../ui/form";
import { notify } from "../ui/notices";
import type { Entry } from "../worker/reader-worker";
import { FileLibrary } from "./library";
import { Preview } from "./preview";
import { aboutTheData, type Mark, type Source, Sources } from "./sources";

const TEMPLATE = `date,bank,equity,debt,rate\r
2024-09-30,My Bank,8120,100000,4.0%\r
2024-10-01,My Bank,8055,,3.9%\r
2024-10-02,My Bank,8170,,3.9%\r
`;

const SOURCE_LABELS = [
  ["own", "Your data"],
  ["opened", "Opened data"],
] as const;

/** What must be stored for the same data to be here after a reload. */
export interface KeptData {
  entries?: Entry[];
  /** Opened data. */
  tidy?: string;
  /** The settings that describe the files, while something else is on view. */
  aside?: Settings;
}

export interface DataListener {
  /** Other data is on view, so the answer is void. */
  onNewData(): void;
  /** What `kept` gives has changed. */
  onKeptChanged(): void;
}

export class DataPanel {
  readonly element: HTMLElement;
  readonly preview: Preview;
  private readonly choices = h("p", { class: "examples" });
  private readonly sources = new Sources();
  private readonly library: FileLibrary;
  private shownBank: string | undefined;
  private exampleSeed = "";

  constructor(
    private readonly task: Task,
    private readonly form: Form,
    private readonly listener: DataListener,
  ) {
    this.library = new FileLibrary(
      (banks, newBanks) => this.chooseBank(banks, newBanks),
      (hasNewFiles) => this.onRead(hasNewFiles),
    );
    this.preview = new Preview(task, form, this.library, (bank) => this.onBank(bank));
    const dropzone = h(
      "div",
      { class: "dropzone" },
      button("Choose files", () => byId("file-input").click(), { class: "primary" }),
      h("p", {}, "or drop or paste them anywhere: prices or market values, balance sheets, rates"),
      button("Download a template", () => download("backstop-template.csv", TEMPLATE, "text/csv"), { class: "quiet" }),
    );
    this.element = h("div", { class: "group data" }, dropzone, this.choices, this.library.status.element);
  }

  job(): Job {
    const warnings = this.showsFiles ? this.library.reading?.preview.warnings.filter(({ serious }) => serious) : [];
    const data = this.isExample ? undefined : this.sources.tidy;
    return { task: this.task, settings: this.form.values, data, warnings: warnings ?? [] };
  }

  get mark(): Mark {
    return this.sources.mark;
  }

  get kept(): KeptData {
    const { data, settings } = this.sources;
    const aside = this.showsFiles ? undefined : settings.own;
    return { entries: this.library.reading?.entries, tidy: data.opened, aside };
  }

  /** Takes back what was kept. `last` and `mark` are the settings and the data that the view was left with. */
  async resume({ entries, tidy, aside }: KeptData, last: Settings | undefined, mark: Mark | undefined): Promise<void> {
    if (tidy !== undefined) this.sources.open(tidy);
    if (mark !== undefined) this.sources.returnTo(mark);
    this.sources.settings.own = aside;
    if (last && !last.example) this.sources.settings[this.sources.shown] = aboutTheData(last);
    this.sources.data.own = entries && (await this.library.resume(entries))?.tidy;
  }

  /** Shows settings with the data that they came with, or else the data that `mark` names, or else that on view. */
  open(settings: Settings, tidy: string | undefined, mark: Mark | undefined): void {
    const [before, didShowFiles] = [this.mark, this.showsFiles];
    if (tidy !== undefined) this.sources.open(tidy);
    else if (mark !== undefined && !settings.example) this.sources.returnTo(mark);
    this.form.open(settings);
    if (this.mark !== before || this.showsFiles !== didShowFiles) this.listener.onKeptChanged();
    this.refresh();
    this.onSourceChosen();
  }

  add(files: File[]): void {
    const { data, shown, settings, tidy } = this.sources;
    // With no files to go back to, opened data becomes one, so that the new ones can add to it.
    const isAdopted = !this.isExample && shown === "opened" && data.own === undefined;
    if (isAdopted || (!this.isExample && shown === "none")) settings.own = settings[shown];
    if (isAdopted) this.library.add([new File([tidy ?? ""], "Opened data")]);
    this.library.add(files);
  }

  /** Follows a change in the form. */
  refresh(): void {
    if (this.isExample) this.exampleSeed = this.form.values.seed ?? "";
    else this.sources.settings[this.sources.shown] = aboutTheData(this.form.values);
    this.showChoices();
    this.preview.showSoon(this.job(), this.showsFiles);
  }

  private get isOneBank(): boolean {
    return this.task === "fit";
  }

  private get isExample(): boolean {
    return this.form.values.example !== undefined;
  }

  private get showsFiles(): boolean {
    return !this.isExample && this.sources.shown === "own";
  }

  /** A bank that its file does not name goes by the file's name. */
  private get fileStems(): string[] {
    return this.library.reading?.entries.map(({ file }) => file.name.replace(/\.[^.]*$/, "")) ?? [];
  }

  private chooseBank(banks: string[], newBanks: string[]): string | undefined {
    if (!this.isOneBank || banks.length < 2) return undefined;
    const wanted = this.sources.settings.own?.bank ?? "";
    // A bank that a new file brings is the one to look at; but not the old file's, which only now needs a name.
    const known = this.fileStems;
    const arrived = newBanks.find((bank) => !known.includes(bank));
    if (banks.includes(wanted) && (arrived === undefined || newBanks.includes(wanted))) return wanted;
    return arrived ?? banks[0];
  }

  private onBank(bank: string): void {
    if (this.showsFiles) {
      this.form.set({ bank });
      this.refresh();
      this.library.refetch();
    } else this.form.update({ bank });
  }

  private onRead(hasNewFiles: boolean): void {
    const { library, sources } = this;
    const { reading } = library;
    this.listener.onKeptChanged();
    if (reading && (this.showsFiles ? reading.tidy !== sources.data.own : hasNewFiles)) {
      const before = this.showsFiles ? this.periods()[0] : undefined;
      const returning = this.showsFiles ? {} : this.settingsOf("own");
      [sources.shown, sources.data.own] = ["own", reading.tidy];
      this.form.set({ ...returning, ...(this.isOneBank && { bank: reading.bank ?? "" }) });
      this.form.update(this.window(before));
      this.noteNewBank(reading.bank ?? this.fileStems[0]);
      this.listener.onNewData();
    } else if (reading) sources.data.own = reading.tidy;
    this.preview.show(this.job(), this.showsFiles);
  }

  /** Figures typed for one bank would give a plausible, wrong answer for the next. */
  private noteNewBank(bank: string | undefined): void {
    const typed = ["debt", "shares"].filter((name) => this.form.values[name]).join(" and ");
    if (typed && this.shownBank !== undefined && bank !== this.shownBank)
      notify(`Check the ${typed}: what you typed for ${this.shownBank} is now used for ${bank}.`);
    this.shownBank = bank;
  }

  private periods(): DateRange[] {
    return this.isOneBank && this.sources.tidy !== undefined ? outline(this.job()).periods : [];
  }

  /** A long history opens on its latest year. Dates that the user chose stay, so long as the data has them. */
  private window(lastDefault: DateRange | undefined): Settings {
    const periods = this.periods();
    const [first, whole] = [periods[0], periods.at(-1)];
    const { from = "", to = "" } = this.form.values;
    if (!first || !whole) return {};
    const isChosen = (from || to) && !(from === lastDefault?.from && to === lastDefault.to);
    if (isChosen && from <= whole.to && (to || "9999") >= whole.from) return {};
    return periods.length > 1 ? { from: first.from, to: first.to } : { from: "", to: "" };
  }

  /** The changes that take the form to a source. What was typed ahead of the first files stays for them. */
  private settingsOf(source: Source): Settings {
    return { example: "", seed: "", ...this.sources.settings[source] };
  }

  private chooseExample(example: string): void {
    this.form.update({ ...aboutTheData({ seed: this.exampleSeed }), example });
    this.listener.onKeptChanged();
    this.onSourceChosen();
  }

  private chooseSource(source: Source): void {
    // A link without data is waiting for files to put its settings to.
    const settings = this.settingsOf(this.sources.shown === "none" && !this.isExample ? "none" : source);
    this.sources.shown = source;
    this.form.update(settings);
    this.listener.onKeptChanged();
    this.onSourceChosen();
  }

  private onSourceChosen(): void {
    const bank = this.library.reading?.bank;
    if (this.showsFiles && bank !== undefined && bank !== this.form.values.bank) this.library.refetch();
    this.preview.show(this.job(), this.showsFiles);
    this.listener.onNewData();
  }

  private showChoices(): void {
    const kind = describeSettings(this.task).find(({ name }) => name === "example")?.kind;
    const chosen = this.form.values.example ?? this.sources.shown;
    const choice = (name: string, label: string, choose: () => void) =>
      button(label, choose, { id: `show-${name}`, "aria-pressed": String(name === chosen) });
    const examples = (kind?.type === "choice" ? kind.of : []).map(([name, label]) =>
      choice(name, label, () => this.chooseExample(name)),
    );
    const sources = SOURCE_LABELS.filter(([source]) => this.sources.data[source] !== undefined).map(([source, label]) =>
      choice(source, label, () => this.chooseSource(source)),
    );
    keepingFocus(() => fill(this.choices, ...examples, ...sources));
  }
}
