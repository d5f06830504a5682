// How the data on view changes: a pure function from a state and an event to the next state, and what to do about it.

import type { Settings } from "../ui/form-plan";
import { words } from "../words";
import { type DataId, NO_DATA } from "./content";
import { withoutBank, withoutDebtUnit, withoutFiles } from "./described";
import { fileLabel } from "./reading";
import { type DataState, type OwnFiles, shows, showsExample, wantedBank } from "./state";

export type DataEvent =
  /** The form has changed, by the user's hand or by an effect. */
  | { type: "edited"; settings: Settings }
  // These three put data in place for the `jobOpened` or `sourceChosen` that follows.
  | { type: "dataOpened"; id: DataId; tidy: string; settings: Settings | undefined }
  | { type: "filesRestored"; own: OwnFiles | undefined; settings: Settings | undefined }
  | { type: "dataMissing"; id: DataId }
  | { type: "jobOpened"; settings: Settings }
  | { type: "sourceChosen"; source: "own" | "opened"; settings: Settings }
  | { type: "exampleChosen"; example: string }
  | { type: "bankChosen"; bank: string }
  /** The newest files are not for the bank that was on view. A reading without the earlier ones follows. */
  | { type: "anotherBankStarted" }
  | FilesRead
  /** The answer to `findExtent`: the first and the last day of the bank on view. */
  | { type: "extentFound"; extent: [string, string] | undefined }
  /** Files were added to the opened data whose id was `to`. */
  | { type: "filesJoined"; to: DataId; id: DataId; tidy: string; names: string[]; remarks: string[] };

/** A change to the user's files has ended, even if it failed or was cancelled. */
interface FilesRead {
  type: "filesRead";
  own: OwnFiles | undefined;
  /** What the files that have just become usable hold. */
  arrived: "nothing" | "bank" | "other";
}

/** To be carried out in order. `openForm` and `setForm` are answered with `edited`, since the form hides some settings. */
export type Effect =
  | { type: "openForm"; settings: Settings }
  | { type: "setForm"; settings: Settings }
  /** Report the form's settings as if they had been typed. */
  | { type: "submit" }
  /** Other data is on view, so the answer is void. */
  | { type: "restart" }
  /** The files have changed but the answer has not. */
  | { type: "showFiles" }
  /** Read the files again, for the bank in the form. */
  | { type: "readBank" }
  | { type: "findExtent" }
  | { type: "notify"; title: string; details?: string[] }
  | { type: "clearNotices" };

export type Step = [state: DataState, ...effects: Effect[]];

const openForm = (settings: Settings): Effect => ({ type: "openForm", settings });
const setForm = (settings: Settings): Effect => ({ type: "setForm", settings });
const notice = (title: string, details?: string[]): Effect => ({ type: "notify", title, details });
const SUBMIT: Effect = { type: "submit" };
const RESTART: Effect = { type: "restart" };
const switchTo = (settings: Settings) => [openForm(settings), SUBMIT, RESTART];

export function next(state: DataState, event: DataEvent): Step {
  switch (event.type) {
    case "edited":
      return [keepSettings({ ...state, settings: event.settings })];
    case "dataOpened": {
      const { id, tidy, settings } = event;
      return [{ ...state, source: "opened", opened: { id, tidy, settings } }];
    }
    case "filesRestored": {
      const { own, settings } = event;
      const ownSettings = settings && { ...settings, ...keptNames(own, settings) };
      return [{ ...state, source: "own", own, ownSettings, typedFor: namedBank(own) }];
    }
    case "dataMissing":
      return [{ ...state, source: "awaited" }, ...(event.id === NO_DATA ? [] : [notice(words.dataGone)])];
    case "jobOpened":
      return [state, openForm(settingsToOpen(state, event.settings)), RESTART];
    case "sourceChosen": {
      const chosen = { ...state, source: event.source };
      return [chosen, { type: "clearNotices" }, ...switchTo(settingsToOpen(chosen, event.settings))];
    }
    case "exampleChosen":
      return [state, ...switchTo(settingsOfExample(state.exampleSettings, event.example))];
    case "bankChosen":
      return [state, setForm({ bank: event.bank }), shows(state, "own") ? { type: "readBank" } : SUBMIT];
    case "anotherBankStarted":
      return [state, { type: "clearNotices" }, setForm(withoutBank(state.settings)), SUBMIT];
    case "filesRead":
      return afterReading(state, event);
    case "extentFound":
      return [
        { ...state, typedFor: namedBank(state.own) ?? state.typedFor },
        setForm(withoutMissedDates(state.settings, event.extent)),
        SUBMIT,
        ...cautionAboutTyped(state),
        RESTART,
      ];
    case "filesJoined": {
      const { to, id, tidy, names, remarks } = event;
      const added = notice(words.addedToOpened({ names: names.map(fileLabel) }), remarks);
      if (state.opened?.id !== to) return [state, added];
      const joined = { ...state, opened: { ...state.opened, id, tidy } };
      return [joined, added, ...(shows(state, "opened") ? switchTo(state.settings) : [])];
    }
  }
}

