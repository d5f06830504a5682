// The cells of a table. They are kept from one answer to the next, so the browser restyles only what has changed.

import type { Cell, Task } from "#core";
import { withLabels } from "../problem";
import { words } from "../words";
import { button, fill, h, setAttributes, setText } from "./dom";

const SHORT_HEADING = 16;
const ISO_DATE = /^\d{4}-\d\d-\d\d$/;

/** Gives `parent` one child for each item, keeping those that it has. */
function mirror<Item>(
  parent: HTMLElement,
  items: Item[],
  make: (index: number) => HTMLElement,
  show: (child: HTMLElement, item: Item, index: number) => void,
): void {
  while (parent.childElementCount > items.length) parent.lastElementChild?.remove();
  let kept = parent.firstElementChild;
  for (const [index, item] of items.entries()) {
    show(kept instanceof HTMLElement ? kept : parent.appendChild(make(index)), item, index);
    kept = kept?.nextElementSibling ?? null;
  }
}

export class Grid {
  readonly element = h("table");
  private readonly headings = h("tr");
  private readonly head = h("thead", {}, this.headings);
  private readonly body = h("tbody");
  private readonly foot = h("tfoot");

  constructor(
    private readonly task: Task,
    private readonly onLink?: (link: string) => void,
  ) {}

  /** The first cell of each row is its heading. */
  show(headings: string[], rows: Cell[][], summary: Cell[][]): HTMLElement {
    const alignments = headings.map((_, k) =>
      rows.some((row) => row[k]?.value !== undefined) ? "numeric" : undefined,
    );
    const showHeading = (element: HTMLElement, text: string, k: number) => {
      setAttributes(element, {
        class: [alignments[k], ISO_DATE.test(text) && "short"].filter(Boolean).join(" ") || undefined,
      });
      const [first = "", second] = text.split("\n");
      if (second === undefined) setText(element, first);
      else fill(element, first, " ", h("small", {}, second));
    };
    const newCell = (k: number) => (k === 0 ? h("th", { scope: "row" }) : h("td"));
    const showRow = (line: HTMLElement, row: Cell[]) =>
      mirror(line, row, newCell, (element, cell, k) =>
        k === 0 ? this.showRowHeading(element, cell, alignments[k]) : this.showCell(element, cell, alignments[k]),
      );
    mirror(this.headings, headings, () => h("th", { scope: "col" }), showHeading);
    mirror(this.body, rows, () => h("tr"), showRow);
    mirror(this.foot, summary, () => h("tr"), showRow);
    fill(this.element, this.head, this.body, summary.length > 0 && this.foot);
    return this.element;
  }

  private textOf({ text, value, plain, short, is_doubtful: isDoubtful }: Cell): string {
    return `${value === undefined ? (plain ?? withLabels(text, this.task)) : (plain ?? (short ?? text).replace(/^-/, "−"))}${isDoubtful ? "*" : ""}`;
  }

  private showRowHeading(element: HTMLElement, cell: Cell, alignment: string | undefined): void {
    const text = this.textOf(cell);
    setAttributes(element, { class: alignment ?? (text.length <= SHORT_HEADING && "short") });
    setText(element, text);
  }

  private showCell(element: HTMLElement, cell: Cell, alignment: string | undefined): void {
    const [{ value, shade, link, remark }, text] = [cell, this.textOf(cell)];
    const exactly = (cell.plain ?? cell.short) && words.exactly({ value: cell.text });
    const title = [exactly, remark && withLabels(remark, this.task)].filter(Boolean).join("\n") || undefined;
    setAttributes(element, {
      class: value === undefined && remark ? "reason" : cell.plain && value !== undefined ? "numeric tiny" : alignment,
      title,
    });
    if (shade === undefined) element.removeAttribute("style");
    else element.style.background = `rgb(${shade < 0 ? "0 114 178" : "230 159 0"} / ${0.42 * Math.abs(shade)})`;
    if (link === undefined || !this.onLink) setText(element, text);
    else element.replaceChildren(button(text, () => this.onLink?.(link), { class: "cell" }));
  }
}
