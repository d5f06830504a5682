// Stands in for a view's form and reader around the data state, and records what the state asks of them.

import { load } from "./support.mjs";

export const data = await load("data/state", "data/transitions", "data/reading", "data/content");

/** Data here is a name, and then the first and last years of any history longer than one. */
function extentOf(tidy) {
  const [first = 2010, last = first] = tidy.match(/\d{4}/g)?.map(Number) ?? [];
  return [`${first}-01-01`, `${last}-12-31`];
}

export const filesOf = (bankName, tidy = bankName) => ({ id: `id of ${tidy}`, tidy, bankName, chosenBank: undefined });

function frozen(value) {
  if (typeof value === "object" && value !== null) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

export class FakeView {
  notices = [];
  effects = [];

  constructor({ isOneBank = true } = {}) {
    this.state = data.initialState(isOneBank);
  }

  get settings() {
    return this.state.settings;
  }

  get tidy() {
    return data.dataOnView(this.state);
  }

  /** The state and the event are frozen, so any change to them throws. */
  send(event) {
    const [state, ...effects] = data.next(frozen(this.state), frozen(event));
    this.state = state;
    for (const effect of effects) {
      this.effects.push(effect.type);
      if (effect.type === "openForm") this.#fillForm(effect.settings);
      if (effect.type === "setForm") this.type(effect.settings);
      if (effect.type === "notify") this.notices.push(effect.title);
      if (effect.type === "clearNotices") this.notices = [];
      if (effect.type === "findExtent") this.send({ type: "extentFound", extent: this.#extent() });
    }
    return this;
  }

  type(changes) {
    return this.#fillForm({ ...this.settings, ...changes });
  }

  open(settings) {
    return this.send({ type: "jobOpened", settings });
  }

  openData(tidy, settings) {
    return this.send({ type: "dataOpened", id: `id of ${tidy}`, tidy, settings }).open(settings);
  }

  openWithoutData(settings, id = data.NO_DATA) {
    return this.send({ type: "dataMissing", id }).open(settings);
  }

  read(own, arrived = "bank") {
    return this.send({ type: "filesRead", own, arrived });
  }

  choose(source) {
    const settings = data.settingsFor(this.state, source);
    if (source === "own") this.send({ type: "filesRestored", own: this.state.own, settings });
    return this.send({ type: "sourceChosen", source, settings });
  }

  chooseExample(example) {
    return this.send({ type: "exampleChosen", example });
  }

  join(tidy, to = this.state.opened.id) {
    return this.send({ type: "filesJoined", to, id: `id of ${tidy}`, tidy, names: ["rates.csv"], remarks: [] });
  }

  /** The effects of one action. */
  effectsOf(action) {
    this.effects = [];
    action(this);
    return this.effects;
  }

  #fillForm(settings) {
    const inForce = Object.entries(settings).filter(([, text]) => text !== "");
    return this.send({ type: "edited", settings: Object.fromEntries(inForce) });
  }

  #extent() {
    return this.state.isOneBank && this.tidy !== undefined ? extentOf(this.tidy) : undefined;
  }
}
