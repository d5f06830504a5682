// The data that a view shows: a simulated example, the user's own files, or what a link, a scenario file or a
// panel's cell opened. None displaces another, and each keeps its own settings.

import type { KeptSource } from "../storage";
import type { Settings } from "../ui/form-plan";
import { type DataId, NO_DATA } from "./content";
import type { Renaming } from "./reading";

/** "awaited" is for a link that came without its data, and must not be answered with any other. */
export type Source = "own" | "opened" | "awaited";

/** The user's files, as they were last read. */
export interface OwnFiles {
  readonly id: DataId;
  /** Undefined if no file could be used. */
  readonly tidy: string | undefined;
  /** The bank that `tidy` is for, when there is a choice. */
  readonly chosenBank: string | undefined;
  readonly renaming: Renaming | undefined;
  readonly bankName: string | undefined;
  readonly hasDebt: boolean;
}

export interface DataState {
  /** Whether the view fits one bank over one period. */
  readonly isOneBank: boolean;
  /** Those in force in the form. */
  readonly settings: Settings;
  /** What is on view, unless the settings name an example. */
  readonly source: Source;
  readonly own: OwnFiles | undefined;
  /** As they were when the files were last on view. */
  readonly ownSettings: Settings | undefined;
  readonly opened: { readonly id: DataId; readonly tidy: string; readonly settings: Settings | undefined } | undefined;
  readonly exampleSettings: Settings;
  /** The bank that any typed debt or shares were for. The simulated bank has no name. */
  readonly typedFor: { readonly name: string | undefined } | undefined;
}

export const initialState = (isOneBank: boolean): DataState => ({
  isOneBank,
  settings: {},
  source: "own",
  own: undefined,
  ownSettings: undefined,
  opened: undefined,
  exampleSettings: {},
  typedFor: undefined,
});

export const showsExample = (state: DataState) => state.settings.example !== undefined;

export const shows = (state: DataState, source: Source) => !showsExample(state) && state.source === source;

const sourceData = (state: DataState) => (state.source === "awaited" ? undefined : state[state.source]);

/** As tidy CSV. An example has none, since the core simulates it. */
export const dataOnView = (state: DataState) => (showsExample(state) ? undefined : sourceData(state)?.tidy);

export const dataId = (state: DataState): DataId => sourceData(state)?.id ?? NO_DATA;

/** The bank to pick from files that have several. */
export const wantedBank = (state: DataState) => (shows(state, "awaited") ? state.settings : state.ownSettings)?.bank;

/** The settings that a source would come back with. A link that awaits data gives its own. */
export const settingsFor = (state: DataState, source: "own" | "opened"): Settings =>
  shows(state, "awaited") ? state.settings : ((source === "own" ? state.ownSettings : state.opened?.settings) ?? {});

/** What to store. Each is undefined until it has been given, so an idle tab does not overwrite what another keeps. */
export const kept = ({ own, ownSettings, opened }: DataState): { own?: KeptSource; opened?: KeptSource } => ({
  own: own && { mark: own.id, settings: ownSettings },
  opened: opened && { mark: opened.id, settings: opened.settings },
});
