// A view's desk with the real reader, and what a browser's tab adds to it: a history, storage and a reload.
// It needs `npm run build` first.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as core from "../../pkg/core.js";
import { root } from "../../scripts/lib/shell.mjs";
import { load } from "../page/support.mjs";

const parts = ["desk", "state", "content", "reading", "corrections"].map((name) => `data/${name}`);
export const data = await load(...parts, "worker/reader-calls");

const wasm = (name) => ({ module: readFileSync(join(root, "pkg", `${name}_bg.wasm`)) });
core.initSync(wasm("core"));
(await import("../../pkg/reader.js")).initSync(wasm("reader"));

export class Cancelled extends Error {}

/** A worker that is stopped forgets its files. */
class Reader {
  callsUntilCancel = Infinity;
  #calls = data.readerCalls();

  preview = (entries) => this.#call("read", entries);
  agree = (one, other) => this.#call("agree", [one, other]);
  tidy = (bank) => this.#call("tidy", bank);
  keptNames = (list) => this.#call("keptNames", list);

  async #call(name, input) {
    if (this.callsUntilCancel-- > 0) return this.#calls[name](input, () => {});
    [this.callsUntilCancel, this.#calls] = [Infinity, data.readerCalls()];
    throw new Cancelled();
  }
}

export class Tab {
  #stored = new Map();
  #history = [];

  constructor(task = "fit") {
    const tasks = task === "fit" ? [task] : ["panel", "sector", "fund"];
    const methods = tasks.flatMap((each) => core.describeSettings(each)).filter((setting) => setting.is_method);
    this.rules = { isOneBank: task === "fit", isMethod: (name) => methods.some((it) => it.name === name) };
    this.#load();
    this.desk.open({ example: "crisis" });
  }

  get settings() {
    return data.settingsOnView(this.desk.state);
  }

  get reading() {
    return data.recordOnView(this.desk.state)?.reading;
  }

  get tidy() {
    return data.dataOnView(this.desk.state);
  }

  get isAsking() {
    return data.isAsking(this.desk.state);
  }

  type(changes) {
    this.desk.edit({ ...this.settings, ...changes });
  }

  /** Each file is a name and its text. */
  add(...files) {
    return this.desk.add(files.map(([name, text], k) => new File([text], name, { lastModified: hashOf(text) + k })));
  }

  remove(name) {
    return this.desk.revise(data.removing(this.reading.entries.find(({ file }) => file.name === name).id));
  }

  async open(settings, tidy, id = data.NO_DATA) {
    const isFound = await this.desk.prepare(settings, tidy, id);
    this.desk.open(settings);
    return isFound;
  }

  leaveMark() {
    this.#history.push([this.settings, undefined, data.dataId(this.desk.state)]);
  }

  async back() {
    if (this.#history.length > 0) await this.open(...this.#history.pop());
  }

  async reload() {
    const { state } = this.desk;
    this.leaveMark();
    this.#load();
    for (const slot of ["own", "opened"]) if (state[slot]) await this.desk.resume(slot, data.kept(state[slot]));
    await this.back();
  }

  #load() {
    const put = (content) => {
      const id = data.idOf(content);
      if (id !== data.NO_DATA) this.#stored.set(id, content);
      return id;
    };
    // As from storage, nothing that comes back is the object that went in.
    const get = async (id) => copyOf(this.#stored.get(id));
    this.reader = new Reader();
    this.desk = new data.Desk(this.rules, this.reader, { put, get });
  }
}

const copyOf = (content) =>
  content && Object.fromEntries(Object.entries(content).map(([key, it]) => [key, it.map?.((e) => ({ ...e })) ?? it]));

const hashOf = (text) => [...text].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) % 1e9, 0);

const dayOf = (row) => new Date(Date.UTC(2010, 0, 4 + row + 2 * Math.floor(row / 5))).toISOString().slice(0, 10);

/** Rows of a date and a value that starts at `level`, by which a test knows whose they are. */
export const series = (level, rows = 12) =>
  Array.from({ length: rows }, (_, row) => `${dayOf(row)},${level + ((row * 7) % 11)}`);

export const equity = (level, rows) => ["date,equity", ...series(level, rows)].join("\n");

export const panel = (levels) =>
  [
    "bank,date,equity",
    ...Object.entries(levels).flatMap(([name, level]) => series(level).map((row) => `${name},${row}`)),
  ].join("\n");

export const debt = (amount) => `date,Total liabilities\n2009-09-30,${amount}\n2009-12-31,${amount}\n`;

export const RATES = ["rates.csv", "date,rate\n2010-01-04,3%\n2010-01-11,3%\n"];
