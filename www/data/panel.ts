// Where a view's data comes from (files, pasted cells, a link or a simulated example), and its preview.

import { describeSettings, type Job, outline, type Task } from "#core";
import { button, byId, type Child, fill, h, keepingFocus } from "../ui/dom";
import { download } from "../ui/download";
import type { Form, Settings } from "../ui/form";
import { notify } from "../ui/notices";
import { warningList } from "../ui/results";
import type { Entry } from "../worker/reader-worker";
import { BankOutline } from "./bank-outline";
import { FileList } from "./file-list";
import { FileLibrary } from "./library";

const TEMPLATE = `date,bank,equity,debt,rate\r
2024-09-30,My Bank,8120,100000,4.0%\r
2024-10-01,My Bank,8055,,3.9%\r
2024-10-02,My Bank,8170,,3.9%\r
`;

/** Settings that describe particular files, and would distort an example. They come back with the files. */
const ABOUT_THE_FILES = ["bank", "debt", "shares", "rate", "from", "to", "debt-unit", "leave-out"];

/** Data this short redraws its outline at once; longer data waits for a pause in typing. */
const QUICK_DATA = 200_000;

export interface KeptData {
  entries?: Entry[];
  tidy?: string;
}

export class DataPanel {
  readonly element: HTMLElement;
  readonly preview = h("details", { class: "preview", open: true, hidden: true });
  private readonly examples = h("p", { class: "examples" });
  private readonly gist = h("small");
  private readonly panels = h("div", { class: "panels" });
  private readonly outlinePanel = h("div", { class: "panel stack" });
  private readonly filePanel = h("div", { class: "panel wide stack" });
  private readonly library: FileLibrary;
  private readonly files: FileList;
  private readonly outline: BankOutline;
  /** Tidy CSV, from the files or else from a link or a scenario file. */
  tidy: string | undefined;
  private resumedBank: string | undefined;
  private shownBank: string | undefined;
  private setAside: Settings = {};
  private outlineTimer: number | undefined;

  constructor(
    private readonly task: Task,
    private readonly form: Form,
    private readonly onNewData: () => void,
    private readonly onFilesChanged: () => void,
  ) {
    this.library = new FileLibrary(
      (banks, newBanks) => this.chooseBank(banks, newBanks),
      (hasNewFiles) => this.onRead(hasNewFiles),
    );
    this.files = new FileList(this.library);
    this.outline = new BankOutline(form, (bank) => this.onBank(bank));
    this.preview.append(h("summary", {}, "Your data", this.gist), this.panels);
    const dropzone = h(
      "div",
      { class: "dropzone" },
      button("Choose files", () => byId("file-input").click(), { class: "primary" }),
      h("p", {}, "or drop or paste them anywhere: prices or market values, balance sheets, rates"),
      button("Download a template", () => download("backstop-template.csv", TEMPLATE, "text/csv"), { class: "quiet" }),
    );
    this.element = h("div", { class: "group data" }, dropzone, this.examples, this.library.status.element);
  }

  job(): Job {
    const settings = this.form.values;
    if (settings.example) return { task: this.task, settings, data: undefined };
    return {
      task: this.task,
      settings,
      data: this.tidy,
      warnings: this.library.reading?.preview.warnings.filter(({ serious }) => serious) ?? [],
    };
  }

  add(files: File[]): void {
    // Data that came in a link is joined like any other file.
    const restored = this.tidy !== undefined && !this.library.reading ? [new File([this.tidy], "Saved data")] : [];
    this.library.add([...restored, ...files]);
  }

  /** What must be stored for the same data to be here after a reload. */
  get kept(): KeptData {
    const entries = this.library.reading?.entries;
    return entries ? { entries } : { tidy: this.tidy };
  }

  /** Takes back what was kept. The form is left as it is, since its settings were kept too. */
  async resume({ entries, tidy }: KeptData, bank: string | undefined): Promise<void> {
    this.resumedBank = bank;
    this.tidy = entries ? (await this.library.resume(entries))?.tidy : tidy;
  }

  /** Takes the data of a link or a scenario file. */
  restore(tidy: string | undefined): void {
    if (tidy !== undefined && tidy !== this.tidy) {
      this.library.clear();
      this.tidy = tidy;
      this.onFilesChanged();
    }
    const { reading } = this.library;
    if (reading?.bank !== undefined && !this.form.values.example && reading.bank !== this.form.values.bank)
      this.library.refetch();
    this.showFiles();
    this.refresh();
  }

  /** Keeps what was typed about the files while an example is on view. */
  setFilesAside(): void {
    const { values } = this.form;
    if (!values.example) this.setAside = Object.fromEntries(ABOUT_THE_FILES.map((name) => [name, values[name] ?? ""]));
  }

  /** Follows a change in the form. */
  refresh(): void {
    this.showExamples();
    clearTimeout(this.outlineTimer);
    if ((this.tidy?.length ?? 0) < QUICK_DATA) this.showOutline();
    else this.outlineTimer = setTimeout(() => this.showOutline(), 120);
  }

  private get isOneBank(): boolean {
    return this.task === "fit";
  }

