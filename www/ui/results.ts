// Shows what the core presents: a sentence, one card and one picture, and the rest on request.

import type { Presentation, Problem, Section, Task, Warning } from "#core";
import { withLabels } from "../problem";
import { words } from "../words";
import { CardPanel } from "./card";
import { button, byId, type Child, fill, h, keepingFocus, setAttributes, setText } from "./dom";
import { FiguresUsed } from "./figures-used";
import type { Form } from "./form";
import { Key } from "./key";
import { menu } from "./menu";
import { Opinions } from "./opinions";
import { Panels } from "./panels";
import { Pinned } from "./pinned";
import { type Removable, saidList, settingsGiven } from "./said";
import { Topics } from "./topics";
import { warningList } from "./warnings";
import { saveWorkbook } from "./workbook";
import { Working } from "./working";

export class Results {
  readonly answer = h("div", { class: "answer" });
  readonly picture = h("div", { class: "picture" });
  readonly belowPicture = h("div", { class: "below-picture" });
  /** What the warnings advise, as buttons. */
  readonly remedies = h("p", { class: "actions" });
  /** The key again, for a printed briefing. */
  readonly printedKey = h("div", { class: "print-only" });
  readonly pinned = new Pinned();
  readonly panels: Panels;
  readonly topics: Topics;
  readonly opinions: Opinions;
  /** What the card's menu offers beside the workbook. */
  downloads: () => Child[] = () => [];

  /** In a view that has data: what the user said of it besides the settings, which are then listed too. */
  said: (() => Removable[]) | undefined;

  private presentation: Presentation | undefined;
  /** Sections that are worked out apart from the answer, by where they come from. */
  private readonly added = new Map<string, Section[]>();
  private readonly sentence = h("h2", { class: "sentence", "aria-live": "polite" });
  private readonly card: CardPanel;
  private readonly pictureColumn = h("div", { class: "picture-column" }, this.picture, this.belowPicture);
  private readonly opening = h("div", { class: "opening" });
  private readonly remark = h("p", { class: "remark" });
  private readonly figuresUsed = new FiguresUsed();
  private readonly done = h("p", { class: "done", "data-testid": "remedies" });
  private readonly context = h("p", { class: "context" });
  private readonly method = h("p", { class: "method" });
  private readonly key = new Key(words.whatFiguresMean);
  private readonly keyOnPaper = new Key("");
  private readonly working = new Working();
  private readonly explanations = h("div", { class: "explanations" });
  private readonly actions = h("p", { class: "actions" });

  constructor(
    private readonly task: Task,
    private readonly form: Form,
    onLink?: (link: string) => void,
  ) {
    this.card = new CardPanel(
      task,
      menu(words.download, () => this.downloadItems(), "quiet"),
    );
    this.panels = new Panels(task, () => this.presentation?.about ?? "", onLink);
    this.topics = new Topics(task, form, this.panels);
    this.opinions = new Opinions(task);
    this.keyOnPaper.list.hidden = false;
  }

  show(presentation: Presentation, ...actions: Child[]): void {
    this.presentation = presentation;
    fill(this.actions, ...actions);
    this.showAnswer(presentation);
    this.showSections();
    this.keyOnPaper.show(presentation.key);
    fill(this.printedKey, this.keyOnPaper.list);
    this.setStale(false);
  }

  /** Replaces the sections that last came from `source`. */
  add(source: string, sections: Section[]): void {
    this.added.set(source, sections);
    this.showSections();
  }

  /** Leaves the charts and tables that the draft lacks as they are, so the whole answer must follow. */
  showDraft(draft: Presentation): void {
    this.showAnswer(draft);
    this.panels.showDraft(draft.sections);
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
    this.presentation = undefined;
    this.added.clear();
    fill(this.answer, ...content);
    fill(this.printedKey);
    this.pinned.say("");
    this.showSections();
    this.setStale(false);
  }

  /** Dims an answer whose successor is on its way. */
  setStale(isStale: boolean): void {
    for (const element of [this.answer, this.topics.element, this.pinned.element])
      setAttributes(element, { "aria-busy": String(isStale) });
  }

  private get sections(): Section[] {
    return this.presentation ? [...this.presentation.sections, ...[...this.added.values()].flat()] : [];
  }

  private downloadItems(): Child[] {
    const save = () => this.presentation && void saveWorkbook(this.sections, this.presentation.about);
    return [button(words.allTables, save), ...this.downloads()];
  }

  private showAnswer(presentation: Presentation): void {
    const { sentence, context, method, remark, cards, key, working } = presentation;
    this.pinned.show(presentation);
    setText(this.sentence, sentence);
    setText(this.remark, withLabels(remark ?? "", this.task));
    setText(this.done, presentation.remedies ?? "");
    setText(this.context, withLabels(context, this.task));
    setText(this.method, withLabels(method ?? "", this.task));
    fill(this.opening, cards[0] && this.card.show(cards[0]), this.pictureColumn);

    this.key.show(key);
    this.working.show(working);
    const [button, steps] = working.length > 0 ? [this.working.button, this.working.element] : [];
    fill(this.explanations, button, this.key.button, this.key.list, steps);

    const isEarlier = ({ code }: Warning) => code === "earlier-method";
    const [earlier, warnings] = [
      presentation.warnings.find(isEarlier),
      presentation.warnings.filter((it) => !isEarlier(it)),
    ];
    const listOf = (isSerious: boolean) =>
      warningList(
        warnings.filter(({ serious }) => serious === isSerious),
        this.task,
      );
    fill(
      this.answer,
      this.sentence,
      earlier && this.offerCurrentMethod(earlier),
      listOf(true),
      this.remedies.hasChildNodes() && this.remedies,
      this.opening,
      this.opinions.show(presentation),
      presentation.figures_used && this.figuresUsed.show(presentation.figures_used),
      this.said && saidList([...settingsGiven(this.form, presentation.settings), ...this.said()]),
      presentation.remedies && this.done,
      remark && this.remark,
      this.context,
      method && this.method,
      listOf(false),
      this.explanations,
      this.actions.hasChildNodes() && this.actions,
    );
  }

  private offerCurrentMethod({ code }: Warning): HTMLElement {
    const line = this.form.values.upgraded === "printed-likelihood" ? words.printedLikelihood : words.earlierMethod;
    const use = button(words.useCurrentMethod, () => this.form.useMethod("robust"));
    return h("p", { class: "actions note", "data-warning": code }, line, use);
  }

  private showSections(): void {
    const { sections } = this;
    const pictures = sections.filter(({ topic }) => topic === "picture");
    this.panels.keepOnly(sections);
    const draw = () =>
      keepingFocus(() => fill(this.picture, ...pictures.flatMap((it) => this.panels.pictures(it, draw))));
    draw();
    this.topics.show(this.presentation && sections);
  }
}
