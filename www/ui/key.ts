// A list, shown on request, of what the figures beside it mean.

import { disclosure, fill, h } from "./dom";
import { explain } from "./glossary";

export class Key {
  readonly list = h("dl", { class: "help key", hidden: true });
  readonly button: HTMLButtonElement;
  private shown = "";

  constructor(label: string) {
    this.button = disclosure(label, this.list, { class: "quiet" });
  }

  show(headings: string[]): void {
    if (headings.join() === this.shown) return;
    this.shown = headings.join();
    const entries = explain(headings);
    this.button.hidden = entries.length === 0;
    fill(this.list, ...entries.flatMap(([term, text]) => [h("dt", {}, term), h("dd", {}, text)]));
  }
}
