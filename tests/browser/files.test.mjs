import assert from "node:assert/strict";
import { readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import {
  assertNear,
  backstop,
  copiedLink,
  csvFile,
  enter,
  equityCsv,
  field,
  give,
  includeData,
  MERTON,
  open,
  openPreview,
  premiums,
  press,
  realData,
  scratch,
  settled,
  text,
  wandering,
} from "./support.mjs";

test("prices, a balance sheet and rates give JPMorgan's 2008 premium in one drop and one click", async (t) => {
  const files = realData(t, "exports/alphavantage_JPM.csv", "exports/stockpup_JPM.csv", "exports/fred_DGS1.csv");
  if (!files) return;
  const page = await open(t);
  // The click need not wait for the history of the year that it leaves.
  await page.getByTestId("file-input").setInputFiles(files);
  await page.locator(".context", { hasText: /^JPM: .* from 2018-11-14 to 2019-11-13/ }).waitFor({ timeout: 60_000 });
  await field(page, "period").selectOption("Data of 2008");
  const [garch] = await premiums(page);
  assert.match(
    await text(page, ".context"),
    /253 observations from 2008-01-02 to 2008-12-31\. Debt 2\.11 tn, interest 1\.8/,
  );
  assert.match(await page.getByTestId("leverage").textContent(), /2008-09-30, is 17\.9 times/);
  const asOnThePage =
    "--from 2008-01-01 --to 2008-12-31 --estimator penalised --tails fat --leave-out share-issues".split(" ");
  assertNear(JSON.parse(backstop("fit", ...files, ...asOnThePage, "--json")).premium_bp, garch, 0.005);

  // A history as it was known needs every year, and one with hindsight only its own.
  await press(page, "Show it with hindsight");
  await includeData(page);
  const link = await copiedLink(page);
  assert.ok(link.length < 12_000, `the link has ${link.length} characters, so it holds more than the year`);
  assert.equal((await premiums(await open(t, "", { from: link })))[0], garch);
});

test("Silicon Valley Bank's two files give a path up to its last day of trading", async (t) => {
  const files = realData(t, "exports/yahoo_SIVB_last60.csv", "exports/investing_SIVB.csv");
  if (!files) return;
  const page = await open(t);
  for (const file of files) await give(page, file);
  await enter(page, { shares: "59,171,883", debt: "195,498,000,000" });
  assert.ok((await premiums(page))[0] > 10);
  assert.match(await text(page, ".context"), /from 2022-03-10 to 2023-03-09/);
  await page.locator('[data-chart="premium"] canvas').press("End");
  assert.match(await text(page, '[data-chart="premium"] .readout'), /^2023-03-09/);
});

test("debt in another unit is noticed, and mended in one click", async (t) => {
  const page = await open(t);
  await give(
    page,
    csvFile("equity.csv", equityCsv(253)),
    csvFile("debt.csv", "Quarter,Total liabilities\nQ2 2010,99\nQ3 2010,100\n"),
  );
  assert.match(await text(page, '[data-warning="implausible-leverage"]'), /different units/);
  assert.ok(await page.getByText("Doubtful").first().isVisible());
  await press(page, "Multiply debt by 1,000");
  await premiums(page);
  assert.match(await text(page, ".context"), /Debt 100,000,/);
});

test("a bad or oversized file leaves the work as it was", async (t) => {
  const page = await open(t);
  await give(page, csvFile("bank.csv", equityCsv(253)));
  await enter(page, { ...MERTON, debt: "100000" });
  const before = await premiums(page);
  const huge = join(scratch(t), "huge.csv");
  writeFileSync(huge, "");
  truncateSync(huge, 300_000_000);
  await give(page, huge);
  assert.match(await text(page, '[data-file="huge.csv"] .field-error'), /too large \(300 MB; the limit is 250 MB\)/);
  await give(page, { name: "bank.csv", mimeType: "text/csv", buffer: Buffer.from("%PDF-1.7") });
  assert.ok(await page.locator(".refusal", { hasText: "It is a PDF" }).isVisible());
  assert.deepEqual(await premiums(page), before);
});

test("an ambiguous file asks, and the answer is taken", async (t) => {
  const page = await open(t);
  const rows = wandering(253).map(([date, value]) => `${date};${(value / 1000).toFixed(3)}`);
  await give(page, csvFile("german.csv", `Datum;Marktwert\n${rows.join("\n")}`));
  assert.match(await text(page, "[data-file] .field-error"), /“Decimal mark” is needed: on line 2/);
  await page.getByLabel("Decimal mark").selectOption("comma");
  await settled(page);
  await enter(page, { ...MERTON, debt: "100000" });
  await premiums(page);
  assert.match(await page.getByTestId("leverage").textContent(), /last equity, \d,\d{3}\.00/);
});

test("roles and units can be corrected, and rows left out are listed", async (t) => {
  const page = await open(t);
  const rows = wandering(253).map(([date, value], row) => `${date},${row === 9 ? "n/a" : value},90,10`);
  await give(page, csvFile("odd.csv", `when,a,b,c\n${rows.join("\n")}`));
  await enter(page, MERTON);
  // Nothing explains these columns, so their roles are asked for at once.
  for (const [column, role] of Object.entries({ a: "equity", b: "debt", c: "+debt" })) {
    await page.getByLabel(`Role of ${column}`, { exact: true }).selectOption(role);
    await settled(page);
  }
  await page.getByLabel("Multiplier of b").fill("1,500");
  await page.keyboard.press("Enter");
  assert.match(await page.getByLabel("Multiplier of b").evaluate((box) => box.validationMessage), /1500 or as 1.5/);
  for (const column of ["b", "c"]) {
    await page.getByLabel(`Multiplier of ${column}`).fill("1,000");
    await page.keyboard.press("Enter");
    await settled(page);
  }
  await premiums(page);
  assert.match(await text(page, ".context"), /252 observations .* Debt 100,000,/);
  await page.getByText("1 row left out", { exact: true }).click();
  await page.getByText("Line 11: “a” has no value").waitFor();
});

test("a second bank's file is not mixed into the first, and names stay text", async (t) => {
  const page = await open(t);
  await give(page, csvFile("first.csv", equityCsv(253)));
  await enter(page, { ...MERTON, debt: "100000" });
  const first = await premiums(page);
  await give(page, csvFile("<b>second.csv", `date,equity\n${wandering(253, 5000, 99).join("\n")}`));
  await press(page, "Keep them together");
  await settled(page);
  assert.equal(await field(page, "debt").inputValue(), "");
  await enter(page, { debt: "70000" });
  await settled(page);
  assert.match(await text(page, ".context"), /^<b>second: 253 observations/);
  await field(page, "bank").selectOption("first");
  assert.deepEqual(await premiums(page), first);
});

test("a share issue starts left out, and can be put back", async (t) => {
  const page = await open(t);
  const rows = wandering(253).map(([date, price], row) => [date, price, row < 100 ? 10 : 16]);
  await give(page, csvFile("merger.csv", `date,close,shares\n${rows.join("\n")}`));
  await enter(page, { debt: "1500000" });
  const [, leftOut] = await premiums(page);
  await openPreview(page);
  const tick = page.locator('[data-flag="share-issues"]').getByRole("checkbox");
  await tick.uncheck();
  assert.ok((await premiums(page))[1] > 2 * leftOut);
  await tick.check();
  assert.equal((await premiums(page))[1], leftOut);
});

test("the template is a file that Backstop reads", async (t) => {
  const page = await open(t, "#estimate");
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, "Download a template")]);
  await give(page, csvFile("template.csv", readFileSync(await download.path())));
  assert.match(
    await text(page, "[data-file] summary"),
    /equity, debt \(total liabilities\), one-year interest rate; 3 rows/,
  );
});
