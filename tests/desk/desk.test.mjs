// Work belongs to its data: which settings are on view with which files.

import assert from "node:assert/strict";
import { test } from "node:test";
import { data, debt, equity, panel, RATES, series, Tab } from "./tab.mjs";

const SAID = {
  debt: "9e4",
  shares: "2",
  "days-per-year": "365",
  rate: "2%",
  "insured-share": "50%",
  "report-lag": "9",
  "leave-out": "2010-01-06",
};
const METHOD = { model: "black-scholes" };

async function withBank(task) {
  const tab = new Tab(task);
  await tab.add(["prices.csv", equity(1000)]);
  tab.type({ ...SAID, ...METHOD });
  return tab;
}

const names = (tab) => tab.reading.entries.map(({ file }) => file.name);

test("another bank's file of the same name is asked about, also after a reload, and starts afresh", async () => {
  const tab = await withBank();
  await tab.add(["prices.csv", equity(2000)]);
  for (const _ of ["before", "after"]) {
    assert.deepEqual([tab.isAsking, tab.tidy], [true, undefined]);
    await tab.reload();
  }
  await tab.desk.answer("apart");
  assert.deepEqual(tab.settings, METHOD);
  assert.match(tab.tidy, /,2000/);
  assert.doesNotMatch(tab.tidy, /,1000/);
});

test("a longer file whose figures agree is a newer version, and keeps what was said", async () => {
  const tab = await withBank();
  const { replaced } = await tab.add(["prices.csv", equity(1000, 20)]);
  assert.deepEqual([replaced, names(tab), tab.settings], [["prices.csv"], ["prices.csv"], { ...SAID, ...METHOD }]);
  assert.match(tab.tidy, /2010-01-29/);
});

test("a restated balance sheet replaces its namesake, and not the prices of that name", async () => {
  const tab = await withBank();
  await tab.add(["prices.csv", debt(70000)]);
  await tab.add(["prices.csv", debt(80000)]);
  assert.ok(tab.isAsking);
  await tab.desk.answer("replace");
  assert.deepEqual(
    [/,1000/, /70000/, /80000/].map((it) => it.test(tab.tidy)),
    [true, false, true],
  );
  assert.equal(tab.settings.shares, "2");
});

test("removing the file that was asked about brings the answer back", async () => {
  const tab = await withBank();
  const before = [tab.tidy, tab.settings];
  await tab.add(["other.csv", equity(2000)]);
  await tab.remove("other.csv");
  assert.deepEqual([tab.tidy, tab.settings], before);
});

test("each bank of a file has its own settings", async () => {
  const tab = new Tab();
  await tab.add(["all.csv", panel({ A: 1000, B: 2000 })]);
  tab.type({ ...SAID, ...METHOD });
  await tab.desk.chooseBank("B", "A");
  assert.deepEqual(tab.settings, { ...METHOD, bank: "B" });
  await tab.reload();
  await tab.desk.chooseBank("A", "B");
  assert.deepEqual(tab.settings, { ...SAID, ...METHOD, bank: "A" });
});

test("a multiplier and a left-out bank stay with the table that they were for", async () => {
  const tab = new Tab("panel");
  await tab.add(["old.csv", panel({ A: 1000, B: 2000, C: 3000 })]);
  tab.type({ "debt-unit": "1000" });
  await tab.desk.revise(data.withBanks([{ name: "B" }]));
  assert.doesNotMatch(tab.tidy, /,2000/);

  await tab.add(["new.csv", panel({ A: 4000, B: 5000 })]);
  assert.ok(tab.isAsking);
  await tab.remove("old.csv");
  assert.deepEqual([tab.isAsking, tab.settings], [false, {}]);
  assert.match(tab.tidy, /,5000/);
});

test("a multiplier of debt goes with the last file that has debt", async () => {
  const tab = await withBank();
  await tab.add(["sheet.csv", debt(70)]);
  tab.type({ "debt-unit": "1000" });
  await tab.remove("sheet.csv");
  assert.deepEqual(tab.settings, { ...SAID, ...METHOD });
});

test("a choice of column replaces the earlier one, and a sum is asked for", async () => {
  const tab = new Tab();
  await tab.add(["p.csv", ["Date,Close,Open", ...series(1000).map((row) => `${row},500`)].join("\n")]);
  const choose = (how, column) => {
    const [sheet] = tab.reading.preview.files[0].sheets;
    const { name } = sheet.columns.find(({ label }) => label === column);
    return tab.desk.revise(data.correcting("all", (corrections) => how(corrections, sheet, name, "price")));
  };
  await choose(data.withRole, "Open");
  assert.match(tab.tidy, /2010-01-04,500\b/);
  await choose(data.withRole, "Close");
  assert.match(tab.tidy, /2010-01-04,1000\b/);
  await choose(data.withSum, "Open");
  assert.match(tab.tidy, /2010-01-04,1500\b/);
});

test("the first files take the example's method, and nothing else", async () => {
  const first = async (settings) => {
    const tab = new Tab();
    tab.type(settings);
    await tab.add(["prices.csv", equity(1000)]);
    return tab.settings;
  };
  assert.deepEqual(await first({ ...SAID, seed: "5", "a-future-setting": "1" }), {});
  assert.deepEqual(await first({ method: "plain", tails: "fat" }), { method: "plain", tails: "fat" });
  assert.deepEqual(await first({ method: "plain", upgraded: "defaults" }), {});
});

test("a refused file leaves the example, and can be removed", async () => {
  const tab = new Tab();
  await tab.add(["notes.csv", "no table here"]);
  assert.deepEqual([tab.settings.example, tab.tidy], [undefined, undefined]);
  await tab.remove("notes.csv");
  assert.deepEqual(names(tab), []);
});

test("the example, the user's files and opened data each come back with their own settings", async () => {
  const tab = await withBank();
  await tab.open({ rate: "9%" }, equity(3000));
  tab.desk.chooseExample("rate-risk");
  assert.deepEqual(tab.settings, { example: "rate-risk", model: "rate-risk" });
  tab.desk.chooseExample("calm");
  assert.deepEqual(tab.settings, { example: "calm" });
  await tab.desk.chooseSource("own");
  assert.deepEqual(tab.settings, { ...SAID, ...METHOD });
  await tab.desk.chooseSource("opened");
  assert.deepEqual([tab.tidy, tab.settings], [equity(3000), { rate: "9%" }]);
});

test("a file that was added to opened data can be removed, also after a reload", async () => {
  const tab = new Tab();
  await tab.open({ debt: "5" }, equity(3000));
  await tab.add(RATES);
  await tab.reload();
  assert.match(tab.tidy, /rate/);
  await tab.remove("rates.csv");
  assert.deepEqual([tab.tidy, tab.settings], [equity(3000), { debt: "5" }]);
});

test("a link without data gives its settings to the files that come for it, and to no earlier ones", async () => {
  const [tab, link] = [await withBank(), { bank: "B", debt: "7" }];
  await tab.open(link);
  assert.equal(tab.tidy, undefined);
  await tab.add(RATES);
  await tab.add(["all.csv", panel({ A: 3000, B: 4000 })]);
  assert.deepEqual([tab.settings, /,4000/.test(tab.tidy)], [link, true]);
  await tab.desk.chooseSource("own");
  assert.deepEqual(tab.settings, { ...SAID, ...METHOD });
});

test("data that is no longer kept is not replaced by other data", async () => {
  const tab = await withBank();
  assert.deepEqual([await tab.open({ debt: "5" }, undefined, "1-1"), tab.tidy], [false, undefined]);
});
