// The page, the command line, the npm package and the crate give one answer, and stored work keeps its own.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { fit, run } from "../../js/index.mjs";
import { debugProgram } from "../../scripts/lib/shell.mjs";
import {
  assertNear,
  backstop,
  enter,
  field,
  give,
  open,
  premiums,
  press,
  realData,
  savedFrom,
  scratch,
  settled,
  text,
  wandering,
} from "./support.mjs";

const report = (...args) => JSON.parse(backstop(...args, "--json", "--path", "last-day"));

const printed = (bp) => (bp < 0.01 ? "under 0.01" : bp < 1 ? bp.toPrecision(3) : bp.toFixed(2));

async function assertShows(page, expected) {
  assertNear((await premiums(page))[0], expected.premium_bp, 0.005);
  const { low, high } = expected.intervals.premium_bp;
  assert.ok((await text(page, ".card")).includes(`${printed(low)} to ${printed(high)}`), await text(page, ".card"));
}

test("three years with a debt that changes get one answer from all four front ends", async (t) => {
  // Squaring doubles the volatility, which makes the premium large enough to compare by its printed digits.
  const rows = wandering(756).map(([date, value], day) => [
    date,
    (value ** 2 / 4000).toFixed(2),
    250_000 + 4000 * Math.floor(day / 63),
  ]);
  const [dates, equity, debt] = [0, 1, 2].map((column) => rows.map((row) => (column ? Number(row[column]) : row[0])));
  const file = join(scratch(t), "bank.csv");
  writeFileSync(file, `date,equity,debt\n${rows.join("\n")}\n`);

  const expected = report("fit", file, "--rate", "2%");
  assert.ok(expected.observations < 370 && expected.remedies.balance_sheet_days > 0 && expected.premium_bp > 1);

  const fromArrays = await fit({ dates, equity, debt, rate: 0.02, path: "last-day" });
  assert.deepEqual([fromArrays.premium_bp, fromArrays.intervals], [expected.premium_bp, expected.intervals]);

  const fromSlices = execFileSync(join(dirname(debugProgram), "examples", "history"), [file], { encoding: "utf8" });
  const { low, high } = expected.intervals.premium_bp;
  assert.deepEqual(fromSlices.match(/[\d.]+/g).map(Number), [expected.premium_bp, low, high]);

  const page = await open(t);
  await give(page, file);
  await enter(page, { rate: "2" });
  await assertShows(page, expected);
});

test("a real bank's files give the page's answer and history with no flag", async (t) => {
  const files = realData(t, "crisis_2008/prices/BAC.csv", "crisis_2008/statements/BAC.csv");
  if (!files) return;
  const page = await open(t);
  await give(page, ...files);
  await assertShows(page, report("fit", ...files));

  const history = await savedFrom(page, ".card", "Every day of the history, as CSV");
  assert.equal(history.toString().replace("\ufeff", ""), backstop("fit", ...files, "--csv"));
});

test("a bank's other name is known to JavaScript", async () => {
  const rows = wandering(60, 40).map((row) => `1001,ALDER BANCORP,${row},200`);
  const files = [{ name: "crsp.csv", contents: `PERMNO,COMNAM,date,PRC,SHROUT\n${rows.join("\n")}\n` }];
  const settings = { bank: "ALDER BANCORP", debt: 1e8, model: "kmv" };
  assert.equal((await run({ task: "fit", settings, files })).bank, "1001");
});

test("an earlier link keeps its figure and says so, until the current method is chosen", async (t) => {
  const page = await open(t, "#v=1&task=fit&example=crisis&estimator=penalised&tails=normal");
  const line = page.locator('[data-warning="earlier-method"]');
  const earlier = report("fit", "--example", "crisis", "--method", "plain", "--estimator", "penalised");
  await assertShows(page, earlier);

  await page.reload();
  await settled(page);
  assert.match(await line.textContent(), /earlier method/);

  await press(page, "Use the current method");
  await page.waitForURL((url) => url.hash === "#v=4&task=fit&example=crisis");
  await assertShows(page, report("fit", "--example", "crisis"));
  assert.equal(await line.count(), 0);
});

test("the method is one choice, and the fields that it governs follow it", async (t) => {
  const page = await open(t, "#task=fit&example=calm&model=merton&tails=normal");
  const shown = () => Promise.all(["tails", "trading-noise"].map((name) => field(page, name).inputValue()));
  assert.deepEqual(await shown(), ["normal", "auto"]);
  await enter(page, { method: "plain" });
  assert.deepEqual(await shown(), ["normal", "none"]);
  await enter(page, { method: "robust" });
  assert.deepEqual(await shown(), ["fat", "auto"]);
});
