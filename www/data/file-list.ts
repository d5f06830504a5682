// Each file as it was understood, with the controls that correct it.

import { readings } from "#core";
import type { ColumnPreview, Corrections, FilePreview, SheetPreview } from "#reader";
import { withLabels } from "../problem";
import { button, type Child, h, lazyFold, scrollable, select } from "../ui/dom";
import { words } from "../words";
import { type Change, correcting, removing, withColumn, withRole, withSum } from "./corrections";
import { type Entry, fileLabel, type Reading } from "./reading";

const ENCODINGS = {
  "utf-8": "UTF-8",
  gbk: "GBK",
  big5: "Big5",
  "shift-jis": "Shift-JIS",
  "euc-kr": "EUC-KR",
  "windows-1251": "Windows-1251",
  "windows-1252": "Windows-1252",
};

const FORMATS = [
  ["date-order", "date_order", words.dateOrders],
  ["decimal", "decimal", words.decimalMarks],
  ["encoding", "encoding", ENCODINGS],
] as const;

/** The roles whose figure may be the sum of several columns. */
const SUMMED = /debt|deposits|borrowings|liabilities|equity$|assets|preferred|shares$|dividends/;
/** Stands before a role in its menu, to say that the column is added to those that have it. */
const PLUS = "+";

function multiplierProblem(multiplier: number | undefined, other: number | undefined): string {
  if (!multiplier) return words.badMultiplier;
  // Nobody writes one as 1,000.
  return other === undefined || Number.isInteger(other) ? "" : words.ambiguous({ one: multiplier, other });
}

export class FileList {
  /** Which parts the user has unfolded, kept across redraws. */
  private readonly unfolded = new Set<string>();

  private roles: [name: string, label: string][] = [];

  constructor(private readonly revise: (change: Change) => void) {}

  render({ entries, preview }: Reading): Child[] {
    this.roles = preview.roles;
    return entries.map((entry, index) => {
      const file = preview.files[index];
      return file && this.file(entry, file);
    });
  }

  private correct({ id }: Entry, revise: (corrections: Corrections) => Corrections): void {
    this.revise(correcting(id, revise));
  }

  private fold(key: string, summary: Child[], content: () => Child): HTMLDetailsElement {
    const remember = (isOpen: boolean) => this.unfolded[isOpen ? "add" : "delete"](key);
    return lazyFold(summary, content, { open: this.unfolded.has(key) }, remember);
  }

  private file(entry: Entry, file: FilePreview): HTMLElement {
    const [key, label] = [`file ${entry.id}`, fileLabel(file.name)];
    if (file.problem) this.unfolded.add(key);
    const used = file.sheets.filter((sheet) => sheet.is_used);
    const gist = file.problem
      ? words.notUsed
      : used.length === 1
        ? (used[0]?.summary ?? "")
        : words.sheetsUsed({ used: used.length, total: file.sheets.length });
    const formats = FORMATS.map(([name, field, options]) => {
      const onChange = (value: string) =>
        this.correct(entry, (corrections) => ({ ...corrections, [field]: value || undefined }));
      const control = select(
        [["", words.automatic], ...Object.entries(options)],
        entry.corrections[field] ?? "",
        onChange,
        {
          name,
          id: `${name}-${entry.id}`,
        },
      );
      return h("label", { class: "tick" }, words.corrections[name], control);
    });
    const content = () =>
      h(
        "div",
        { class: "stack" },
        file.problem && h("p", { class: "field-error" }, withLabels(file.problem.message, "fit")),
        file.format && h("p", { class: "note" }, file.format),
        h("p", { class: "actions" }, ...formats),
        ...file.sheets.map((sheet) => this.sheet(entry, file, sheet)),
      );
    const details = this.fold(key, [h("b", {}, label), words.afterName({ summary: gist })], content);
    const remove = button(words.remove, () => this.revise(removing(entry.id)), {
      class: "quiet",
      "aria-label": words.removeFile({ name: label }),
    });
    return h("div", { class: "file", "data-file": file.name }, details, remove);
  }

