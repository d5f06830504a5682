// What the page needs of a view, and what a view may ask of the page.

import type { Job } from "#core";
import type { DataId } from "../data/content";
import type { RecentData } from "../data/recent-data";
import { type Child, h } from "../ui/dom";
import type { Results } from "../ui/results";

export interface View {
  readonly element: HTMLElement;
  /** What the view is showing; nothing for a view that is only text. */
  job(): Job | undefined;
  /** Shows a job, or else the view's worked example. */
  open(job: Job | undefined): void;
  /** Present in a view that has data. */
  readonly data?: {
    readonly dataId: DataId;
    prepare(job: Job, id?: DataId): Promise<void>;
  };
}

export interface Shell {
  readonly recentData: RecentData;
  /** Tells the page that the view's job has changed. */
  changed(): void;
  /** Opens a job in the view that it belongs to, or a view as it stands. */
  go(target: Job | "price" | "estimate", afterwards?: () => void): void;
}

interface Parts {
  inputs: Child[];
  /** Before the answer, and after the questions. */
  above?: Child[];
  below?: Child[];
  /** On a phone: whether the inputs come before the questions, because moving them is the point of the view. */
  isHandsOn?: boolean;
}

/** The answer comes first in the document, so it is first on a phone and for a screen reader. */
export function workbench(results: Results, { inputs, above = [], below = [], isHandsOn }: Parts): HTMLElement {
  const lead = h("div", { class: "lead" }, ...above, results.answer);
  const side = h("div", { class: "inputs" }, results.pinned.element, ...inputs, results.printedKey);
  const details = h("div", { class: "details" }, results.topics.element, ...below);
  return h(
    "div",
    { class: isHandsOn ? "workbench hands-on" : "workbench" },
    lead,
    ...(isHandsOn ? [side, details] : [details, side]),
  );
}
