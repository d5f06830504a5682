// What the reader made of the user's files, and which of their banks to show.

import type { DataPreview, FilePreview } from "#reader";
import { words } from "../words";
import type { Entry } from "../worker/reader-worker";

/** A choice of banks that called one by another of its names, which the tidy data does not have. */
export interface Renaming {
  asked: string;
  kept: string;
}

export interface Reading {
  entries: Entry[];
  preview: DataPreview;
  /** The bank that `tidy` is for, when there is a choice. */
  bank: string | undefined;
  renaming: Renaming | undefined;
  /** Undefined if no file could be used. */
  tidy: string | undefined;
}

/** The file name of pasted cells. Browsers have stored it, so it is the same in every language. */
export const PASTED = "Pasted cells";

export const fileLabel = (name: string) => (name === PASTED ? words.pasted : name);

/** Whether a file has prices or market values. */
export const hasBank = ({ sheets }: FilePreview) => sheets.some((sheet) => sheet.has_bank);

const GIVES_DEBT = /debt|deposits|borrowings|liabilities|book_assets/;

export const hasDebt = ({ sheets }: FilePreview) =>
  sheets.some(({ columns }) => columns.some(({ role }) => GIVES_DEBT.test(role)));

const fileStems = (reading: Reading | undefined) =>
  reading?.entries.map(({ file }) => file.name.replace(/^.*\/|\.[^./]*$/g, "")) ?? [];

/** What the bank is called, by its files or else by the first file's name. */
export const bankName = (reading: Reading) =>
  reading.tidy && (reading.bank || reading.preview.banks[0] || fileStems(reading)[0]);

/** Undefined if there is no choice to make. */
export function chooseBank(
  banks: string[],
  wanted: string | undefined,
  before: Reading | undefined,
  hasNewFiles: boolean,
): string | undefined {
  if (banks.length < 2) return undefined;
  const newBanks = hasNewFiles ? banks.filter((bank) => !before?.preview.banks.includes(bank)) : [];
  // A bank that a new file brings is the one to look at; but not the old file's, which only now needs a name.
  const known = fileStems(before);
  const arrived = newBanks.find((bank) => !known.includes(bank));
  const name = wanted ?? "";
  if (banks.includes(name) && (arrived === undefined || newBanks.includes(name))) return name;
  return arrived ?? banks[0];
}

const headingsOf = ({ sheets }: FilePreview) =>
  JSON.stringify(sheets.map(({ columns }) => columns.map(({ name }) => name)));

/**
 * The earlier files that `added` are newer versions of. One name is not enough, since a bank's prices and its
 * statements may share it: the headings must be the same too, unless the earlier file was of no use.
 */
export function supersededBy(added: Entry[], { entries, preview }: Pick<Reading, "entries" | "preview">): Entry[] {
  const isNew = ({ id }: Entry) => added.some((entry) => entry.id === id);
  const arrivals = preview.files.filter((_, k) => entries[k] && isNew(entries[k]));
  return entries.filter((entry, k) => {
    const old = preview.files[k];
    if (!old || isNew(entry) || old.name === PASTED) return false;
    const namesakes = arrivals.filter(({ name }) => name === old.name);
    return namesakes.some((file) => old.problem || (!file.problem && headingsOf(file) === headingsOf(old)));
  });
}
