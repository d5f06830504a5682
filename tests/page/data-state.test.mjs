// Which data is on view and with which settings, through every way that it can change.

import assert from "node:assert/strict";
import { test } from "node:test";
import { data, FakeView, filesOf } from "./fake-view.mjs";

const { chooseBank, dataId, kept, NO_DATA, shows, wantedBank } = data;

const onExample = (options) => new FakeView(options).open({ example: "crisis" });
const withBank = (tidy) => onExample().read(filesOf("first", tidy));
const dates = ({ settings }) => [settings.from, settings.to];
const datesOf = (number) => [`${number}-01-01`, `${number}-12-31`];

test("an example, the user's files and opened data each come back with their own settings", () => {
  const view = onExample().type({ dividends: "300" }).read(filesOf("mine")).type({ debt: "1" });
  view.openData("cell", { rate: "2%" }).type({ debt: "2" });
  assert.deepEqual([view.tidy, dataId(view.state)], ["cell", "id of cell"]);

  view.choose("own");
  assert.deepEqual([view.tidy, view.settings], ["mine", { dividends: "300", debt: "1" }]);
  view.chooseExample("calm");
  assert.deepEqual([view.tidy, view.settings], [undefined, { dividends: "300", example: "calm" }]);
  view.choose("opened");
  assert.deepEqual([view.tidy, view.settings], ["cell", { rate: "2%", debt: "2" }]);
});

test("nothing is stored until data is given, and then each id goes with its settings", () => {
  const view = onExample();
  assert.deepEqual(kept(view.state), { own: undefined, opened: undefined });
  view.read(filesOf("mine")).openData("cell", { debt: "2" });
  assert.deepEqual(kept(view.state), {
    own: { mark: "id of mine", settings: {} },
    opened: { mark: "id of cell", settings: { debt: "2" } },
  });
});

test("the first files take the example's choices, but not an earlier release's method", () => {
  const first = (settings) => new FakeView().open({ example: "crisis", ...settings }).read(filesOf("mine")).settings;
  assert.deepEqual(first({ seed: "5" }), {});
  assert.deepEqual(first({ method: "plain", tails: "fat" }), { method: "plain", tails: "fat" });
  assert.deepEqual(first({ method: "plain", upgraded: "defaults" }), {});
});

test("files that are dropped on opened data take none of its settings", () => {
  assert.deepEqual(new FakeView().openData("cell", { rate: "9%" }).read(filesOf("mine")).settings, {});
  const view = withBank().type({ rate: "2%" }).openData("cell", { rate: "9%" }).read(filesOf("second"));
  assert.deepEqual([view.tidy, view.settings.rate], ["second", "2%"]);
});

test("the example of rate risk brings its model, and takes it away again", () => {
  const view = new FakeView().open({ example: "crisis" }).chooseExample("rate-risk");
  assert.deepEqual(view.settings, { example: "rate-risk", model: "rate-risk" });
  assert.deepEqual(view.chooseExample("calm").settings, { example: "calm" });
});

test("a link without data waits for a bank, and its settings pass to no earlier one", () => {
  const link = { bank: "B", debt: "7" };
  const view = withBank().type({ debt: "1" }).openWithoutData(link);
  assert.deepEqual([view.tidy, dataId(view.state), wantedBank(view.state)], [undefined, NO_DATA, "B"]);

  view.read(filesOf("first", "first with rates"), "other");
  assert.deepEqual([view.tidy, view.state.ownSettings.debt], [undefined, "1"]);
  view.read({ ...filesOf("B"), chosenBank: "B" });
  assert.deepEqual([view.tidy, view.settings], ["B", link]);
  assert.deepEqual(view.notices, ["Added to your files. This link still needs its bank's prices or market values."]);
});

test("a link without data takes the user's files when they are chosen", () => {
  const view = withBank().openWithoutData({ debt: "5" }).choose("own");
  assert.deepEqual([view.tidy, view.settings], ["first", { debt: "5" }]);
});

