// Messages about the page as a whole, such as a damaged link.

import { button, byId, fill, h } from "./dom";

export function notify(title: string, messages: string[] = []): void {
  const list = messages.length > 0 && h("ul", {}, ...messages.map((message) => h("li", {}, message)));
  fill(
    byId("notices"),
    h("div", { class: "notice" }, h("div", {}, h("b", {}, title), list), button("Dismiss", clearNotices)),
  );
}

export function clearNotices(): void {
  fill(byId("notices"));
}