function keepSettings(state: DataState): DataState {
  const { settings, source, opened } = state;
  if (showsExample(state)) return { ...state, exampleSettings: settings };
  if (source === "own") return { ...state, ownSettings: settings };
  return source === "opened" && opened ? { ...state, opened: { ...opened, settings } } : state;
}

/** The change, if any, that puts the chosen banks under the names that the files' data has for them. */
function keptNames(own: OwnFiles | undefined, { bank }: Settings): Settings | undefined {
  return own?.renaming && own.renaming.asked === bank ? { bank: own.renaming.kept } : undefined;
}

function settingsToOpen({ source, own }: DataState, settings: Settings): Settings {
  return source === "own" ? { ...settings, ...keptNames(own, settings) } : settings;
}

function settingsOfExample(last: Settings, example: string): Settings {
  // That example is for its own model, which the others lack the bills for.
  if (![example, last.example].includes("rate-risk")) return { ...last, example };
  return { ...last, example, model: example === "rate-risk" ? example : "" };
}

function afterReading(before: DataState, { own, arrived }: FilesRead): Step {
  const state = { ...before, own };
  const showFiles: Effect = { type: "showFiles" };
  if (shows(state, "own")) {
    // A change of bank may have been cancelled, so the form follows the files.
    if (own?.tidy === before.own?.tidy)
      return own?.chosenBank ? [state, setForm({ bank: own.chosenBank }), showFiles] : [state, showFiles];
    return showNewFiles(state, ...forgetting(before, own));
  }
  if (arrived === "nothing") return [state, showFiles];
  if (shows(state, "awaited")) {
    // A link's settings must not pass to a bank that was here before it.
    if (before.own?.tidy !== undefined && arrived !== "bank") return [state, notice(words.stillAwaited), showFiles];
    return showNewFiles({ ...state, typedFor: undefined });
  }
  if (showsExample(state) && !state.ownSettings) {
    // What was typed ahead of the first files stays for them.
    const changes = {
      ...(state.settings.upgraded && { method: "", upgraded: "" }),
      example: "",
      seed: "",
      ...(state.settings.since && { since: "", why: "yes" }),
    };
    return showNewFiles({ ...state, typedFor: { name: undefined } }, setForm(changes));
  }
  return showNewFiles(state, openForm(state.ownSettings ?? {}));
}

/** Takes away the settings whose data has gone, and says so. */
function forgetting(before: DataState, now: OwnFiles | undefined): Effect[] {
  const { settings, own } = before;
  const hasGone = { files: now?.id === NO_DATA, debt: own?.hasDebt && !now?.hasDebt };
  const changes = hasGone.files ? withoutFiles(settings) : hasGone.debt ? withoutDebtUnit(settings) : {};
  return Object.keys(changes).length > 0 ? [setForm(changes), notice(words.clearedWithFiles)] : [];
}

/** The dates depend on the bank, so they are found only once the form has it. */
function showNewFiles(state: DataState, ...first: Effect[]): Step {
  const { own, isOneBank } = state;
  const bank = isOneBank ? { bank: own?.chosenBank ?? "" } : keptNames(own, { bank: wantedBank(state) ?? "" });
  return [{ ...state, source: "own" }, ...first, ...(bank ? [setForm(bank)] : []), { type: "findExtent" }];
}

/** Dates that the user chose stay, so long as the data has them. */
function withoutMissedDates({ from = "", to = "9999" }: Settings, extent: [string, string] | undefined): Settings {
  return extent && (from > extent[1] || to < extent[0]) ? { from: "", to: "" } : {};
}

const namedBank = (own: OwnFiles | undefined) => (own?.bankName ? { name: own.bankName } : undefined);

/** Figures typed for one bank would give a plausible, wrong answer for the next. */
function cautionAboutTyped({ settings, own, typedFor }: DataState): Effect[] {
  const typed = (["debt", "shares", "splits"] as const).filter((name) => settings[name]);
  const bank = own?.bankName;
  if (typed.length === 0 || !bank || !typedFor || bank === typedFor.name) return [];
  return [notice(words.checkTyped({ typed, from: typedFor.name && fileLabel(typedFor.name), to: fileLabel(bank) }))];
}
