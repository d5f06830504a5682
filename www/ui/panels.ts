// The charts and tables of a view. All are kept from one answer to the next, so that dragging a slider only redraws.

import type { Chart, Section, Table, Task } from "#core";
import { withLabels } from "../problem";
import { words } from "../words";
import { type Child, fill, h, keepingFocus, select, setText } from "./dom";
import { Figure, type Picker } from "./figure";
import { TablePanel } from "./table";
import { onAppearanceChange } from "./theme";

interface Parts {
  element: HTMLElement;
  title: HTMLElement;
  lead: HTMLElement;
  grid: HTMLElement;
}

export class Panels {
  /** By the id of the chart on which a point can be chosen. */
  readonly pickers = new Map<string, Picker>();
  private readonly figures = new Map<string, Figure>();
  private readonly tables = new Map<string, TablePanel>();
  private readonly sections = new Map<string, Parts>();
  private readonly choices = new Map<string, string>();
  private redrawPictures = (_chart: string) => {};
  private readonly chartSwitch = select(Object.entries(words.charts), "premium", (id) => this.redrawPictures(id), {
    "aria-label": words.chartOf,
  });

  constructor(
    private readonly task: Task,
    private readonly about: () => string,
    private readonly onLink?: (link: string) => void,
  ) {
    onAppearanceChange(() => {
      for (const part of [...this.figures.values(), ...this.tables.values()]) part.draw();
    });
  }

  /** The charts and tables that a draft must hold. No draft will do if there are none, or a curve's values are listed. */
  get wantedOfDraft(): string[] | undefined {
    const parts = [...this.figures, ...this.tables];
    if (this.figures.size === 0 || parts.some(([, part]) => part.listsValues)) return undefined;
    return parts.filter(([, part]) => part.isInSight).map(([id]) => id);
  }

  /** Leaves the charts and tables that the draft lacks as they are. */
  showDraft(sections: Section[]): void {
    for (const section of sections) {
      const lead = section.lead && this.sections.get(keyOf(section))?.lead;
      if (lead) setText(lead, withLabels(section.lead ?? "", this.task));
      for (const chart of section.charts) this.figures.get(chart.id)?.updateDraft(chart);
      for (const table of section.tables) this.tables.get(table.id)?.show(table);
    }
  }

  /** Lets go of the charts that no section has any more. */
  keepOnly(sections: Section[]): void {
    const wanted = new Set(sections.flatMap((section) => section.charts.map((chart) => chart.id)));
    for (const [id, figure] of this.figures) {
      if (wanted.has(id)) continue;
      figure.dispose();
      this.figures.delete(id);
    }
  }

  section(section: Section, isTitled: boolean): HTMLElement {
    const parts = this.sections.get(keyOf(section)) ?? {
      element: h("section", { "data-section": section.id }),
      title: h("h4", { class: "section-title" }),
      lead: h("p", { class: "finding", "aria-live": "polite" }),
      grid: h("div", { class: "panels" }),
    };
    this.sections.set(keyOf(section), parts);

    const draw = () => keepingFocus(() => fill(parts.grid, ...this.contents(section, draw)));
    draw();
    setText(parts.title, section.title);
    setText(parts.lead, withLabels(section.lead ?? "", this.task));
    fill(parts.element, isTitled && parts.title, section.lead && parts.lead, parts.grid);
    return parts.element;
  }

  /** The charts beside the answer. Of a choice, it is the one that its switch is set to. */
  pictures({ id, charts, is_choice: isChoice }: Section, redraw: () => void): HTMLElement[] {
    const chosen = isChoice && (charts.find((chart) => chart.id === this.choices.get(id)) ?? charts[0]);
    if (!chosen) return charts.map((chart) => this.figure(chart));

    this.redrawPictures = (chart) => {
      this.choices.set(id, chart);
      redraw();
      this.chartSwitch.focus();
    };
    const element = this.figure(chosen);
    this.figures.get(chosen.id)?.holdSwitch(this.chartSwitch);
    return [element];
  }

  private figure(chart: Chart): HTMLElement {
    this.figures.get(chart.id)?.update(chart);
    const figure = this.figures.get(chart.id) ?? new Figure(chart, this.about, this.pickers.get(chart.id));
    this.figures.set(chart.id, figure);
    return figure.element;
  }

  private table(table: Table): HTMLElement {
    const panel = this.tables.get(table.id) ?? new TablePanel(this.task, this.about, this.onLink);
    this.tables.set(table.id, panel);
    return panel.show(table);
  }

  private contents(section: Section, redraw: () => void): Child[] {
    const { id, charts, tables } = section;
    const chosen = section.is_choice && (tables.find((table) => table.id === this.choices.get(id)) ?? tables[0]);
    if (!chosen) return [...charts.map((chart) => this.figure(chart)), ...tables.map((table) => this.table(table))];

    const onChange = (table: string) => {
      this.choices.set(id, table);
      redraw();
    };
    const options = tables.map((table): [string, string] => [table.id, table.title]);
    const menu = select(options, chosen.id, onChange, { id: `choice-${id}` });
    return [
      tables.length > 1 && h("p", { class: "stack choice-of-table" }, h("label", { class: "tick" }, words.show, menu)),
      this.table({ ...chosen, is_folded: false }),
      ...charts.filter(({ table }) => (table ?? chosen.id) === chosen.id).map((chart) => this.figure(chart)),
    ];
  }
}

const keyOf = ({ topic, id }: Section) => `${topic} ${id}`;
