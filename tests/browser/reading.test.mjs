// Files that need the user's word, and files that must not be lost.

import assert from "node:assert/strict";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "../../scripts/lib/shell.mjs";
import {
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
  wandering,
} from "./support.mjs";

const fixture = (name) => join(root, "tests", "fixtures", name);
const sheet = (debt) => `date,Total liabilities\n2009-09-30,${debt}\n2009-12-31,${debt}\n`;
const context = (page) => page.locator(".context").textContent();

/** Drops paths on the page as the system does, so that folders arrive as folders. */
async function drop(page, ...files) {
  const browser = await page.context().newCDPSession(page);
  for (const type of ["dragEnter", "dragOver", "drop"])
    await browser.send("Input.dispatchDragEvent", {
      type,
      x: 600,
      y: 300,
      data: { items: [], files, dragOperationsMask: 1 },
    });
}

test("a split that the data does not list is a serious warning, and a button undoes it", async (t) => {
  const [page, terms] = [await open(t), { model: "black-scholes", shares: "1000", debt: "300000", rate: "4" }];
  await give(page, fixture("cases/unadjusted_split.csv"));
  await enter(page, terms);
  await settled(page);
  assert.match(await page.locator('.answer .serious[data-warning="possible-split"]').textContent(), /10 for 1/);
  await press(page, "Yes: undo the split");
  const flags = "--model black-scholes --shares 1000 --debt 300000 --rate 4% --json".split(" ");
  const { premium_bp: right } = JSON.parse(backstop("fit", fixture("cases/split_undone.csv"), ...flags));
  assert.equal((await premiums(page))[0], Number(right.toPrecision(3)));
  assert.equal(await page.locator('[data-warning="possible-split"], [data-split]').count(), 0);
});

test("the preview says why each column has its role, and marks a guess", async (t) => {
  const page = await open(t);
  const rows = wandering(60).map(([date, price]) => `${date},${price},4.1`);
  await give(page, csvFile("acme.csv", `Date,Pinewood close,Dividend yield\n${rows.join("\n")}`));
  await openPreview(page);
  await page.locator("[data-file] summary").click();
  assert.match(
    await page
      .getByRole("row", { name: /Pinewood close/ })
      .locator(".reason")
      .textContent(),
    /^Guess.*Pinewood/,
  );
  assert.match(
    await page
      .getByRole("row", { name: /Dividend yield/ })
      .locator(".reason")
      .textContent(),
    /something else/,
  );
});

test("two files of one name are both kept, unless one is a newer version of the other", async (t) => {
  const page = await open(t);
  await give(page, csvFile("JPM.csv", equityCsv(253)));
  await enter(page, MERTON);
  await give(page, csvFile("JPM.csv", sheet(100000)));
  assert.match(await context(page), /Debt 100,000/);
  await give(page, csvFile("JPM.csv", sheet(120000)));
  await press(page, "Replace the earlier JPM.csv");
  await settled(page);
  await give(page, csvFile("JPM.csv", equityCsv(260)));
  assert.match(await context(page), /260 observations.* Debt 120,000/);
  assert.equal(await page.locator("[data-file]").count(), 2);
  await openPreview(page);
  await page.getByText("Replaced the earlier JPM.csv").waitFor();
});

test("a dropped folder is read, with the folders in it", async (t) => {
  const [page, folder] = [await open(t, "#estimate"), scratch(t)];
  for (const [inner, text] of [
    ["prices", equityCsv(253)],
    ["statements", sheet(100000)],
  ]) {
    mkdirSync(join(folder, inner));
    writeFileSync(join(folder, inner, "JPM.csv"), text);
  }
  writeFileSync(join(folder, "README.md"), "Not data.");
  await drop(page, folder);
  await page.locator("[data-file]").nth(1).waitFor({ state: "attached" });
  await settled(page);
  assert.match(await context(page), /Debt 100,000/);
  assert.equal(await page.locator("[data-file]").count(), 2);
});

test("the stress-tested banks' two folders give seventeen banks", async (t) => {
  const folders = realData(t, "crisis_2008/prices", "crisis_2008/statements");
  if (!folders) return;
  const page = await open(t, "#estimate");
  await drop(page, ...folders);
  await page.locator("[data-file]").nth(33).waitFor({ state: "attached", timeout: 60_000 });
  await settled(page);
  assert.equal(await field(page, "bank").locator("option").count(), 17);
  assert.equal((await premiums(page)).length, 2);
});

test("two names can be paired as one bank, and that can be undone", async (t) => {
  const page = await open(t);
  const rows = wandering(253).map(([date, value], day) => `${date},${day < 200 ? "LEH" : "LEHMQ"},${value},100000`);
  await give(page, csvFile("banks.csv", `date,bank,equity,debt\n${rows.join("\n")}`));
  assert.match(await context(page), /200 observations/);
  await enter(page, MERTON);
  await openPreview(page);
  const names = page.getByTestId("bank-names");
  await names.locator("summary").click();
  await names.getByLabel("Bank").selectOption("LEHMQ");
  await names.getByLabel("What to do with it").selectOption("LEH");
  await press(page, "Apply");
  await page.getByText(/^LEH: 253 observations/).waitFor();
  await press(page, "Undo");
  await page.getByText(/^LEH: 200 observations/).waitFor();
});

test("a link keeps the doubts about the files that it came from", async (t) => {
  const page = await open(t);
  await give(page, fixture("cases/two_currencies.csv"));
  await enter(page, MERTON);
  await includeData(page);
  const link = await copiedLink(page);
  const other = await open(t, link.slice(link.indexOf("#")));
  assert.deepEqual(await premiums(other), await premiums(page));
  assert.match(await other.locator('.answer [data-warning="mixed-currencies"]').textContent(), /USD and EUR/);
});

test("Parquet, Stata and JSON are read in the browser", async (t) => {
  const page = await open(t);
  await give(page, ...["bank.parquet", "bank.dta", "cases/fdic_financials.json"].map(fixture));
  const summaries = await page.locator("[data-file] > details > summary").allTextContents();
  assert.deepEqual(
    summaries.map((text) => /(\d+) rows/.exec(text)?.[1]),
    ["3", "3", "12"],
  );
  const damaged = readFileSync(fixture("bank.parquet")).subarray(0, 200);
  await give(page, { name: "cut.parquet", mimeType: "application/octet-stream", buffer: damaged });
  await page.locator(".refusal", { hasText: "The Parquet file cannot be read" }).waitFor();
});

test("when the browser's storage is full, the page says that the files are not kept", async (t) => {
  // An open database remembers how much room it had, so the room goes before the page loads.
  const prepare = async (page, address) => {
    const browser = await page.context().newCDPSession(page);
    await browser.send("Storage.overrideQuotaForOrigin", { origin: new URL(address).origin, quotaSize: 20_000 });
  };
  const page = await open(t, "#estimate", { prepare });
  await give(page, csvFile("bank.csv", equityCsv(20_000)));
  await page.locator(".notice", { hasText: "storage is full" }).waitFor();
});