test("data that is no longer kept is reported", () => {
  const view = withBank().openWithoutData({ debt: "5" }, "id of lost");
  assert.equal(view.tidy, undefined);
  assert.match(view.notices.join(), /no longer kept/);
});

test("figures typed for one bank are pointed out when another takes them", () => {
  assert.deepEqual(withBank().read(filesOf("second")).notices, []);
  const view = onExample().type({ debt: "1" }).read(filesOf("first"));
  view.read(filesOf("first", "first with rates"), "other").type({ shares: "2" });
  view.read(filesOf("second"));
  assert.deepEqual(view.notices, [
    "Check the debt: what you typed for the simulated bank is now used for first.",
    "Check the debt and shares: what you typed for first is now used for second.",
  ]);
});

test("settings that describe files go when the files do", () => {
  const described = { "debt-unit": "1000", shares: "2", splits: "2010-06-01:2", from: "2010-02-01", to: "2010-11-30" };
  for (const isOneBank of [true, false]) {
    const view = onExample({ isOneBank }).read(filesOf("first"));
    view.type({ ...described, "leave-out": "2010-03-01", rate: "2%" });
    view.read({ id: NO_DATA }, "nothing").read(filesOf("second"));
    assert.deepEqual(view.settings, { rate: "2%" });
    assert.match(view.notices.join(), /described the files/);
  }
});

test("a multiplier of debt goes with the last file that has debt", () => {
  const view = onExample().read({ ...filesOf("first"), hasDebt: true });
  view.type({ "debt-unit": "1000", shares: "2" }).read(filesOf("first", "prices alone"), "nothing");
  assert.deepEqual(view.settings, { shares: "2" });
});

test("another bank starts with nothing that was typed for the last", () => {
  const view = withBank().type({ debt: "1", dividends: "3", shares: "2", "debt-unit": "10", forbearance: "95%" });
  assert.deepEqual(view.send({ type: "anotherBankStarted" }).settings, { forbearance: "95%" });
});

test("dates that the user chose stay for as long as the data has them", () => {
  const view = withBank("2005 to 2010").type({ from: "2008-01-01", to: "2008-12-31" });
  assert.deepEqual(dates(view.read(filesOf("first", "2005 to 2014"))), datesOf(2008));
  assert.deepEqual(dates(view.read(filesOf("first", "2015 to 2020"))), [undefined, undefined]);
});

test("a panel keeps its banks and its dates when files arrive", () => {
  const view = onExample({ isOneBank: false }).type({ bank: "A,B" }).read(filesOf("A", "2005 to 2010"));
  assert.deepEqual(view.settings, { bank: "A,B" });
});

test("only a reading that changes the data on view restarts the run", () => {
  const withBadFile = (view) => view.read({ ...filesOf("first"), id: "with a bad file" }, "nothing");
  assert.deepEqual(withBank().effectsOf(withBadFile), ["showFiles"]);
  assert.deepEqual(withBank().chooseExample("calm").effectsOf(withBadFile), ["showFiles"]);
  assert.equal(dataId(withBadFile(withBank()).state), "with a bad file");
  const effects = withBank().effectsOf((view) => view.read(filesOf("second")));
  assert.deepEqual(effects.slice(-2), ["submit", "restart"]);
});

test("another bank of the user's is read first, and the form goes back if that is cancelled", () => {
  const files = { ...filesOf("A"), chosenBank: "A" };
  const chooseB = (view) => view.send({ type: "bankChosen", bank: "B" });
  const view = onExample().read(files);
  assert.deepEqual([view.effectsOf(chooseB), wantedBank(view.state)], [["setForm", "readBank"], "B"]);
  assert.equal(view.read(files, "nothing").settings.bank, "A");
  assert.deepEqual(view.openData("A and B", {}).effectsOf(chooseB), ["setForm", "submit"]);
});

