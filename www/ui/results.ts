// Shows what the core presents: the answer first, then its charts and tables.

import type { Card, CardRole, Chart, Presentation, Problem, Section, Table, Task, Warning } from "#core";
import { withLabels } from "../problem";
import { words } from "../words";
import { CardPanel } from "./card";
import { button, byId, type Child, fill, h, select, setAttributes, setText } from "./dom";
import { Figure } from "./figure";
import { Key } from "./key";
import { isAboutNewWork } from "./new-work";
import { Pinned } from "./pinned";
import { SectionPanel } from "./section";
import { TablePanel } from "./table";
import { onAppearanceChange } from "./theme";
import { saveWorkbook } from "./workbook";
import { Working } from "./working";

export class Results {
  readonly answer = h("div", { class: "answer" });
  readonly details = h("div", { class: "details" });
  /** A view that puts this in its page has the first section here, ahead of the inputs, and not among the details. */
  readonly firstSection = h("div", { class: "first-section" });
  readonly pinned = new Pinned();
  private presentation: Presentation | undefined;
  private readonly about = () => this.presentation?.about ?? "";
  // All are kept from one answer to the next, so that dragging a slider only redraws.
  private readonly sentence = h("h2", { class: "sentence", "aria-live": "polite" });
  private readonly key = new Key(words.whatFiguresMean);
  private readonly working = new Working();
  private readonly keyPanel = h("div", { class: "explanations" });
  private readonly actions = h("p", { class: "actions" });
  private readonly downloads = h(
    "p",
    { class: "actions downloads" },
    button(words.allTables, () => this.presentation && void saveWorkbook(this.presentation)),
  );
  private readonly context = h("p", { class: "context" });
  private readonly method = h("p", { class: "method" });
  private readonly contrast = h("p", { class: "contrast" });
  private readonly cards = h("div", { class: "cards" });
  private readonly cardPanels = new Map<CardRole, CardPanel>();
  private readonly figures = new Map<string, Figure>();
  private readonly tables = new Map<string, TablePanel>();
  private readonly choices = new Map<string, string>();
  private readonly sections = new Map<string, SectionPanel>();

  constructor(
    private readonly task: Task,
    private readonly onLink?: (link: string) => void,
  ) {
    onAppearanceChange(() => {
      for (const part of [...this.figures.values(), ...this.tables.values()]) part.draw();
    });
  }

  show(presentation: Presentation, ...actions: Child[]): void {
    this.presentation = presentation;
    fill(this.actions, ...actions);
    this.showAnswer(presentation);
    this.showSections(presentation.sections);
    this.setStale(false);
  }

  /** The charts and tables that a draft must hold. No draft will do if there are none, or a curve's values are listed. */
  get wantedOfDraft(): string[] | undefined {
    const parts = [...this.figures, ...this.tables];
    if (this.figures.size === 0 || parts.some(([, part]) => part.listsValues)) return undefined;
    return parts.filter(([, part]) => part.isInSight).map(([id]) => id);
  }

  /** Leaves the charts and tables that the draft lacks as they are, so the whole answer must follow. */
  showDraft(draft: Presentation): void {
    this.showAnswer(draft);
    for (const { charts, tables } of draft.sections) {
      for (const chart of charts) this.figures.get(chart.id)?.updateDraft(chart);
      for (const table of tables) this.tables.get(table.id)?.show(table);
    }
  }

  private showAnswer(presentation: Presentation): void {
    const { sentence, context, method, cards, key, contrast, warnings, working } = presentation;
    this.pinned.show(presentation);
    setText(this.sentence, sentence);
    setText(this.context, withLabels(context, this.task));
    setText(this.method, withLabels(method ?? "", this.task));
    setText(this.contrast, withLabels(contrast ?? "", this.task));
    fill(this.cards, ...cards.map((card) => this.card(card)));
    this.key.show(key);
    this.working.show(working);
    const hasWorking = working.length > 0;
    fill(
      this.keyPanel,
      hasWorking && this.working.button,
      this.key.button,
      this.key.list,
      hasWorking && this.working.element,
    );
    fill(
      this.answer,
      this.sentence,
      this.context,
      method && this.method,
      cards.length > 0 && this.cards,
      contrast && this.contrast,
      cards.length > 0 && this.keyPanel,
      warningList(
        warnings.filter((warning) => !isAboutNewWork(warning)),
        this.task,
      ),
      this.actions.hasChildNodes() && this.actions,
    );
  }