  private sheet(entry: Entry, file: FilePreview, sheet: SheetPreview): HTMLElement {
    const names = file.sheets.map(({ name }) => name);
    const chosen = file.sheets.filter((each) => each.is_chosen).map(({ name }) => name);
    const tick = h("input", {
      type: "checkbox",
      checked: sheet.is_chosen,
      id: `sheet-${entry.id}-${names.indexOf(sheet.name)}`,
    });
    tick.addEventListener("change", () =>
      this.correct(entry, (corrections) => {
        const others = (corrections.sheets ?? chosen).filter((name) => name !== sheet.name);
        return { ...corrections, sheets: tick.checked ? [...others, sheet.name] : others };
      }),
    );
    const head = h(
      "tr",
      {},
      ...[words.corrections.column, words.firstValue, words.role, words.corrections.unit, words.why].map((title) =>
        h("th", { scope: "col" }, title),
      ),
    );
    const rows = sheet.columns.map((column, index) => this.column(entry, sheet, column, `${tick.id}-${index}`));
    return h(
      "div",
      {},
      names.length > 1 &&
        h(
          "label",
          { class: "tick" },
          tick,
          h("span", {}, h("b", {}, sheet.name), words.afterName({ summary: sheet.summary })),
        ),
      rows.length > 0 &&
        scrollable(
          words.columnsOf({ file: fileLabel(file.name), sheet: sheet.name }),
          h("table", {}, h("thead", {}, head), h("tbody", {}, ...rows)),
        ),
      sheet.left_out_count > 0 && this.leftOut(`rows ${tick.id}`, sheet),
    );
  }

  private column(entry: Entry, sheet: SheetPreview, column: ColumnPreview, id: string): HTMLElement {
    const isHeld = (role: string) => role !== column.role && sheet.columns.some((other) => other.role === role);
    const sums = this.roles
      .filter(([role]) => SUMMED.test(role) && isHeld(role))
      .map(([role, label]) => [PLUS + role, words.addTo({ role: label })] as const);
    const choose = (choice: string) =>
      this.correct(entry, (corrections) =>
        (choice.startsWith(PLUS) ? withSum : withRole)(corrections, sheet, column.name, choice.replace(PLUS, "")),
      );
    const role = select([...this.roles, ...sums], column.role, choose, {
      id: `${id}-role`,
      "aria-label": words.roleOf({ column: column.label }),
    });
    const unit = h("input", {
      type: "text",
      value: column.unit,
      id: `${id}-unit`,
      "aria-label": words.multiplierOf({ column: column.label }),
    });
    unit.addEventListener("change", () => {
      const [multiplier, other] = readings(unit.value);
      unit.setCustomValidity(multiplierProblem(multiplier, other));
      const correction = { sheet: sheet.name, column: column.name, unit: multiplier };
      if (unit.reportValidity()) this.correct(entry, (corrections) => withColumn(corrections, correction));
    });
    const hasUnit = !["ignore", "date", "time", "bank", "volume"].includes(column.role);
    return h(
      "tr",
      {},
      h("th", { scope: "row" }, column.label),
      h("td", {}, column.sample),
      h("td", {}, role),
      h("td", {}, hasUnit && unit),
      h("td", { class: "reason" }, column.is_guess && h("span", { class: "badge" }, words.guess), column.reason),
    );
  }

  private leftOut(key: string, { left_out: rows, left_out_count: count }: SheetPreview): HTMLElement {
    const list = () => {
      const items = rows.map(({ line, reason }) => h("li", {}, words.line({ line, reason })));
      return h(
        "ul",
        { class: "listing", tabindex: 0 },
        ...items,
        count > rows.length && h("li", {}, words.more({ count: count - rows.length })),
      );
    };
    return this.fold(key, [words.rowsLeftOut({ count })], list);
  }
}