  /** A bank that its file does not name goes by the file's name. */
  private get fileStems(): string[] {
    return this.library.reading?.entries.map(({ file }) => file.name.replace(/\.[^.]*$/, "")) ?? [];
  }

  private chooseBank(banks: string[], newBanks: string[]): string | undefined {
    if (!this.isOneBank || banks.length < 2) return undefined;
    const wanted = this.form.values.bank ?? this.setAside.bank ?? this.resumedBank ?? "";
    // A bank that a new file brings is the one to look at; but not the old file's, which only now needs a name.
    const known = this.fileStems;
    const arrived = newBanks.find((bank) => !known.includes(bank));
    if (banks.includes(wanted) && (arrived === undefined || newBanks.includes(wanted))) return wanted;
    return arrived ?? banks[0];
  }

  private onBank(bank: string): void {
    if (!this.library.reading) {
      this.form.update({ bank });
      return;
    }
    this.form.set({ bank });
    this.library.refetch();
  }

  private onRead(hasNewFiles: boolean): void {
    const { reading } = this.library;
    const isChanged = reading !== undefined && reading.tidy !== this.tidy;
    const isExample = this.form.values.example !== undefined;
    this.onFilesChanged();
    this.showFiles();
    if (!reading || !(isChanged || (hasNewFiles && isExample))) {
      this.showOutline();
      return;
    }
    const before = isExample ? undefined : this.firstPeriod();
    this.tidy = reading.tidy;
    this.form.set({
      // The seed drew the example, and goes with it.
      ...(isExample && { seed: "", ...this.setAside }),
      example: "",
      ...(this.isOneBank && { bank: reading.bank ?? "" }),
    });
    this.form.update(this.isOneBank ? this.window(before) : {});
    this.noteNewBank(reading.bank ?? this.fileStems[0]);
    this.onNewData();
    this.showOutline();
  }

  /** Figures typed for one bank would give a plausible, wrong answer for the next. */
  private noteNewBank(bank: string | undefined): void {
    const typed = ["debt", "shares"].filter((name) => this.form.values[name]).join(" and ");
    if (typed && this.shownBank !== undefined && bank !== this.shownBank)
      notify(`Check the ${typed}: what you typed for ${this.shownBank} is now used for ${bank}.`);
    this.shownBank = bank;
  }

  private firstPeriod(): string | undefined {
    return this.isOneBank && this.tidy !== undefined ? JSON.stringify(outline(this.job()).periods[0]) : undefined;
  }

  /** A long history opens on its latest year. Dates that the user chose stay, so long as the data has them. */
  private window(before: string | undefined): Settings {
    const { periods } = outline(this.job());
    const [first, whole] = [periods[0], periods.at(-1)];
    const { from, to } = this.form.values;
    if (!first || !whole) return {};
    const wasDefault = before?.includes(`"from":"${from}","to":"${to}"`) ?? false;
    const isInData = (from ?? "") <= whole.to && (to ?? "9999") >= whole.from;
    if ((from || to) && isInData && !wasDefault) return {};
    return periods.length > 1 ? { from: first.from, to: first.to } : { from: "", to: "" };
  }

  private useExample(example: string): void {
    this.setFilesAside();
    this.form.update({
      ...(example ? Object.fromEntries(ABOUT_THE_FILES.map((name) => [name, ""])) : this.setAside),
      example,
    });
    this.onNewData();
  }

  private showExamples(): void {
    const kind = describeSettings(this.task).find(({ name }) => name === "example")?.kind;
    const choices = [
      ...(kind?.type === "choice" ? kind.of : []),
      ...(this.tidy === undefined ? [] : [["", "Your data"] as const]),
    ];
    const chosen = this.form.values.example ?? "";
    const buttons = choices.map(([name, label]) =>
      button(label, () => this.useExample(name), { id: `example-${name}`, "aria-pressed": String(name === chosen) }),
    );
    keepingFocus(() => fill(this.examples, ...buttons));
  }

  private showFiles(): void {
    const { reading, failure } = this.library;
    const restored =
      !reading && this.tidy !== undefined && h("p", {}, "This data came with a link or a saved scenario.");
    const failed = failure && h("p", { class: "field-error", role: "alert" }, failure);
    keepingFocus(() =>
      fill(
        this.filePanel,
        failed,
        restored,
        ...this.files.render(),
        warningList(reading?.preview.warnings ?? [], this.task),
      ),
    );
    this.gist.textContent = reading?.entries.map(({ file }) => file.name).join(", ") ?? "";
    if (this.hasProblem) this.preview.open = true;
  }

  private get hasProblem(): boolean {
    return this.library.failure !== "" || (this.library.reading?.preview.files.some((file) => file.problem) ?? false);
  }

  private showOutline(): void {
    const job = this.job();
    this.preview.hidden = job.data === undefined && !this.hasProblem;
    const parts: Child[] = [];
    if (job.data !== undefined && this.isOneBank) {
      const described = outline(job);
      const banks = this.library.reading?.preview.banks ?? described.banks;
      keepingFocus(() => fill(this.outlinePanel, ...this.outline.controls(described, banks)));
      parts.push(this.outline.chart(described), this.outlinePanel);
    }
    fill(this.panels, ...(this.hasProblem ? [this.filePanel, ...parts] : [...parts, this.filePanel]));
  }
}
