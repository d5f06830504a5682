// The data that a view can show: the user's own files, or what a link, a scenario file or a panel's cell opened.
//
// Opening one never displaces the other, and each keeps the settings that describe it.

import type { Settings } from "../ui/form";

/** "none" is a link that came without its data, and must not be answered with anyone else's. */
export type Source = "own" | "opened" | "none";

/** What a history entry records of its data: "own", "none", or a fingerprint of opened data. */
export type Mark = string;

/** Settings that are true of particular data, and would distort any other. */
const ABOUT_THE_DATA = ["bank", "debt", "shares", "rate", "from", "to", "debt-unit", "leave-out", "seed"];

/** How far back the history can find opened data again. */
const MOST_REMEMBERED = 20;

export const aboutTheData = (settings: Settings): Settings =>
  Object.fromEntries(ABOUT_THE_DATA.map((name) => [name, settings[name] ?? ""]));

export class Sources {
  shown: Source = "own";
  /** Each as tidy CSV. */
  readonly data: Partial<Record<Source, string>> = {};
  readonly settings: Partial<Record<Source, Settings>> = {};
  private readonly remembered = new Map<Mark, string>();
  private openedMark: Mark = "none";

  get tidy(): string | undefined {
    return this.data[this.shown];
  }

  get mark(): Mark {
    return this.shown === "opened" ? this.openedMark : this.shown;
  }

  open(tidy: string): void {
    this.shown = tidy === this.data.own ? "own" : "opened";
    if (this.shown === "own") return;
    this.data.opened = tidy;
    this.openedMark = fingerprint(tidy);
    this.remembered.delete(this.openedMark);
    this.remembered.set(this.openedMark, tidy);
    for (const mark of [...this.remembered.keys()].slice(0, -MOST_REMEMBERED)) this.remembered.delete(mark);
  }

  /** Shows the data that a history entry had, or none if that is gone. */
  returnTo(mark: Mark): void {
    const tidy = this.remembered.get(mark);
    if (tidy !== undefined) this.open(tidy);
    else this.shown = mark === "own" ? "own" : "none";
  }
}

/** The length and the FNV-1a hash. `crypto.subtle` is missing on plain HTTP, and this guards only against accident. */
function fingerprint(text: string): Mark {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return `${text.length}-${hash >>> 0}`;
}
