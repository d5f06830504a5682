// Recent data, found by a mark of its contents.
//
// The history and the stored views hold a mark beside their settings. So Back, a reload or another tab can bring
// settings back with their own data or with none, but never with some other bank's.

import type { Storage } from "../storage";
import type { Entry } from "../worker/reader-worker";

/** The user's files, or the tidy CSV that came with a link, a scenario file or a panel's cell. */
export type Held = { entries: Entry[] } | { tidy: string };

export type Mark = string;
export const NO_DATA: Mark = "none";

const MOST_HELD = 20;

export class Shelf {
  /** The oldest first. It serves when the browser's storage cannot. */
  private readonly held = new Map<Mark, Held>();

  constructor(private readonly storage: Storage) {}

  put(held: Held): Mark {
    const mark = fingerprint("tidy" in held ? held.tidy : JSON.stringify(held.entries.map(identity)));
    this.held.delete(mark);
    this.held.set(mark, held);
    for (const old of [...this.held.keys()].slice(0, -MOST_HELD)) this.held.delete(old);
    const bytes = "tidy" in held ? held.tidy.length : held.entries.reduce((sum, { file }) => sum + file.size, 0);
    this.storage.saveData(mark, held, bytes);
    return mark;
  }

  async get(mark: Mark): Promise<Held | undefined> {
    // The stored files are copies, where those in memory fail once they change on disk.
    return (await this.storage.load(`data ${mark}`)) ?? this.held.get(mark);
  }
}

const identity = ({ file, corrections }: Entry) => [file.name, file.size, file.lastModified, corrections];

/** The length and the FNV-1a hash. `crypto.subtle` is missing on plain HTTP, and this guards only against accident. */
function fingerprint(text: string): Mark {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return `${text.length}-${hash >>> 0}`;
}
