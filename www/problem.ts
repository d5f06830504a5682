// Errors as the core throws them, and their wording on the page.

import { describeSettings, type Problem, type Task } from "#core";
import { isProblem } from "./worker/serve";

export function asProblem(error: unknown): Problem {
  if (isProblem(error)) return error;
  const detail = error instanceof Error ? error.message : String(error);
  return {
    setting: undefined,
    message: `The calculation broke down (${detail}). Your inputs are intact: try again, or change them.`,
  };
}

/** The corrections to how a file is read, which are not settings of any task. */
export const READING_LABELS: Record<string, string> = {
  "date-order": "Date order",
  decimal: "Decimal mark",
  encoding: "Encoding",
  column: "Column",
  unit: "Multiplier",
  sheet: "Sheet",
};

const labels = new Map<Task, Map<string, string>>();

/** Messages name a setting as `name`; on the page that is its field's label. */
export function withLabels(message: string, task: Task): string {
  const known =
    labels.get(task) ??
    new Map(
      [...(task === "panel" ? describeSettings("sector") : []), ...describeSettings(task)].map(({ name, label }) => [
        name,
        label,
      ]),
    );
  labels.set(task, known);
  return message.replace(/`([^`]*)`/g, (_, name: string) => `“${known.get(name) ?? READING_LABELS[name] ?? name}”`);
}
