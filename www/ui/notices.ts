// Messages about the page as a whole, such as a damaged link or the point of an example.

import { words } from "../words";
import { button, byId, type Child, fill, h } from "./dom";

function post(kind: string, title: string, body: Child, actions: Child[]): void {
  const offers = actions.some(Boolean) && h("div", { class: "actions" }, ...actions);
  const text = h("div", {}, h("b", {}, title), body, offers);
  fill(
    byId("notices"),
    h("div", { class: `notice ${kind}` }, button(words.dismiss, clearNotices, { class: "quiet" }), text),
  );
}

export function notify(title: string, messages: string[] = [], actions: Child[] = []): void {
  const list = messages.length > 0 && h("ul", {}, ...messages.map((message) => h("li", {}, message)));
  post("caution", title, list, actions);
  // What was pressed may be far down the page.
  if (actions.some(Boolean)) byId("notices").scrollIntoView({ block: "nearest" });
}

export function teach(title: string, text: string, ...actions: Child[]): void {
  post("lesson", title, h("p", {}, text), actions);
}

export function clearNotices(): void {
  fill(byId("notices"));
}
