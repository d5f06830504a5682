// What stands between the user's files and an answer: a question that only the user can settle, or a refusal.

import type { Task } from "#core";
import { withLabels } from "../problem";
import { button, type Child, h } from "../ui/dom";
import { words } from "../words";
import type { Answer } from "./arrivals";
import { fileLabel, isAsked, PASTED, type Reading } from "./reading";

export function question({ entries }: Reading, isOneBank: boolean, answer: (answer: Answer) => void): HTMLElement {
  const [asked, earlier] = [entries.filter(isAsked), entries.filter((entry) => !isAsked(entry))];
  const namesake = asked.find(({ file }) => earlier.some((old) => old.file.name === file.name && file.name !== PASTED));
  const wording = isOneBank ? words.ofOneBank : words.ofManyBanks;
  return h(
    "div",
    { class: "question stack", role: "alert" },
    h("h2", { class: "sentence" }, wording.question),
    h("p", { class: "note" }, words.newFiles({ names: asked.map(({ file }) => fileLabel(file.name)) })),
    h(
      "p",
      { class: "actions" },
      button(wording.apart, () => answer("apart"), { class: "primary" }),
      button(words.keepTogether, () => answer("together")),
      namesake && button(words.replaceEarlier({ name: fileLabel(namesake.file.name) }), () => answer("replace")),
    ),
  );
}

const MOST_REFUSALS = 3;

export function refusals({ entries, preview }: Reading, task: Task, remove: (id: number) => void): Child[] {
  const refused = entries.flatMap((entry, k) => {
    const problem = preview.files[k]?.problem;
    return problem ? [{ entry, reason: withLabels(problem.message, task) }] : [];
  });
  return refused.slice(0, MOST_REFUSALS).map(({ entry, reason }) => {
    const name = fileLabel(entry.file.name);
    const drop = button(words.dropFile, () => remove(entry.id), { class: "quiet" });
    return h("p", { class: "refusal", "data-refused": entry.file.name }, words.refused({ name, reason }), " ", drop);
  });
}
