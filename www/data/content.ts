// Data as it is kept, and the id that its contents give it.
//
// The history and the stored views hold an id beside their settings. So Back, a reload or another tab can bring
// settings back with their own data or with none, but never with some other bank's.

import type { Entry, Reading } from "./reading";

/** The user's files; or the tidy CSV that came with a link, a scenario file or a panel's cell, and files added to it. */
export interface DataContent {
  entries?: Entry[];
  tidy?: string;
  added?: Entry[];
}

/** Stored records call it `mark`. */
export type DataId = string;
export const NO_DATA: DataId = "none";

export const contentOf = ({ base, entries }: Reading): DataContent =>
  base === undefined ? { entries } : { tidy: base, added: entries };

export const filesIn = ({ entries, added }: DataContent) => entries ?? added ?? [];

export function idOf(content: DataContent): DataId {
  const files = filesIn(content);
  const text = (content.tidy ?? "") + (files.length > 0 ? JSON.stringify(files.map(identity)) : "");
  return text === "" ? NO_DATA : fingerprint(text);
}

export const bytesOf = (content: DataContent): number =>
  filesIn(content).reduce((sum, { file }) => sum + file.size, content.tidy?.length ?? 0);

function identity({ file, corrections, standing = "first" }: Entry) {
  return [file.name, file.size, file.lastModified, corrections, ...(standing === "first" ? [] : [standing])];
}

/** The length and the FNV-1a hash. `crypto.subtle` is missing on plain HTTP, and this guards only against accident. */
function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return `${text.length}-${hash >>> 0}`;
}
