// What a tick beside an odd day means for the settings `leave-out` and `keep`.

import type { FlagGroup } from "#fitter";
import type { Settings } from "../ui/form-plan";

/** The changes that leave `item`, which is one date or the whole kind, out of the fit or put it back. */
export function withDays(settings: Settings, group: FlagGroup, item: string, isLeftOut: boolean): Settings {
  const { kind, days, is_mended: isMended } = group;
  const dates = days.map(({ date }) => date);

  const edited = (name: string, isListed: boolean) => {
    const listed = (settings[name] ?? "").split(/[,;\s]+/).filter(Boolean);
    const others = listed.filter((other) => other !== kind && !dates.includes(other));
    const singly = listed.includes(kind) ? dates : listed.filter((other) => dates.includes(other));
    const rest = item === kind ? [] : singly.filter((date) => date !== item);
    return [...others, ...rest, ...(isListed ? [item] : [])].join(",");
  };
  return {
    "leave-out": edited("leave-out", isLeftOut && !isMended),
    keep: edited("keep", !isLeftOut && isMended),
  };
}
