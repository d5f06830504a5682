// Work belongs to its data: what the page asks, lists and refuses when files come and go.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  addressHas,
  assertUsable,
  csvFile,
  enter,
  equityCsv,
  field,
  give,
  MERTON,
  open,
  openPreview,
  PHONE,
  premiums,
  press,
  savedFrom,
  settled,
  text,
  visit,
  wandering,
} from "./support.mjs";

const prices = (level, seed) => `date,equity,debt\n${wandering(253, level, seed).join(",90000\n")},90000`;
const said = (page) => page.getByTestId("said").locator("li").allTextContents();

const banks = (seed) =>
  csvFile(
    `banks ${seed}.csv`,
    `bank,date,equity,debt\n${["A", "B", "C"]
      .flatMap((bank, k) => wandering(200, 6000, seed + k).map((row) => `${bank},${row},70000`))
      .join("\n")}`,
  );

test("a second bank's file of the same name has no answer until it is asked, and then a fresh page's", async (t) => {
  const [page, fresh, second] = [await open(t), await open(t), csvFile("prices.csv", prices(5000, 99))];
  await give(page, csvFile("prices.csv", prices(8000, 7)));
  await enter(page, { ...MERTON, debt: "120000", "days-per-year": "365", rate: "9", "insured-share": "40" });
  await give(page, second);
  await addressHas(page, "insured");
  for (const _ of ["before", "after"]) {
    await page.locator(".question").waitFor();
    assert.equal(await page.getByTestId("premium-bp").count(), 0);
    await page.reload();
  }
  await assertUsable(page, "the question");
  await press(page, "Start another bank");

  await give(fresh, second);
  await enter(fresh, MERTON);
  assert.deepEqual(await premiums(page), await premiums(fresh));
  assert.deepEqual(await said(page), await said(fresh));
});

test("each setting that acts on the answer is listed beside it, and can be taken back", async (t) => {
  const page = await open(t);
  await give(page, csvFile("bank.csv", prices(8000, 7)));
  await enter(page, MERTON);
  const before = await premiums(page);
  await enter(page, { "days-per-year": "365" });
  assert.notDeepEqual(await premiums(page), before);
  assert.match((await said(page)).join(), /Black-Scholes.*Days a year: 365|Days a year: 365.*Black-Scholes/);
  await press(page, "Take back Days a year: 365");
  assert.deepEqual(await premiums(page), before);
  assert.equal(await field(page, "days-per-year").inputValue(), "");
});

test("a left-out bank is listed and exported, and does not pass to a table that comes before the old one goes", async (t) => {
  const page = await open(t, "#banks");
  await give(page, banks(1));
  await enter(page, { "debt-unit": "2" });
  await openPreview(page);
  const names = page.getByTestId("bank-names");
  await names.locator("summary").click();
  await names.getByLabel("Bank").selectOption("B");
  await press(page, "Apply");
  await settled(page);
  assert.match((await said(page)).join(), /Left out: B/);
  assert.match(String(await savedFrom(page, ".card", "In long form, for regressions")), /left out[^\n]* B\b/i);

  await give(page, banks(11));
  await page.locator(".question").waitFor();
  await page.getByLabel("Remove banks 1.csv").click();
  await settled(page);
  assert.match(await text(page, ".context"), /3 banks/);
  assert.deepEqual(await said(page), []);
});

test("on a phone, a refused file's reason is in sight and the example's answer is not", async (t) => {
  const page = await open(t, "", PHONE);
  await premiums(page);
  await give(page, csvFile("notes.csv", "no table here"));
  assert.equal(await page.getByTestId("premium-bp").count(), 0);
  const { y, height } = await page.locator(".refusal").boundingBox();
  assert.ok(y >= 0 && y + height <= PHONE.viewport.height, `${y}`);
  await assertUsable(page, "the refusal");

  await press(page, "Discard it");
  await give(page, csvFile("bank.csv", equityCsv(253)));
  assert.equal(await page.locator(".refusal").count(), 0);
});

test("a table of firms survives a visit to another tab", async (t) => {
  const page = await open(t);
  await give(page, csvFile("firms.csv", "name,equity,equity volatility,debt\nAlder,3,80%,10\nBirch,5,40%,60\n"));
  await visit(page, "Methods");
  await visit(page, "Price");
  await page.getByRole("rowheader", { name: "Birch" }).first().waitFor();
});
