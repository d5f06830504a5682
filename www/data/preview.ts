// What was understood of the data on view: the bank's outline, and the files that it came from.

import type { Job, Task } from "#core";
import { type Child, fill, h, keepingFocus } from "../ui/dom";
import type { Form } from "../ui/form";
import { warningList } from "../ui/warnings";
import { words } from "../words";
import { BankNames } from "./bank-names";
import { BankOutline } from "./bank-outline";
import type { Change } from "./corrections";
import { FileList } from "./file-list";
import { outlineOf } from "./outline";
import { fileLabel, isAsked, type Reading } from "./reading";

/** Data this short redraws its outline at once; longer data waits for a pause in typing. */
const QUICK_DATA = 200_000;
const PAUSE_MS = 120;

/** A bank's prices and its statements often share a name, and would look like one file given twice. */
const counted = (names: string[]) =>
  [...new Set(names)].map((name) => {
    const times = names.filter((other) => other === name).length;
    return times > 1 ? `${name} ×${times}` : name;
  });

export class Preview {
  readonly element = h("details", { class: "topic preview", hidden: true });
  /** The menu of banks stands above the answer, and that of years among the inputs. */
  readonly bankChoice = h("div", { class: "bank-choice" });
  readonly choices = h("div", { class: "stack choices" });
  /** What only the user can settle, which stands above the answer. */
  readonly remedies = h("div", { class: "stack remedies" });
  private readonly heading = h("summary");
  private readonly panels = h("div", { class: "panels" });
  private readonly outlinePanel = h("div", { class: "panel stack" });
  private readonly filePanel = h("div", { class: "panel wide stack" });
  private readonly files: FileList;
  private readonly bankNames: BankNames;
  private readonly outline: BankOutline;
  private reading: Reading | undefined;
  private seen: number[] = [];
  private timer: number | undefined;

  constructor(
    private readonly task: Task,
    form: Form,
    revise: (change: Change) => void,
    onBank: (bank: string, shown: string) => void,
  ) {
    this.files = new FileList(revise);
    this.bankNames = new BankNames(revise);
    this.outline = new BankOutline(form, onBank);
    this.element.append(this.heading, this.panels);
  }

  /** For other data or other files. An example has no reading. */
  show(job: Job, reading: Reading | undefined): void {
    this.reading = reading;
    if (reading) this.showFiles(reading);
    this.showOutline(job);
  }

  /** For other settings. */
  showSoon(job: Job): void {
    clearTimeout(this.timer);
    if ((job.data?.length ?? 0) < QUICK_DATA) this.showOutline(job);
    else this.timer = setTimeout(() => this.showOutline(job), PAUSE_MS);
  }

  unfold(): void {
    this.element.open = true;
  }

  private get hasProblem(): boolean {
    return this.reading?.preview.files.some((file) => file.problem) ?? false;
  }

  private showFiles(reading: Reading): void {
    const { base, entries, preview } = reading;
    const isOfFiles = base === undefined;
    const files = [
      ...this.files.render(reading),
      isOfFiles && this.bankNames.render(reading),
      warningList(preview.warnings, this.task),
    ];
    keepingFocus(() => fill(this.filePanel, ...files));
    const labels = entries.map(({ file }) => fileLabel(file.name));
    const names = labels.length > 4 ? labels : counted(labels);
    const gist = isOfFiles ? words.fileNames({ names }) : words.openedFrom;
    fill(this.heading, h("h3", {}, isOfFiles ? words.whatWasRead : words.whatWasOpened), h("small", {}, gist));

    // The answer comes before the files. A correction brings no new file, and leaves the fold as it is.
    const ids = entries.map(({ id }) => id);
    if (ids.some((id) => !this.seen.includes(id))) this.element.open = preview.warnings.some(({ serious }) => serious);
    this.seen = ids;
    if (this.hasProblem || entries.some(isAsked)) this.unfold();
  }

  private showOutline(job: Job): void {
    clearTimeout(this.timer);
    const described = job.data !== undefined && this.task === "fit" ? outlineOf(job) : undefined;
    const banks = this.reading?.bank === undefined ? (described?.banks ?? []) : this.reading.banks;
    keepingFocus(() => {
      fill(this.bankChoice, described && this.outline.bankChoice(banks));
      fill(this.choices, described && this.outline.yearChoice(described));
      fill(this.remedies, ...(described ? this.outline.remedies(described) : []));
      fill(this.outlinePanel, ...(described ? this.outline.findings(described) : []));
    });

    const parts: Child[] = described ? [this.outline.chart(described), this.outlinePanel] : [];
    if (this.hasProblem) parts.unshift(this.filePanel);
    else if (this.reading?.entries.length) parts.push(this.filePanel);
    this.element.hidden = parts.length === 0;
    fill(this.panels, ...parts);
  }
}
