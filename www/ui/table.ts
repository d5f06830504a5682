// A table of results, a page at a time, with its downloads.

import type { Cell, Table, Task } from "#core";
import { tableCsv, tableLatex } from "#fitter";
import { withLabels } from "../problem";
import { withWholeCore } from "../whole-core";
import { words } from "../words";
import { button, fill, h, scrollable, setAttributes, setText } from "./dom";
import { download } from "./download";
import { Grid } from "./grid";
import { Key } from "./key";
import { menu } from "./menu";
import { isInSight, watchSight } from "./sight";
import { isPrinting } from "./theme";

const PAGE_ROWS = 50;
/** In digits, across a portrait page. */
const PAPER_WIDTH = 96;
/** Longer text wraps. */
const WIDEST_COLUMN = 20;

/** Without this mark Excel takes UTF-8 for the system's own encoding. */
export const saveCsv = (name: string, csv: string) => download(`${name}.csv`, `\ufeff${csv}`, "text/csv");

/** The columns in sets that each fit the paper, and each begin with the rows' headings. */
function columnSetsForPaper({ columns, rows }: Table): number[][] {
  const widths = columns.map((title, column) => {
    const texts = [...title.split(/\s/), ...rows.map((row) => row[column]?.text ?? "")];
    return (
      3 +
      Math.min(
        WIDEST_COLUMN,
        texts.reduce((most, text) => Math.max(most, text.length), 0),
      )
    );
  });
  const fits = (set: number[]) => set.reduce((sum, each) => sum + (widths[each] ?? 0), 0) <= PAPER_WIDTH;
  // A bank may have a row for each period.
  const banks = new Set(rows.map((row) => row[0]?.text));
  const headings = banks.size < rows.length && rows.every((row) => row[1]?.value === undefined) ? [0, 1] : [0];
  // A heading that comes several times, such as a rank, means something only beside the column before it.
  const groups: number[][] = [];
  for (const [column, title] of [...columns.entries()].slice(headings.length)) {
    const group = columns.indexOf(title) !== columns.lastIndexOf(title) && groups.at(-1);
    if (group && fits([...headings, ...group, column])) group.push(column);
    else groups.push([column]);
  }
  const sets = [headings];
  for (const group of groups) {
    const set = [...(sets.at(-1) ?? []), ...group];
    if (fits(set)) sets[sets.length - 1] = set;
    else sets.push([...headings, ...group]);
  }
  return sets;
}

/** Whether a row's figures would not fit in half the page. */
const isLong = (row: Cell[]) =>
  row.reduce((sum, { text, value }) => sum + (value === undefined ? 0 : text.length), 0) > 40;

export class TablePanel {
  private readonly title = h("h4");
  /** Kept from one table to the next, so that it stays where it was scrolled to. */
  private readonly body = scrollable("");
  private readonly key = new Key(words.key);
  private readonly note = h("p", { class: "note" });
  private readonly position = h("span", { class: "note", role: "status" });
  private readonly unfold = button(words.show, () => this.toggle(), { class: "quiet" });
  private readonly pager: HTMLElement;
  private readonly element: HTMLElement;
  private readonly grid: Grid;
  private table: Table | undefined;
  private page = 0;
  /** The column that it was last scrolled to. After that the user's own scrolling stands. */
  private revealed: number | undefined;
  private isUnfolded = false;

  constructor(
    private readonly task: Task,
    /** What a saved copy says of itself. */
    about: () => string,
    private readonly onLink?: (link: string) => void,
  ) {
    this.grid = new Grid(task, onLink);
    const save = (write: (table: Table) => void) => () => withWholeCore(() => this.table && write(this.table));
    const downloads = () => [
      button(
        "CSV",
        save((table) => saveCsv(table.id, tableCsv(table, about()))),
      ),
      button(
        "LaTeX",
        save((table) => download(`${table.id}.tex`, tableLatex(table, about()), "application/x-tex")),
      ),
    ];
    const turn = (label: string, pages: number) => button(label, () => this.turn(pages), { class: "quiet" });
    this.pager = h("p", { class: "actions pager" }, this.position, turn(words.previous, -1), turn(words.next, 1));
    const head = h(
      "div",
      { class: "panel-head" },
      this.title,
      h("span", { class: "tools" }, this.unfold, this.key.button, menu(words.download, downloads, "quiet")),
    );
    this.element = h("div", {}, head, this.key.list, this.body, this.pager, this.note);
    watchSight(this.body);
  }

  /** Whether it is a folded one that the user has opened. */
  get listsValues(): boolean {
    return this.isUnfolded && this.element.isConnected;
  }

  /** A folded table is not. */
  get isInSight(): boolean {
    return isInSight(this.body);
  }

  show(table: Table): HTMLElement {
    this.table = table;
    const isWide = table.is_wide || table.columns.length > 5 || table.rows.some(isLong);
    setAttributes(this.element, { class: isWide ? "panel wide" : "panel", "data-table": table.id });
    setText(this.title, table.title);
    setText(this.note, withLabels(table.note, this.task));
    this.key.show(table.key);
    this.draw();
    const { lead_column: lead } = table;
    // By then it is in the page.
    if (lead !== undefined && lead !== this.revealed) queueMicrotask(() => this.reveal(lead));
    return this.element;
  }

  /** It scrolls by whole columns, since a figure whose first digits were hidden would be misread. */
  private reveal(column: number): void {
    const [names, ...periods] = [...this.body.querySelectorAll("thead th")].map((cell) => cell.getBoundingClientRect());
    const wanted = periods[column - 1];
    if (!names || !wanted) return;
    this.revealed = column;
    const room = this.body.clientWidth - names.width;
    const first = periods.find(({ left }) => wanted.right - left <= room) ?? wanted;
    this.body.scrollLeft += Math.min(first.left, wanted.left) - names.right;
  }

  /** The screen has one page of rows, which scrolls. Paper has them all, a few columns at a time. */
  draw(): void {
    if (!this.table) return;
    const { title, columns, is_folded: isFoldable, summary_rows: summaryRows } = this.table;
    const rows = this.table.rows.slice(0, this.table.rows.length - summaryRows);
    const isShown = !isFoldable || this.isUnfolded;
    setAttributes(this.unfold, { hidden: !isFoldable });
    setText(this.unfold, isShown ? words.hide : words.show);
    const isPaged = isShown && !isPrinting && rows.length > PAGE_ROWS;
    setAttributes(this.pager, { hidden: !isPaged });
    this.page = Math.max(0, Math.min(this.page, Math.ceil(rows.length / PAGE_ROWS) - 1));
    const first = this.page * PAGE_ROWS;
    const shown = isPrinting ? rows : rows.slice(first, first + PAGE_ROWS);
    if (isPaged)
      setText(this.position, words.rows({ first: first + 1, last: first + shown.length, total: rows.length }));

    const summary = this.table.rows.slice(rows.length);
    const part = (set: number[]) => {
      const within = <Item>(row: Item[]) => row.filter((_, column) => set.includes(column));
      return new Grid(this.task, this.onLink).show(within(columns), shown.map(within), summary.map(within));
    };
    setAttributes(this.body, { hidden: !isShown, "aria-label": title });
    if (!isShown) fill(this.body);
    else if (isPrinting) fill(this.body, ...columnSetsForPaper(this.table).map(part));
    else fill(this.body, this.grid.show(columns, shown, summary));
  }

  private toggle(): void {
    this.isUnfolded = !this.isUnfolded;
    this.draw();
  }

  private turn(pages: number): void {
    this.page += pages;
    this.draw();
  }
}
