// Methods: the manual's page on the models, which the build puts in a template.

import { button, byId, h } from "../ui/dom";
import { translation, words } from "../words";
import { publishedTable } from "./published";
import type { View } from "./view";

export class MethodsView implements View {
  readonly element = h("article", { class: "prose" });

  job(): undefined {}

  open(): void {
    // Both come from the build, never from the user.
    this.element.innerHTML = translation?.methods ?? byId("methods").innerHTML;
    const sources = [...this.element.querySelectorAll("h3")].at(-1);
    sources?.before(h("h3", {}, words.published), publishedTable());

    const headings = [...this.element.querySelectorAll("h3")];
    this.element.querySelector("table")?.parentElement?.before(contents(headings));
  }
}

/** They are buttons, because the address holds the user's work. */
function contents(headings: HTMLElement[]): HTMLElement {
  const entry = (heading: HTMLElement) => {
    const goThere = () => {
      heading.tabIndex = -1;
      heading.focus({ preventScroll: true });
      heading.scrollIntoView();
    };
    return h("li", {}, button(heading.textContent ?? "", goThere));
  };
  return h("ul", { class: "contents", "aria-label": words.contents }, ...headings.map(entry));
}
