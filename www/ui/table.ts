// A table of results, a page at a time, with its downloads.

import { type Cell, type Table, type Task, tableCsv, tableLatex } from "#core";
import { withLabels } from "../problem";
import { button, fill, h, reword, scrollable, setText } from "./dom";
import { download } from "./download";
import { Key } from "./key";
import { isPrinting } from "./theme";

const PAGE_ROWS = 50;
/** In digits, across a portrait page. */
const PAPER_WIDTH = 96;
/** Longer text wraps. */
const WIDEST_COLUMN = 20;
const SHORT_HEADING = 16;

/** Without this mark Excel takes UTF-8 for the system's own encoding. */
export const saveCsv = (name: string, csv: string) => download(`${name}.csv`, `\ufeff${csv}`, "text/csv");

/** The columns in sets that each fit the paper, and each begin with the rows' headings. */
function paperWidths({ columns, rows }: Table): number[][] {
  const widths = columns.map((title, column) => {
    const texts = [...title.split(" "), ...rows.map((row) => row[column]?.text ?? "")];
    return (
      3 +
      Math.min(
        WIDEST_COLUMN,
        texts.reduce((most, text) => Math.max(most, text.length), 0),
      )
    );
  });
  const sets = [[0]];
  for (const column of [...columns.keys()].slice(1)) {
    const set = [...(sets.at(-1) ?? []), column];
    if (set.reduce((sum, each) => sum + (widths[each] ?? 0), 0) > PAPER_WIDTH) sets.push([0, column]);
    else sets[sets.length - 1] = set;
  }
  return sets;
}

export class TablePanel {
  private readonly title = h("h4");
  /** Kept from one table to the next, so that it stays where it was scrolled to. */
  private readonly body = scrollable("");
  private readonly key = new Key("Key");
  private readonly note = h("p", { class: "note" });
  private readonly position = h("span", { class: "note", role: "status" });
  private readonly unfold = button("Show", () => this.toggle(), { class: "quiet" });
  private readonly pager: HTMLElement;
  private readonly element: HTMLElement;
  private table: Table | undefined;
  private page = 0;
  private isUnfolded = false;

  constructor(
    private readonly task: Task,
    private readonly onLink?: (link: string) => void,
  ) {
    const save = (write: (table: Table) => void) => () => this.table && write(this.table);
    const csv = button(
      "CSV",
      save((table) => saveCsv(table.id, tableCsv(table))),
      { class: "quiet" },
    );
    const latex = button(
      "LaTeX",
      save((table) => download(`${table.id}.tex`, tableLatex(table), "application/x-tex")),
      { class: "quiet" },
    );
    const turn = (label: string, pages: number) => button(label, () => this.turn(pages), { class: "quiet" });
    this.pager = h("p", { class: "actions pager" }, this.position, turn("Previous", -1), turn("Next", 1));
    const head = h(
      "div",
      { class: "panel-head" },
      this.title,
      h("span", { class: "tools" }, this.unfold, this.key.button, csv, latex),
    );
    this.element = h("div", {}, head, this.key.list, this.body, this.pager, this.note);
  }

  show(table: Table): HTMLElement {
    this.table = table;
    this.element.className = table.is_wide || table.columns.length > 5 ? "panel wide" : "panel";
    this.element.dataset.table = table.id;
    setText(this.title, table.title);
    setText(this.note, withLabels(table.note, this.task));
    // A table of banks by periods names its figure in its title.
    this.key.show([table.title.split(":")[0] ?? "", ...table.rows.map((row) => row[0]?.text ?? ""), ...table.columns]);
    this.draw();
    return this.element;
  }

  /** The screen has one page of rows, which scrolls. Paper has them all, a few columns at a time. */
  draw(): void {
    if (!this.table) return;
    const { title, columns, is_folded: isFoldable, summary_rows: summaryRows } = this.table;
    const rows = this.table.rows.slice(0, this.table.rows.length - summaryRows);
    const isShown = !isFoldable || this.isUnfolded;
    this.unfold.hidden = !isFoldable;
    setText(this.unfold, isShown ? "Hide" : "Show");
    this.pager.hidden = !isShown || isPrinting || rows.length <= PAGE_ROWS;
    this.page = Math.max(0, Math.min(this.page, Math.ceil(rows.length / PAGE_ROWS) - 1));
    const first = this.page * PAGE_ROWS;
    const shown = isPrinting ? rows : rows.slice(first, first + PAGE_ROWS);
    this.position.textContent = `Rows ${first + 1} to ${first + shown.length} of ${rows.length.toLocaleString("en")}`;

    const summary = this.table.rows.slice(rows.length);
    const parts = isPrinting ? paperWidths(this.table) : [[...columns.keys()]];
    this.body.hidden = !isShown;
    this.body.setAttribute("aria-label", title);
    (this.onLink ? fill : reword)(this.body, ...(isShown ? parts : []).map((part) => this.grid(part, shown, summary)));
  }

  private toggle(): void {
    this.isUnfolded = !this.isUnfolded;
    this.draw();
  }

  private turn(pages: number): void {
    this.page += pages;
    this.draw();
  }

  private grid(columns: number[], rows: Cell[][], summary: Cell[][]): HTMLElement {
    const alignments = columns.map((column) =>
      rows.some((row) => row[column]?.value !== undefined) ? "numeric" : undefined,
    );
    const heading = (column: number, k: number) =>
      h("th", { scope: "col", class: alignments[k] }, this.table?.columns[column]);
    const line = (row: Cell[]) =>
      h("tr", {}, ...columns.map((column, k) => row[column] && this.cell(row[column], column, alignments[k])));
    return h(
      "table",
      {},
      h("thead", {}, h("tr", {}, ...columns.map(heading))),
      h("tbody", {}, ...rows.map(line)),
      summary.length > 0 && h("tfoot", {}, ...summary.map(line)),
    );
  }

  private cell(cell: Cell, column: number, alignment: string | undefined): HTMLElement {
    const { text, value, shade, link, remark } = cell;
    const shown = `${value === undefined ? withLabels(text, this.task) : text.replace(/^-/, "−")}${cell.is_doubtful ? "*" : ""}`;
    if (column === 0)
      return h("th", { scope: "row", class: alignment ?? (shown.length <= SHORT_HEADING && "short") }, shown);
    const title = remark && withLabels(remark, this.task);
    const content =
      link !== undefined && this.onLink ? button(shown, () => this.onLink?.(link), { class: "cell" }) : shown;
    const element = h("td", { class: value === undefined && remark ? "reason" : alignment, title }, content);
    if (shade !== undefined)
      element.style.background = `rgb(${shade < 0 ? "0 114 178" : "230 159 0"} / ${0.42 * Math.abs(shade)})`;
    return element;
  }
}
