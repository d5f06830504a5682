// A set of data and all that the user said about it, which are one record. New data starts with none of that.

import type { Settings } from "../ui/form-plan";
import { type Entry, hasDebt, type Reading, stemOf } from "./reading";

export interface DataRecord {
  readonly reading: Reading;
  /** Those for the bank on view. */
  readonly settings: Settings;
  /** What was said of each of its other banks. */
  readonly others: Record<string, Settings>;
}

/** What a view's records have in common. */
export interface Rules {
  /** Whether the view fits one bank at a time. */
  readonly isOneBank: boolean;
  isMethod(setting: string): boolean;
}

const only = (settings: Settings, isWanted: (name: string) => boolean): Settings =>
  Object.fromEntries(Object.entries(settings).filter(([name]) => isWanted(name)));

/** The choices that may carry over to other data. An earlier release's method was no choice. */
export const methodOf = (settings: Settings, rules: Rules) =>
  only(settings, (name) => rules.isMethod(name) && !(name === "method" && settings.upgraded));

export const saidOf = (settings: Settings, rules: Rules) =>
  only(settings, (name) => !rules.isMethod(name) && !(name === "bank" && rules.isOneBank));

const withBank = (settings: Settings, bank: string | undefined) =>
  bank ? { ...settings, bank } : only(settings, (name) => name !== "bank");

/** The record with bank `next` on view in place of `last`, which is undefined if that has gone. */
export function turnedTo(record: DataRecord, last: string | undefined, next: string, rules: Rules): DataRecord {
  const others = new Map(Object.entries(record.others));
  if (last !== undefined) others.set(last, saidOf(record.settings, rules));
  const settings = { ...methodOf(record.settings, rules), ...others.get(next), bank: next };
  others.delete(next);
  return { ...record, settings, others: Object.fromEntries(others) };
}

const withBanks = ({ entries }: Reading) => entries.filter(({ standing }) => standing && standing !== "asked");

/** A lone bank with no name goes by its file's, as it would beside another. */
function namesIn(reading: Reading): string[] {
  const [first] = withBanks(reading);
  return reading.banks.map((name) => name || (first ? stemOf(first) : ""));
}

/** Banks whose files have one name are told apart only by numbers, which change as files come and go. */
function areRenumbered(before: Reading, after: Reading): boolean {
  const hasNumbers = ({ banks }: Reading) => banks.some((name) => / #\d+$/.test(name));
  const ids = (reading: Reading) => withBanks(reading).map(({ id }: Entry) => id);
  return (hasNumbers(before) || hasNumbers(after)) && String(ids(before)) !== String(ids(after));
}

/** The record after a change to its files. `isSameData` is false if those that it was about have gone. */
export function following(record: DataRecord, reading: Reading, isSameData: boolean, rules: Rules): DataRecord {
  const { reading: before } = record;
  const isByBank = rules.isOneBank && reading.base === undefined;
  if (!isSameData || (isByBank && before.banks.length > 0 && areRenumbered(before, reading)))
    return { reading, settings: withBank(methodOf(record.settings, rules), reading.bank), others: {} };

  const hasLostDebt = hasDebt(before) && !hasDebt(reading);
  const kept = { ...record, reading, settings: only(record.settings, (name) => !hasLostDebt || name !== "debt-unit") };
  if (!isByBank || reading.banks.length === 0) return kept;

  const [earlier, now] = [namesIn(before), namesIn(reading)];
  const [last, next = ""] = [before.bank ?? earlier[0], reading.bank ?? now[0]];
  const isSameBank = last === undefined || last === next || (earlier.length === 1 && now.length === 1);
  const turned = isSameBank ? kept : turnedTo(kept, last && now.includes(last) ? last : undefined, next, rules);
  const others = Object.entries(turned.others).filter(([name]) => now.includes(name));
  return { reading, settings: withBank(turned.settings, reading.bank), others: Object.fromEntries(others) };
}
