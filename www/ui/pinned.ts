// The answer in one line. On a phone it stays above the inputs as they scroll.

import type { Presentation } from "#core";
import { words } from "../words";
import { fill, h, setAttributes, setText } from "./dom";

export class Pinned {
  /** It only repeats the answer, which a screen reader has already been told. */
  readonly element = h("p", { class: "pinned", "aria-hidden": "true", hidden: true });
  private readonly premium = h("b", { "data-testid": "pinned-premium" });
  private readonly probability = h("b");
  private readonly figures = [
    h("span", {}, h("small", {}, words.premium), this.premium, ` ${words.bp}`),
    h("span", {}, h("small", {}, words.defaultProbability), this.probability),
  ];
  private readonly badge = h("span", { class: "badge" }, words.doubtfulInBrief);
  private readonly text = h("span", { class: "line" });

  show({ cards: [card], sentence }: Presentation): void {
    const [premium, probability] = card?.figures ?? [];
    if (premium?.mark === "premium-bp" && probability?.mark === "default-probability") {
      setText(this.premium, premium.plain ?? premium.value);
      setText(this.probability, probability.plain ?? probability.value);
      fill(this.element, ...this.figures, card?.is_doubtful && this.badge);
      setAttributes(this.element, { hidden: false });
    } else this.say(sentence);
  }

  say(text: string): void {
    // The style sheet shows it, so that a search of the page does not find it twice.
    setAttributes(this.text, { "data-text": text });
    fill(this.element, this.text);
    setAttributes(this.element, { hidden: text === "" });
  }
}
