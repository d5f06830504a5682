// Everything that the user has set and that acts on the answer, each with a way to take it back.

import { describeSettings } from "#core";
import { words } from "../words";
import { button, type Child, h } from "./dom";
import type { Form } from "./form";

export interface Removable {
  label: string;
  remove(): void;
}

/** Those of the form's settings that have these `names`. */
export function settingsGiven(form: Form, names: string[]): Removable[] {
  const { values } = form;
  // The data's panel shows the first two, and each question its own.
  const elsewhere = ["example", form.task === "fit" ? "bank" : "", ...form.questionNames];
  const given = describeSettings(form.task).filter(
    ({ name }) => names.includes(name) && values[name] && !elsewhere.includes(name),
  );
  return given.map(({ name, kind, words: { label } }) => {
    const choices = kind.type === "choice" || kind.type === "list" ? new Map(kind.of) : undefined;
    const text = values[name] ?? "";
    const value = choices ? words.list({ items: text.split(",").map((item) => choices.get(item) ?? item) }) : text;
    const remove = () => (name === "method" ? form.useMethod("robust") : form.update({ [name]: "" }));
    return { label: words.labelled({ label, value }), remove };
  });
}

export function saidList(items: Removable[]): Child {
  const item = ({ label, remove }: Removable) =>
    h("li", {}, label, button("×", remove, { class: "quiet", "aria-label": words.takeBack({ label }) }));
  const list = h("ul", {}, ...items.map(item));
  return items.length > 0 && h("div", { class: "said", "data-testid": "said" }, words.youSet, list);
}
