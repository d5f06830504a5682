// What the worker that reads files can be asked.

import { Library } from "#reader";
import type { Entry } from "../data/reading";
import type { OnProgress } from "./serve";

const key = ({ id, corrections }: Entry) => `${id} ${corrections.encoding}`;
const chosen = (entries: Entry[]) => entries.map((entry) => ({ key: key(entry), corrections: entry.corrections }));

export function readerCalls() {
  let library: Library | undefined;

  /**
   * Every call names all its files, so a new worker can take over from one that was stopped. The stage of its progress
   * is the name of the file being loaded, and empty once all are.
   */
  async function loaded(entries: Entry[], progress: OnProgress): Promise<Library> {
    library ??= new Library();
    for (const [index, entry] of entries.entries()) {
      const { file, corrections } = entry;
      if (!library.wants(key(entry), file.name, file.size)) continue;
      const report = (fraction: number) => progress((0.6 * (index + fraction)) / entries.length, file.name);
      report(0);
      library.load(key(entry), file.name, new Uint8Array(await file.arrayBuffer()), corrections.encoding, report);
    }
    progress(0.6, "");
    return library;
  }

  return {
    read: async (entries: Entry[], progress: OnProgress) => (await loaded(entries, progress)).combine(chosen(entries)),
    agree: async ([one, other]: [Entry[], Entry[]], progress: OnProgress) =>
      (await loaded([...one, ...other], progress)).agree(chosen(one), chosen(other)),
    /** What the last `read` found: one bank's data, or everyone's. */
    tidy: (bank: string | undefined) => library?.tidy(bank),
    keptNames: (list: string) => library?.kept_names(list),
  };
}

export type ReaderCalls = ReturnType<typeof readerCalls>;
