// Which topics of a view are open. It outlasts a reload, but not the tab.

import type { Task, Topic } from "#core";

const KEY = "backstop topics";
const VERSION = 1;

type Stored = Partial<Record<Task, Topic[]>>;

function stored(): Stored {
  try {
    const { version, open } = JSON.parse(sessionStorage.getItem(KEY) ?? "{}");
    return version === VERSION ? open : {};
  } catch {
    return {};
  }
}

export const openTopics = (task: Task) => new Set(stored()[task]);

let isForgotten = false;

export function keepOpenTopics(task: Task, topics: Set<Topic>): void {
  const open = { ...stored(), [task]: [...topics] };
  try {
    if (!isForgotten) sessionStorage.setItem(KEY, JSON.stringify({ version: VERSION, open }));
  } catch {
    // With storage blocked, a reload closes them.
  }
}

export function forgetOpenTopics(): void {
  isForgotten = true;
  try {
    sessionStorage.removeItem(KEY);
  } catch {
    // Storage that is blocked holds nothing.
  }
}
