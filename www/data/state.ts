// The data that a view shows: a simulated example, the user's own files, or what a link, a scenario file or a
// panel's cell opened. None displaces another, and each keeps its own settings.

import type { KeptSource } from "../storage";
import type { Settings } from "../ui/form-plan";
import { type DataId, NO_DATA } from "./content";
import { isAsked } from "./reading";
import type { DataRecord } from "./record";

export type Slot = "own" | "opened";

export interface KeptRecord extends DataRecord {
  readonly id: DataId;
}

export interface DataState {
  /** "awaited" is for a link that came without its data, and must not be answered with any other. */
  readonly source: Slot | "example" | "awaited";
  readonly example: Settings;
  readonly awaited: Settings;
  readonly own?: KeptRecord;
  readonly opened?: KeptRecord;
}

export const NOTHING_YET: DataState = { source: "awaited", example: {}, awaited: {} };

export const isSlot = (source: DataState["source"]): source is Slot => source === "own" || source === "opened";

export const recordOnView = (state: DataState) => (isSlot(state.source) ? state[state.source] : undefined);

export const settingsOnView = (state: DataState): Settings =>
  (isSlot(state.source) ? state[state.source]?.settings : state[state.source]) ?? {};

export function withSettings(state: DataState, settings: Settings): DataState {
  const record = recordOnView(state);
  return { ...state, [state.source]: record ? { ...record, settings } : settings };
}

/** Whether the user has yet to say whose some files are. */
export const isAsking = (state: DataState) => recordOnView(state)?.reading.entries.some(isAsked) ?? false;

/** As tidy CSV. An example has none, since the core simulates it, and an open question withholds it. */
export const dataOnView = (state: DataState) => (isAsking(state) ? undefined : recordOnView(state)?.reading.tidy);

export const dataId = (state: DataState): DataId => recordOnView(state)?.id ?? NO_DATA;

/** Undefined until data has been given, so that an idle tab does not overwrite what another keeps. */
export const kept = (record: KeptRecord | undefined): KeptSource | undefined =>
  record && { mark: record.id, settings: record.settings, others: record.others };
