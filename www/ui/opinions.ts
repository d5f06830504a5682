// Second opinions: one line, which grows into a comparison on request.

import type { Card, CardRole, Presentation, Task } from "#core";
import { withLabels } from "../problem";
import { words } from "../words";
import { CardPanel, markOf } from "./card";
import { type Child, disclosure, fill, h, setAttributes, setText } from "./dom";
import { tinted } from "./theme";

class Opinion {
  readonly card: CardPanel;
  private readonly element = h("span", { class: "opinion" });
  private readonly label = h("span", { class: "swatch" });
  private readonly value = h("b");
  private readonly unit = h("span");

  constructor(task: Task) {
    this.card = new CardPanel(task);
  }

  /** A figure that cannot be relied on is left for the comparison, where its reason stands beside it. */
  inBrief({ role, label, tone, figures: [figure] }: Card, isShown: boolean): HTMLElement {
    setText(this.label, label);
    setText(this.value, (isShown && (figure?.plain ?? figure?.value)) || "");
    setText(this.unit, isShown ? (figure?.is_in_bp ? words.bp : "") : words.noReliableFigure);
    setAttributes(this.value, { "data-testid": isShown && figure && !figure.plain && markOf(role, figure) });
    fill(this.element, this.label, this.value, this.unit);
    return tinted(this.element, tone);
  }
}

export class Opinions {
  onOpen: (() => void) | undefined;
  private readonly line = h("p", { class: "opinions" });
  private readonly title = h("span", { class: "note" }, words.secondOpinion);
  private readonly cards = h("div", { class: "cards" });
  private readonly contrast = h("p", { class: "contrast" });
  private readonly comparison = h("div", { class: "comparison", hidden: true }, this.cards, this.contrast);
  private readonly button = disclosure(words.compare, this.comparison, { class: "quiet" }, () => {
    if (this.isOpen) this.onOpen?.();
  });
  private readonly element = h("div", {}, this.line, this.comparison);
  private readonly opinions = new Map<CardRole, Opinion>();

  constructor(private readonly task: Task) {}

  get isOpen(): boolean {
    return !this.comparison.hidden;
  }

  show({ cards: [headline, ...others], contrast }: Presentation): Child {
    if (others.length === 0) return undefined;
    const shown = others.map((card) => {
      const opinion = this.opinions.get(card.role) ?? new Opinion(this.task);
      this.opinions.set(card.role, opinion);

      const isInLine = !card.is_doubtful || Boolean(headline?.is_doubtful && card.role === "beside");
      const inLine = isInLine && !card.figures[0]?.plain ? card.figures[0] : undefined;
      return [opinion.inBrief(card, isInLine), opinion.card.show(card, inLine)];
    });
    setText(this.contrast, withLabels(contrast ?? "", this.task));
    fill(this.line, this.title, ...shown.map(([brief]) => brief), this.button);
    fill(this.cards, ...shown.map(([, card]) => card));
    return this.element;
  }
}
