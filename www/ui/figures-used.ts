// The figures behind an answer. They unfold to the file and the column of each.

import type { FiguresShown } from "#core";
import { fill, h, setText } from "./dom";

export class FiguresUsed {
  private readonly line = h("span", {});
  private readonly sources = h("dl", {});
  private readonly fold = h("details", {});
  private readonly element = h("div", { class: "figures-used", "data-testid": "figures-used" });

  show({ line, sources }: FiguresShown): HTMLElement {
    setText(this.line, line);
    fill(this.sources, ...sources.flatMap(({ figure, place }) => [h("dt", {}, figure), h("dd", {}, place)]));
    if (sources.length > 0) fill(this.fold, h("summary", {}, this.line), this.sources);
    fill(this.element, sources.length > 0 ? this.fold : this.line);
    return this.element;
  }
}
