// What a worker can be asked to do. The bridge takes its types from here.

import { type Corrections, type Job, Library, Parts, present } from "#core";

export type OnProgress = (fraction: number, stage: string) => void;

export interface Entry {
  id: number;
  file: File;
  corrections: Corrections;
}

let library: Library | undefined;

/** Every call names all the files, so a new worker can take over from one that was stopped. */
async function read(entries: Entry[], progress: OnProgress) {
  library ??= new Library();
  const key = ({ id, corrections }: Entry) => `${id} ${corrections.encoding}`;
  for (const [index, entry] of entries.entries()) {
    const { file, corrections } = entry;
    if (!library.wants(key(entry), file.name, file.size)) continue;
    const report = (fraction: number) => progress((0.6 * (index + fraction)) / entries.length, `Reading ${file.name}`);
    report(0);
    library.load(key(entry), file.name, new Uint8Array(await file.arrayBuffer()), corrections.encoding, report);
  }
  progress(0.6, "Working out the columns");
  return library.combine(entries.map((entry) => ({ key: key(entry), corrections: entry.corrections })));
}

let parts: Parts | undefined;

function openParts(job: Job): number {
  parts?.free();
  parts = undefined;
  parts = new Parts(job);
  return parts.count();
}

function opened(): Parts {
  if (!parts) throw new Error("no job is open");
  return parts;
}

export const calls = {
  openParts,
  doParts: (indices: number[]) => indices.map((index) => opened().part(index)),
  presentParts: (done: string[]) => opened().present(done),
  present: (job: Job, progress: OnProgress) => present(job, progress),
  read,
  /** What the last `read` found: one bank's data, or everyone's. */
  tidy: (bank: string | undefined) => library?.tidy(bank),
};
