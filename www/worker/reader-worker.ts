// The worker that reads files.

import { type Corrections, initSync, Library, speak } from "#reader";
import { type OnProgress, serve } from "./serve";

export interface Entry {
  id: number;
  file: File;
  corrections: Corrections;
}

let library: Library | undefined;

/**
 * Every call names all the files, so a new worker can take over from one that was stopped. The stage of its progress
 * is the name of the file being loaded, and empty once all are.
 */
async function read(entries: Entry[], progress: OnProgress) {
  library ??= new Library();
  const key = ({ id, corrections }: Entry) => `${id} ${corrections.encoding}`;
  for (const [index, entry] of entries.entries()) {
    const { file, corrections } = entry;
    if (!library.wants(key(entry), file.name, file.size)) continue;
    const report = (fraction: number) => progress((0.6 * (index + fraction)) / entries.length, file.name);
    report(0);
    library.load(key(entry), file.name, new Uint8Array(await file.arrayBuffer()), corrections.encoding, report);
  }
  progress(0.6, "");
  return library.combine(entries.map((entry) => ({ key: key(entry), corrections: entry.corrections })));
}

const calls = {
  read,
  /** What the last `read` found: one bank's data, or everyone's. */
  tidy: (bank: string | undefined) => library?.tidy(bank),
  keptNames: (list: string) => library?.kept_names(list),
};

export type ReaderCalls = typeof calls;

serve({ initSync, speak }, calls);
