// The user's corrections, each as a change to the list of files.

import type { BankCorrection, ColumnCorrection, Corrections, SheetPreview } from "#reader";
import type { Entry } from "./reading";

export type Change = (entries: Entry[]) => Entry[];

export const removing =
  (id: number): Change =>
  (entries) =>
    entries.filter((entry) => entry.id !== id);

/** Of one file, or of all that are there now. Files that come later may be another bank's. */
export const correcting =
  (id: number | "all", revise: (corrections: Corrections) => Corrections): Change =>
  (entries) =>
    entries.map((it) => (id === "all" || it.id === id ? { ...it, corrections: revise(it.corrections) } : it));

export const withBanks = (banks: BankCorrection[]) => correcting("all", (corrections) => ({ ...corrections, banks }));

export const withColumn = (corrections: Corrections, column: ColumnCorrection): Corrections => ({
  ...corrections,
  columns: [...(corrections.columns ?? []), column],
});

/** Many columns may have these at once. */
const SHARED_ROLES = ["ignore", "macro", "bank"];

/** The columns that were each given one role are added up, so a choice takes that role from the others. */
export function withRole(corrections: Corrections, sheet: SheetPreview, column: string, role: string): Corrections {
  const isDisplaced = (earlier: ColumnCorrection) =>
    earlier.sheet === sheet.name &&
    (earlier.column === column || (earlier.role === role && !SHARED_ROLES.includes(role)));
  const columns = (corrections.columns ?? []).map((it) => (isDisplaced(it) ? { ...it, role: undefined } : it));
  const inUse = columns.filter((it) => it.role !== undefined || it.unit !== undefined);
  return withColumn({ ...corrections, columns: inUse }, { sheet: sheet.name, column, role });
}

export function withSum(corrections: Corrections, sheet: SheetPreview, column: string, role: string): Corrections {
  const names = [...sheet.columns.filter((other) => other.role === role).map(({ name }) => name), column];
  return names.reduce((all, name) => withColumn(all, { sheet: sheet.name, column: name, role }), corrections);
}
