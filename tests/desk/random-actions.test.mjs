// Whatever was done before, the job is that of a fresh page given what is on view.

import assert from "node:assert/strict";
import { test } from "node:test";
import { Cancelled, data, debt, equity, panel, RATES, Tab } from "./tab.mjs";

let seed = 11;
function pick(items) {
  seed = (seed * 48271) % 2147483647;
  return items[seed % items.length];
}

// Each bank's equity starts at a thousand of its own, and many files share a name.
const FILES = [
  ["prices.csv", equity(1000)],
  ["prices.csv", equity(1000, 20)],
  ["prices.csv", equity(2000)],
  ["other.csv", equity(3000)],
  ["all.csv", panel({ A: 4000, B: 5000 })],
  ["all.csv", panel({ A: 6000, B: 7000 })],
  ["more.csv", panel({ C: 8000 })],
  ["prices.csv", debt(123456)],
  ["sheet.csv", debt(234567)],
  ["sheet.csv", debt(345678)],
  ["prices.csv", "no table here"],
  RATES,
];

const banksIn = (tidy = "") => [...new Set(tidy.match(/(?<=2010-01-04,)\d(?=000\b)/g))];
const banksOnView = (tab) => (tab.settings.example ? ["example"] : banksIn(tab.tidy));

const actions = {
  add: (tab) => tab.add(pick(FILES)),
  addTwo: (tab) => tab.add(pick(FILES), pick(FILES)),
  remove: (tab) => tab.reading?.entries.length && tab.desk.revise(data.removing(pick(tab.reading.entries).id)),
  answer: async (tab, world) => {
    const answer = pick(["together", "apart", "replace"]);
    if (!tab.isAsking) return;
    await tab.desk.answer(answer);
    // The user has said that these are the same bank's.
    if (answer !== "apart" && tab.settings.debt) world.allow(tab.settings.debt, banksOnView(tab));
  },
  bank: (tab) => tab.reading?.bank && tab.desk.chooseBank(pick(tab.reading.banks), tab.reading.bank),
  correct: (tab) => {
    const decimal = pick(["point", undefined]);
    const id = tab.reading?.entries.length && pick(tab.reading.entries).id;
    return tab.desk.revise(data.correcting(id, (corrections) => ({ ...corrections, decimal })));
  },
  type: (tab, world) => banksOnView(tab).length > 0 && tab.type({ debt: world.sign(banksOnView(tab)) }),
  example: (tab) => tab.desk.chooseExample(pick(["crisis", "calm"])),
  source: (tab) => tab.desk.state.source !== "awaited" && tab.desk.chooseSource(pick(["own", "opened"])),
  link: (tab, world) => tab.open({ debt: world.sign(["9"]) }, equity(9000)),
  cancel: async (tab) => {
    const before = tab.desk.state;
    tab.reader.callsUntilCancel = pick([0, 1]);
    const check = (error) => assert.ok(error instanceof Cancelled && tab.desk.state === before, error);
    await tab.add(pick(FILES)).catch(check);
    tab.reader.callsUntilCancel = Infinity;
  },
  mark: (tab) => tab.leaveMark(),
  back: (tab) => tab.back(),
  reload: async (tab) => {
    const before = [tab.tidy, tab.settings, tab.isAsking];
    await tab.reload();
    assert.deepEqual([tab.tidy, tab.settings, tab.isAsking], before);
  },
};
const OFTEN = ["add", "add", "answer", "answer", "answer", "type", "type"];

/** Knows which banks each typed figure was meant for. */
class World {
  #owners = [];

  sign = (banks) => String(this.#owners.push(new Set(banks)));
  allow = (figure, banks) => banks.forEach((bank) => void this.#owners[figure - 1].add(bank));
  isFor = (figure, banks) => banks.some((bank) => this.#owners[figure - 1].has(bank));
}

/** The data of a page that has seen nothing but the files on view, with their corrections and their bank. */
async function freshData(task, { base, entries, bank }) {
  const tab = new Tab(task);
  if (base !== undefined) await tab.open({}, base);
  if (entries.length === 0) return tab.tidy;
  await tab.desk.add(entries.map(({ file }) => file));
  await tab.desk.revise((read) => read.map((entry, k) => ({ ...entry, corrections: entries[k].corrections })));
  if (bank) await tab.desk.chooseBank(bank, tab.reading.bank);
  return tab.tidy;
}

for (const task of ["fit", "panel"]) {
  test(`no earlier action changes the job unseen (${task})`, async () => {
    const counts = { compared: 0, signed: 0, asked: 0 };
    for (let run = 0; run < 60; run++) {
      const [tab, world, done] = [new Tab(task), new World(), []];
      for (let step = 0; step < 25; step++) {
        done.push(pick([...Object.keys(actions), ...OFTEN]));
        await actions[done.at(-1)](tab, world);
        const files = tab.reading?.entries.map(({ file, standing }) => `${file.name} ${file.size} ${standing}`);
        const where = `run ${run}: ${done} with ${files}`;

        if (tab.isAsking) {
          assert.equal(tab.tidy, undefined, where);
          counts.asked++;
        } else if (tab.reading) {
          assert.equal(tab.tidy, await freshData(task, tab.reading), where);
          counts.compared++;
        }
        const [{ debt: figure }, banks] = [tab.settings, banksOnView(tab)];
        if (!figure || banks.length === 0) continue;
        assert.ok(world.isFor(figure, banks), where);
        counts.signed++;
      }
    }
    for (const [name, count] of Object.entries(counts)) assert.ok(count > 100, `${name}: ${count}`);
  });
}
