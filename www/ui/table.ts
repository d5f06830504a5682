// A table of results.

import type { Table } from "#core";
import { h, scrollable } from "./dom";

export function tablePanel(table: Table): HTMLElement {
  const alignments = table.columns.map((_, column) =>
    table.rows.some((row) => row[column]?.value !== undefined) ? "numeric" : undefined,
  );
  const head = h(
    "tr",
    {},
    ...table.columns.map((title, column) => h("th", { scope: "col", class: alignments[column] }, title)),
  );
  const rows = table.rows.map((row) =>
    h(
      "tr",
      {},
      ...row.map((cell, column) =>
        column === 0 ? h("th", { scope: "row" }, cell.text) : h("td", { class: alignments[column] }, cell.text),
      ),
    ),
  );
  return h(
    "div",
    { class: table.columns.length > 5 ? "panel wide" : "panel", "data-table": table.id },
    h("h4", {}, table.title),
    scrollable(table.title, h("table", {}, h("thead", {}, head), h("tbody", {}, ...rows))),
    table.note && h("p", { class: "note" }, table.note),
  );
}
