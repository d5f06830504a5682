// What new work on the page starts with. A link or a file that leaves these out keeps the defaults of the first
// release, so the page writes them out.

import type { Warning } from "#core";

export const NEW_WORK = { estimator: "penalised", tails: "fat", "leave-out": "share-issues" } as const;

/** One bank also has its history as it was known. */
export const NEW_FIT = { ...NEW_WORK, path: "as-known" } as const;

export const newWork = (isOneBank: boolean) => (isOneBank ? NEW_FIT : NEW_WORK);

/** Whether a warning says only that those have no effect, when the user never asked for them. */
export function isAboutNewWork({ code, message }: Warning): boolean {
  return code === "no-effect" && [...message.matchAll(/`(.+?)`/g)].every(([, name = ""]) => name in NEW_WORK);
}
