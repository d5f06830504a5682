// One model's headline figures, in large type.

import type { Card, CardFigure, CardRole, Task } from "#core";
import { withLabels } from "../problem";
import { words } from "../words";
import { type Child, fill, h, setAttributes, setText } from "./dom";
import { tinted } from "./theme";

/** Scripts find a figure by this. */
export const markOf = (role: CardRole, { mark }: CardFigure) => (role === "headline" ? mark : `${role}-${mark}`);

class Quantity {
  private readonly element = h("div");
  private readonly term = h("dt");
  private readonly figure = h("dd");
  private readonly below = h("dd", { class: "interval" });
  private readonly number = h("span");
  private readonly unit = h("abbr", { title: words.bpInFull }, words.bp);
  private readonly rough = h("span", { class: "rough" });
  private readonly exact = h("span", { class: "exact" });
  private readonly range = h("span");
  private readonly pinned = h("span");
  private readonly baseline = h("span", { class: "exact" });

  show({ label, value, plain, interval, baseline, is_in_bp: isInBp, mark }: CardFigure, testId?: string): HTMLElement {
    setAttributes(this.number, { "data-testid": testId });
    setText(this.term, label);
    setText(this.number, value);
    setText(this.range, interval ?? "");
    if (plain) {
      setText(this.rough, plain);
      fill(this.exact, words.beforeExact, this.number);
    }
    if (baseline) {
      setAttributes(this.pinned, { "data-testid": `baseline-${mark}` });
      setText(this.pinned, baseline);
      fill(this.baseline, words.beforeBaseline, this.pinned, isInBp && ` ${words.bp}`);
    }

    fill(this.figure, plain ? this.rough : this.number, isInBp && this.unit);
    fill(this.below, plain && this.exact, interval && this.range, baseline && this.baseline);
    fill(this.element, this.term, this.figure, (plain || interval || baseline) && this.below);
    return this.element;
  }
}

export class CardPanel {
  private readonly element = h("div", { class: "card" });
  private readonly heading = h("h3");
  private readonly label = h("span", { class: "swatch" });
  private readonly badge = h("span", { class: "badge" }, words.doubtfulInBrief);
  private readonly head: HTMLElement;
  private readonly figures = h("dl");
  private readonly bill = h("p", { class: "bill" });
  private readonly verdict = h("p", { class: "verdict" });
  private readonly quantities: Quantity[] = [];

  constructor(
    private readonly task: Task,
    tools?: Child,
  ) {
    this.head = h("div", { class: "panel-head" }, this.heading, tools);
  }

  /** `elsewhere` is a figure whose mark another element has. */
  show(card: Card, elsewhere?: CardFigure): HTMLElement {
    setText(this.label, card.label);
    setText(this.bill, card.bill ?? "");
    setText(this.verdict, withLabels(card.verdict ?? "", this.task));
    // Only the headline is offered for use.
    fill(this.heading, this.label, card.is_doubtful && card.role === "headline" && this.badge);

    const figures = card.figures.map((figure, place) => {
      this.quantities[place] ??= new Quantity();
      return this.quantities[place].show(figure, figure === elsewhere ? undefined : markOf(card.role, figure));
    });
    fill(this.figures, ...figures);
    fill(this.element, this.head, this.figures, card.bill && this.bill, card.verdict && this.verdict);
    return tinted(this.element, card.tone);
  }
}
