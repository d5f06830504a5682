// Warnings and notes, as a list.

import type { Task, Warning } from "#core";
import { withLabels } from "../problem";
import { words } from "../words";
import { type Child, h } from "./dom";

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