  /** No number stays on the page once it is no longer the answer to what the form says. */
  showProblem(problem: Problem, goToField: (() => void) | undefined): void {
    const lacksData = problem.code === "no-data";
    const message = h("p", {}, lacksData ? words.noData : withLabels(problem.message, this.task));
    const remedy = lacksData
      ? button(words.steps.chooseFiles, () => byId("file-input").click())
      : goToField && button(words.goToField, goToField);
    this.showInstead(h("div", { class: "problem", role: "alert" }, message, remedy));
    this.pinned.say(message.textContent ?? "");
  }

  showInstead(...content: Child[]): void {
    fill(this.answer, ...content);
    this.pinned.say("");
    this.showSections([]);
    this.setStale(false);
  }

  /** Dims an answer whose successor is on its way. */
  setStale(isStale: boolean): void {
    for (const element of [this.answer, this.firstSection, this.details, this.pinned.element])
      setAttributes(element, { "aria-busy": String(isStale) });
  }

  private showSections(sections: Section[]): void {
    const wanted = new Set(sections.flatMap((section) => section.charts.map((chart) => chart.id)));
    for (const [id, figure] of this.figures) {
      if (wanted.has(id)) continue;
      figure.dispose();
      this.figures.delete(id);
    }
    const shown = sections.map((section) => this.section(section));
    if (this.firstSection.parentElement) fill(this.firstSection, shown.shift());
    fill(this.details, ...shown, sections.some(({ tables }) => tables.length > 0) && this.downloads);
  }

  private card(card: Card): HTMLElement {
    const panel = this.cardPanels.get(card.role) ?? new CardPanel(card.role);
    this.cardPanels.set(card.role, panel);
    return panel.show(card);
  }

  private table(table: Table): HTMLElement {
    const panel = this.tables.get(table.id) ?? new TablePanel(this.task, this.about, this.onLink);
    this.tables.set(table.id, panel);
    return panel.show(table);
  }

  /** A menu of tables, and the one that is chosen. */
  private choice(section: Section, redraw: () => void): Child[] {
    const { id, tables } = section;
    const chosen = tables.find((table) => table.id === this.choices.get(id)) ?? tables[0];
    if (!chosen) return [];
    const onChange = (table: string) => {
      this.choices.set(id, table);
      redraw();
    };
    const options = tables.map((table): [string, string] => [table.id, table.title]);
    const menu = select(options, chosen.id, onChange, { id: `choice-${id}` });
    return [
      tables.length > 1 && h("p", { class: "stack choice-of-table" }, h("label", { class: "tick" }, words.show, menu)),
      this.table({ ...chosen, is_folded: false }),
    ];
  }

  private figure(chart: Chart): HTMLElement {
    this.figures.get(chart.id)?.update(chart);
    const figure = this.figures.get(chart.id) ?? new Figure(chart, this.about);
    this.figures.set(chart.id, figure);
    return figure.element;
  }

  private section(section: Section): HTMLElement {
    const panel = this.sections.get(section.id) ?? new SectionPanel(section);
    this.sections.set(section.id, panel);
    const figures = () => section.charts.map((chart) => this.figure(chart));
    return panel.show(section.is_folded, () =>
      section.is_choice
        ? [...this.choice(section, () => panel.draw()), ...figures()]
        : [...figures(), ...section.tables.map((table) => this.table(table))],
    );
  }
}

export function warningList(warnings: Warning[], task: Task): Child {
  const item = ({ code, message, serious }: Warning) =>
    h(
      "li",
      { class: serious ? "serious" : undefined, "data-warning": code },
      h("b", {}, serious ? words.warning : words.note),
      withLabels(message, task),
    );
  return warnings.length > 0 && h("ul", { class: "warnings" }, ...warnings.map(item));
}
