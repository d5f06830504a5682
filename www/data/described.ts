// The settings that describe some data, and so must not outlast it.

import type { Settings } from "../ui/form-plan";

const OF_THE_FILES = ["debt-unit", "shares", "splits", "from", "to", "whole-up-to", "since"];
/** These may be typed ahead of the files, and so stay until another bank is asked for. */
const OF_THE_BANK = ["debt", "dividends"];

const unset = (settings: Settings, names: string[]): Settings =>
  Object.fromEntries(names.filter((name) => settings[name]).map((name) => [name, ""]));

/** The changes that take away what described the files. Kinds of days to leave out suit any data, but dates do not. */
export function withoutFiles(settings: Settings): Settings {
  const leftOut = (settings["leave-out"] ?? "").split(/[,;，、\s]+/);
  const kinds = leftOut.filter((item) => !/\d/.test(item));
  return { ...unset(settings, OF_THE_FILES), ...(kinds.length < leftOut.length && { "leave-out": kinds.join(",") }) };
}

export const withoutDebtUnit = (settings: Settings) => unset(settings, ["debt-unit"]);

export const withoutBank = (settings: Settings) => ({ ...withoutFiles(settings), ...unset(settings, OF_THE_BANK) });
