// Some files with their corrections, and what the reader made of them.

import type { BankCorrection, Corrections, DataPreview, FilePreview } from "#reader";
import type { Settings } from "../ui/form-plan";
import { words } from "../words";

export interface Entry {
  id: number;
  file: File;
  corrections: Corrections;
  /**
   * For a file that has a bank. What the user said about the data lasts as long as a "first" file does. A later one is
   * "asked" until the user says whose it is, and "joined" if it goes with the others.
   */
  standing?: "first" | "asked" | "joined";
}

/** The worker that reads files. The last two calls are about the latest preview. */
export interface Reader {
  preview(entries: Entry[]): Promise<DataPreview>;
  /** Undefined if they share no day. */
  agree(one: Entry[], other: Entry[]): Promise<boolean | undefined>;
  tidy(bank: string | undefined): Promise<string | undefined>;
  keptNames(list: string): Promise<string | undefined>;
}

export interface Reading {
  /** The tidy CSV that came with a link, a scenario file or a panel's cell. The entries add to it. */
  readonly base: string | undefined;
  readonly entries: Entry[];
  /** With one file for each entry. */
  readonly preview: DataPreview;
  /** These three leave out any file that is still asked about. `bank` is set only when there is a choice. */
  readonly banks: string[];
  readonly bank: string | undefined;
  /** The banks that the settings asked for, under the names that the files keep them by. */
  readonly renaming?: { asked: string; kept: string };
  /** Undefined if no file could be used. */
  readonly tidy: string | undefined;
}

/** Of data that needs no reader, or of none. */
export const readingOf = (base?: string): Reading => ({
  base,
  entries: [],
  preview: { files: [], warnings: [], names: [], banks: [], roles: [] },
  banks: [],
  bank: undefined,
  tidy: base,
});

/** The settings with their banks as the reading has them. */
export function withBanksOf({ bank, renaming }: Reading, settings: Settings): Settings {
  const named = bank ?? (renaming && renaming.asked === settings.bank ? renaming.kept : undefined);
  return named ? { ...settings, bank: named } : settings;
}

/** The file name of pasted cells. Browsers have stored it, so it is the same in every language. */
export const PASTED = "Pasted cells";

export const fileLabel = (name: string) => (name === PASTED ? words.pasted : name);

export const stemOf = ({ file }: Entry) => file.name.replace(/^.*\/|\.[^./]*$/g, "");

export const isAsked = ({ standing }: Entry) => standing === "asked";

const hasRole = ({ sheets }: FilePreview, roles: RegExp) =>
  sheets.some(({ columns }) => columns.some(({ role }) => roles.test(role)));

/** Whether a file has prices, market values, or a table of banks' risks. */
export const hasBank = (file: FilePreview | undefined) =>
  file !== undefined &&
  !file.problem &&
  (file.sheets.some((sheet) => sheet.has_bank) || hasRole(file, /default_probability/));

export const hasDebt = ({ preview }: Reading) =>
  preview.files.some((file) => hasRole(file, /debt|deposits|borrowings|liabilities|book_assets/));

/** Each file holds those that were made while it was there, so they go with the last of those files. */
export function bankCorrections({ entries }: Reading): BankCorrection[] {
  const all = entries.flatMap(({ corrections }) => corrections.banks ?? []);
  return all.filter(({ name }, place) => all.findIndex((other) => other.name === name) === place);
}
