// Each file as it was understood, with the controls that correct it.

import { readings } from "#core";
import type { ColumnCorrection, ColumnPreview, Corrections, FilePreview, SheetPreview } from "#reader";
import { READING_LABELS, withLabels } from "../problem";
import { button, type Child, h, scrollable, select } from "../ui/dom";
import type { Entry } from "../worker/reader-worker";
import type { FileLibrary } from "./library";

const FORMATS = [
  [
    "date-order",
    "date_order",
    [
      ["dmy", "Day first (dmy)"],
      ["mdy", "Month first (mdy)"],
      ["ymd", "Year first (ymd)"],
    ],
  ],
  [
    "decimal",
    "decimal",
    [
      ["point", "Point: 1,234.5"],
      ["comma", "Comma: 1.234,5"],
    ],
  ],
  [
    "encoding",
    "encoding",
    [
      ["utf-8", "UTF-8"],
      ["gbk", "GBK"],
      ["windows-1252", "Windows-1252"],
    ],
  ],
] as const;

function multiplierProblem(multiplier: number | undefined, other: number | undefined): string {
  if (!multiplier) return "Give a number other than zero, such as 1000000, or -1 to subtract this column.";
  // Nobody writes one as 1,000.
  return other === undefined || Number.isInteger(other) ? "" : `Write it as ${multiplier} or as ${other}.`;
}

export class FileList {
  /** Which parts the user has unfolded, kept across redraws. */
  private readonly unfolded = new Set<string>();

  constructor(private readonly library: FileLibrary) {}

  render(): Child[] {
    const { entries = [], preview } = this.library.reading ?? {};
    return entries.map((entry, index) => {
      const file = preview?.files[index];
      return file && this.file(entry, file);
    });
  }

  private fold(key: string, summary: Child[], content: () => Child, attributes = {}): HTMLDetailsElement {
    const details = h("details", { ...attributes, open: this.unfolded.has(key) }, h("summary", {}, ...summary));
    const fillIn = () => details.open && details.childElementCount === 1 && details.append(content() || "");
    details.addEventListener("toggle", () => {
      this.unfolded[details.open ? "add" : "delete"](key);
      fillIn();
    });
    fillIn();
    return details;
  }

  private file(entry: Entry, file: FilePreview): HTMLElement {
    const key = `file ${entry.id}`;
    if (file.problem) this.unfolded.add(key);
    const used = file.sheets.filter((sheet) => sheet.is_used);
    const gist = file.problem
      ? "not used"
      : used.length === 1
        ? used[0]?.summary
        : `${used.length} of ${file.sheets.length} sheets used`;
    const formats = FORMATS.map(([name, field, options]) => {
      const onChange = (value: string) =>
        this.library.correct(entry.id, (corrections) => ({ ...corrections, [field]: value || undefined }));
      const control = select([["", "Automatic"], ...options], entry.corrections[field] ?? "", onChange, {
        name,
        id: `${name}-${entry.id}`,
      });
      return h("label", { class: "tick" }, READING_LABELS[name], control);
    });
    const content = () =>
      h(
        "div",
        { class: "stack" },
        file.problem && h("p", { class: "field-error", role: "alert" }, withLabels(file.problem.message, "fit")),
        file.format && h("p", { class: "note" }, file.format),
        h("p", { class: "actions" }, ...formats),
        ...file.sheets.map((sheet) => this.sheet(entry, file, sheet)),
      );
    const details = this.fold(key, [h("b", {}, file.name), `: ${gist}`], content);
    const remove = button("Remove", () => this.library.remove(entry.id), {
      class: "quiet",
      "aria-label": `Remove ${file.name}`,
    });
    return h("div", { class: "file", "data-file": file.name }, details, remove);
  }

  private sheet(entry: Entry, file: FilePreview, sheet: SheetPreview): HTMLElement {
    const names = file.sheets.map(({ name }) => name);
    const isChosen = entry.corrections.sheets?.includes(sheet.name) ?? true;
    const tick = h("input", {
      type: "checkbox",
      checked: isChosen,
      id: `sheet-${entry.id}-${names.indexOf(sheet.name)}`,
    });
    tick.addEventListener("change", () =>
      this.library.correct(entry.id, (corrections) => {
        const others = (corrections.sheets ?? names).filter((name) => name !== sheet.name);
        return { ...corrections, sheets: tick.checked ? [...others, sheet.name] : others };
      }),
    );
    const head = h(
      "tr",
      {},
      ...["Column", "First value", "Role", "Multiplier"].map((title) => h("th", { scope: "col" }, title)),
    );
    const rows = sheet.columns.map((column, index) => this.column(entry, sheet, column, `${tick.id}-${index}`));
    return h(
      "div",
      {},
      names.length > 1 &&
        h("label", { class: "tick" }, tick, h("span", {}, h("b", {}, sheet.name), `: ${sheet.summary}`)),
      rows.length > 0 &&
        scrollable(
          `Columns of ${file.name} ${sheet.name}`,
          h("table", {}, h("thead", {}, head), h("tbody", {}, ...rows)),
        ),
      sheet.left_out_count > 0 && this.leftOut(`rows ${tick.id}`, sheet),
    );
  }

  private column(entry: Entry, sheet: SheetPreview, column: ColumnPreview, id: string): HTMLElement {
    const correct = (change: Partial<ColumnCorrection>) =>
      this.library.correct(entry.id, (corrections: Corrections) => ({
        ...corrections,
        columns: [...(corrections.columns ?? []), { sheet: sheet.name, column: column.name, ...change }],
      }));
    const roles = this.library.reading?.preview.roles ?? [];
    const role = select(roles, column.role, (role) => correct({ role }), {
      id: `${id}-role`,
      "aria-label": `Role of ${column.label}`,
    });
    const unit = h("input", {
      type: "text",
      value: column.unit,
      id: `${id}-unit`,
      "aria-label": `Multiplier of ${column.label}`,
    });
    unit.addEventListener("change", () => {
      const [multiplier, other] = readings(unit.value);
      unit.setCustomValidity(multiplierProblem(multiplier, other));
      if (unit.reportValidity()) correct({ unit: multiplier });
    });
    const hasUnit = !["ignore", "date", "bank", "volume"].includes(column.role);
    return h(
      "tr",
      {},
      h("th", { scope: "row" }, column.label),
      h("td", {}, column.sample),
      h("td", {}, role),
      h("td", {}, hasUnit && unit),
    );
  }

  private leftOut(key: string, { left_out: rows, left_out_count: count }: SheetPreview): HTMLElement {
    const list = () => {
      const items = rows.map(({ line, reason }) => h("li", {}, `Line ${line}: ${reason}`));
      return h(
        "ul",
        { class: "listing", tabindex: 0 },
        ...items,
        count > rows.length && h("li", {}, `and ${count - rows.length} more`),
      );
    };
    return this.fold(key, [`${count.toLocaleString("en")} ${count === 1 ? "row" : "rows"} left out`], list);
  }
}
