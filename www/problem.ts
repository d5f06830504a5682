// Errors as the core throws them, and their wording on the page.

import { describeSettings, type Problem, type Task } from "#core";
import { DownloadFailed } from "./modules";
import { translation, words } from "./words";
import { isProblem } from "./worker/serve";

export function asProblem(error: unknown): Problem {
  if (isProblem(error)) return error;
  const detail = error instanceof Error ? error.message : String(error);
  if (error instanceof DownloadFailed)
    return { setting: undefined, code: "not-downloaded", message: words.notDownloaded({ detail }), fields: { detail } };
  return { setting: undefined, code: "broke-down", message: words.brokeDown({ detail }), fields: { detail } };
}

/** The corrections to how a file is read, which are not settings of any task. */
const correctionLabels: Record<string, string> = words.corrections;

const labels = new Map<Task, Map<string, string>>();

/** Messages name a setting as `name`; on the page that is its field's label. */
export function withLabels(message: string, task: Task): string {
  const known =
    labels.get(task) ??
    new Map(
      [
        ...(task === "panel" ? [...describeSettings("fund"), ...describeSettings("sector")] : []),
        ...describeSettings(task),
      ].map((setting) => [setting.name, setting.words.label]),
    );
  labels.set(task, known);
  return withQuotedNames(message, (name) => known.get(name) ?? correctionLabels[name] ?? name);
}

/** Puts each `name` of a message in the language's own quotation marks. */
export function withQuotedNames(message: string, labelOf = (name: string) => name): string {
  // Chinese sets a Latin name off with spaces, which its quotation marks do not need.
  return message.replace(translation ? / ?`([^`]*)` ?/g : /`([^`]*)`/g, (_, name: string) =>
    words.quoted({ name: labelOf(name) }),
  );
}
