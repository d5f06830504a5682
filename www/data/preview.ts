// What was understood of the data on view: the bank's outline, and the files that it came from.

import type { Job, Task } from "#core";
import { type Child, fill, h, keepingFocus } from "../ui/dom";
import type { Form } from "../ui/form";
import { warningList } from "../ui/warnings";
import { words } from "../words";
import { BankNames } from "./bank-names";
import { BankOutline } from "./bank-outline";
import { FileList } from "./file-list";
import type { FileLibrary } from "./library";
import { outlineOf } from "./outline";
import { fileLabel } from "./reading";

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
  /** The menus of bank and year, which stand among the inputs. */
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
  private seen: number[] = [];
  private timer: number | undefined;

  constructor(
    private readonly task: Task,
    form: Form,
    private readonly library: FileLibrary,
    onBank: (bank: string) => void,
  ) {
    this.files = new FileList(library);
    this.bankNames = new BankNames(library);
    this.outline = new BankOutline(form, onBank);
    this.element.append(this.heading, this.panels);
  }

  /** For other data or other files. `isOwn` is whether the job's data is that of the files. */
  show(job: Job, isOwn: boolean): void {
    this.showFiles(isOwn || job.data === undefined);
    this.showOutline(job, isOwn);
  }

  /** For other settings. */
  showSoon(job: Job, isOwn: boolean): void {
    clearTimeout(this.timer);
    if ((job.data?.length ?? 0) < QUICK_DATA) this.showOutline(job, isOwn);
    else this.timer = setTimeout(() => this.showOutline(job, isOwn), PAUSE_MS);
  }

  unfold(): void {
    this.element.open = true;
  }

  private get hasProblem(): boolean {
    return this.library.failure !== "" || (this.library.reading?.preview.files.some((file) => file.problem) ?? false);
  }

  private showFiles(isOfFiles: boolean): void {
    const { reading, failure, replaced } = this.library;
    const files = [
      failure && h("p", { class: "field-error", role: "alert" }, failure),
      replaced.length > 0 && h("p", { class: "note", role: "status" }, words.replaced({ names: replaced })),
      ...this.files.render(),
      this.bankNames.render(),
      warningList(reading?.preview.warnings ?? [], this.task),
    ];
    keepingFocus(() => fill(this.filePanel, ...files));
    const labels = reading?.entries.map(({ file }) => fileLabel(file.name)) ?? [];
    const names = labels.length > 4 ? labels : counted(labels);
    const gist = isOfFiles ? words.fileNames({ names }) : words.openedFrom;
    fill(this.heading, h("h3", {}, isOfFiles ? words.whatWasRead : words.whatWasOpened), h("small", {}, gist));
    // The answer comes before the files. A correction brings no new file, and leaves the fold as it is.
    const ids = reading?.entries.map(({ id }) => id) ?? [];
    const isDoubtful = reading?.preview.warnings.some(({ serious }) => serious) ?? false;
    if (ids.some((id) => !this.seen.includes(id))) this.element.open = isDoubtful;
    this.seen = ids;
    if (this.hasProblem) this.unfold();
  }

  private showOutline(job: Job, isOwn: boolean): void {
    clearTimeout(this.timer);
    const described = job.data !== undefined && this.task === "fit" ? outlineOf(job) : undefined;
    const banks = (isOwn && this.library.reading?.preview.banks) || (described?.banks ?? []);
    keepingFocus(() => {
      fill(this.choices, ...(described ? this.outline.choices(described, banks) : []));
      fill(this.remedies, ...(described ? this.outline.remedies(described) : []));
      fill(this.outlinePanel, ...(described ? this.outline.findings(described) : []));
    });

    const parts: Child[] = described ? [this.outline.chart(described), this.outlinePanel] : [];
    if (this.hasProblem) parts.unshift(this.filePanel);
    else if (isOwn && job.data !== undefined) parts.push(this.filePanel);
    this.element.hidden = parts.length === 0;
    fill(this.panels, ...parts);
  }
}