test("files join the opened data that they were added to, whether or not it is still on view", () => {
  const view = withBank().openData("cell", { debt: "2" }).join("cell with rates");
  assert.deepEqual([view.tidy, view.settings], ["cell with rates", { debt: "2" }]);
  const joinMore = (view) => view.join("cell with more");
  assert.deepEqual([view.choose("own").effectsOf(joinMore), view.tidy], [["notify"], "first"]);
  assert.equal(view.join("stray", "id of another").choose("opened").tidy, "cell with more");
});

test("of several banks, the one that a new file brings is shown, or else the one that is wanted", () => {
  const before = { entries: [{ file: { name: "old.csv" } }], preview: { banks: [] } };
  assert.equal(chooseBank(["A"], "A", undefined, true), undefined);
  assert.equal(chooseBank(["old", "new"], undefined, before, true), "new");
  assert.equal(chooseBank(["A", "B"], "B", before, true), "B");
  assert.equal(chooseBank(["A", "B"], "B", before, false), "B");
  assert.equal(chooseBank(["A", "B"], "gone", before, false), "A");
});

test("a bank that was chosen by another of its names opens under the one that the files keep", () => {
  const own = { ...filesOf("Birch"), chosenBank: "Birch", renaming: { asked: "prices #2", kept: "Birch" } };
  const restored = (settings) => new FakeView().send({ type: "filesRestored", own, settings });
  const stored = { bank: "prices #2", debt: "7" };
  assert.deepEqual(restored(stored).open(stored).settings, { bank: "Birch", debt: "7" });
  assert.equal(restored(stored).chooseExample("calm").choose("own").settings.bank, "Birch");
  assert.equal(restored(stored).open({ bank: "Cedar" }).settings.bank, "Cedar");
  assert.equal(restored(stored).openData("cell", stored).settings.bank, "prices #2");
  assert.equal(new FakeView({ isOneBank: false }).openWithoutData(stored).read(own).settings.bank, "Birch");
});

test("whatever is done, settings never come back with other data, and new data restarts the run", () => {
  let seed = 11;
  const pick = (items) => {
    seed = (seed * 48271) % 2147483647;
    return items[seed % items.length];
  };
  // Each edit signs the settings with what was on view.
  const onView = ({ state }) => {
    if (state.settings.example) return "example";
    return state.source === "opened" ? state.opened.tidy.split("+")[0] : state.source;
  };
  const actions = {
    type: (view) => view.type({ signed: onView(view) }),
    example: (view) => view.chooseExample(pick(["crisis", "calm", "rate-risk"])),
    own: (view) => view.state.own && view.choose("own"),
    opened: (view) => view.state.opened && view.choose("opened"),
    cell: (view, step) => view.openData(`cell ${step}`, { signed: `cell ${step}` }),
    link: (view) => view.openWithoutData({ signed: "awaited" }),
    files: (view, step) => view.read(filesOf(`bank ${step}`), pick(["bank", "other"])),
    failure: (view) => view.read(view.state.own, "nothing"),
    join: (view) => view.state.opened && view.join(`${view.state.opened.tidy}+`),
  };
  const seen = new Set();
  for (let run = 0; run < 300; run++) {
    const view = onExample({ isOneBank: pick([true, false]) });
    const done = [];
    for (let step = 0; step < 30; step++) {
      const [name, before, tidy] = [pick(Object.keys(actions)), view.state, view.tidy];
      done.push(name);
      const effects = view.effectsOf(() => actions[name](view, step));
      if (view.tidy !== tidy) assert.ok(effects.includes("restart"), done.join());

      // Settings are handed on in two ways only: by a link that awaits data, and by an example to the first files.
      const givesLink = shows(before, "awaited") && ["own", "opened", "files"].includes(name);
      const givesExample = before.settings.example && !before.ownSettings && name === "files";
      if (givesLink || givesExample) actions.type(view);
      assert.equal(view.settings.signed ?? onView(view), onView(view), done.join());
      if (view.settings.signed) seen.add(view.settings.signed.split(" ")[0]);
    }
  }
  assert.deepEqual([...seen].sort(), ["awaited", "cell", "example", "own"]);
});
