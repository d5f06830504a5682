import assert from "node:assert/strict";
import { test } from "node:test";
import {
  backstop,
  csvFile,
  enter,
  field,
  give,
  open,
  openPreview,
  openTopics,
  premiums,
  press,
  realData,
  savedFrom,
  settled,
  text,
  wandering,
} from "./support.mjs";

const everyRow = async (page) => (await savedFrom(page, ".card", "Every row, as CSV")).toString().replace("\ufeff", "");

test("the US panel has no failed cell, and the sector is the command line's to the last digit", async (t) => {
  const files = realData(t, "us_banks_daily.csv", "us_banks_quarterly.csv", "exports/fred_DGS1.csv");
  if (!files) return;
  const page = await open(t, "#banks");
  await give(page, ...files);
  assert.match(await text(page, ".sentence"), /dearest in 20(09|10)/);
  await openTopics(page, "banks");
  for (const model of ["garch", "black-scholes"]) {
    await page.getByLabel("Show").first().selectOption(`${model}-premium_bp`);
    assert.equal(await page.locator(`[data-table="${model}-premium_bp"] tbody td.numeric button`).count(), 80);
  }
  await press(page, "Sector");
  await settled(page);
  assert.equal(await everyRow(page), backstop("sector", ...files, "--csv"));
});

test("the workbook goes through both, with Lehman's end", async (t) => {
  const files = realData(t, "exports/workbook_20_firms.xlsx");
  if (!files) return;
  const page = await open(t, "#task=panel&example=sector&example-banks=1&example-years=1");
  await give(page, ...files);
  await openTopics(page, "banks");
  const lehman = await page
    .locator('[data-table="garch-premium_bp"] tr', { hasText: "LEH" })
    .locator("td")
    .allTextContents();
  assert.deepEqual(
    lehman.map(Boolean),
    Array.from({ length: 18 }, (_, year) => 2003 + year <= 2009),
  );
  assert.equal(await page.locator("td.reason").count(), 0);
  await press(page, "Sector");
  await settled(page);
  assert.match(await everyRow(page), /2008-09-30,LEH,\d.*last traded on 2008-09-15,/);
});

test("a simulated panel opens at once, takes a flat premium, and a cell opens as its fit", async (t) => {
  const page = await open(t, "#banks");
  await settled(page);
  await enter(page, { "flat-premium": "5" });
  await settled(page);
  await openTopics(page, "banks", "bill");
  assert.match(await text(page, '[data-table="garch-subsidy"] .note:not([role])'), /less a flat 5\.00 bp/);
  const cell = page.locator('[data-table="garch-premium_bp"] tbody tr').nth(1).getByRole("button").nth(4);
  const shown = Number.parseFloat(await cell.textContent());
  await cell.click();
  assert.equal((await premiums(page))[0], shown);
  assert.match(await text(page, ".context"), /^Sim 2: /);
});

test("models are ticked, and one always is", async (t) => {
  const page = await open(t, "#task=panel&example=sector&example-years=2");
  const tick = (name) => page.getByRole("checkbox", { name, exact: true });
  await tick("KMV").check();
  for (const name of ["GARCH", "Merton (Black-Scholes)", "KMV"]) await tick(name).click();
  await settled(page);
  assert.ok(await tick("KMV").isChecked());
  assert.match(await text(page, ".context"), /by KMV\./);
});

test("a bank that cannot be fitted says why in its cell, and names stay text", async (t) => {
  const page = await open(t, "#task=panel&example=sector&example-banks=1&example-years=1");
  const rows = wandering(259).flatMap(([date, value]) => [
    `${date},<i>Good,${value},100000`,
    `${date},=Flat(),8000,100000`,
  ]);
  await give(page, csvFile("banks.csv", `date,bank,equity,debt\n${rows.join("\n")}`));
  await openTopics(page, "banks");
  assert.match(await text(page, "td.reason"), /^Equity is constant/);
  assert.ok(await page.getByRole("rowheader", { name: "<i>Good" }).isVisible());
  assert.match(await everyRow(page), /\n'=Flat\(\),/);
});

test("Cancel keeps what is done, and a long table comes a page at a time", async (t) => {
  const page = await open(t, "#task=panel&example=sector&example-banks=120&example-years=5&every=month");
  await openTopics(page, "banks");
  await page.locator('[data-table="garch-premium_bp"]').waitFor();
  await press(page, "Cancel");
  await settled(page);
  assert.match(await text(page, ".context"), /So far \d+ of \d+ are done/);
  assert.equal(await page.locator('[data-table="garch-premium_bp"] tbody tr').count(), 50);
  await press(page, "Next");
  assert.equal(await text(page, '[data-table="garch-premium_bp"] .pager [role="status"]'), "Rows 51 to 100 of 120");
  assert.ok(await page.getByRole("button", { name: "Go on" }).isVisible());
});

test("paper has every column of a wide panel, and none of the controls", async (t) => {
  const page = await open(t, "#task=panel&example=sector&model=black-scholes&every=quarter");
  await settled(page);
  await openTopics(page, "banks");
  const cells = () => page.locator('[data-table="black-scholes-premium_bp"] td').count();
  const onScreen = await cells();
  assert.ok(onScreen > 0);
  await page.setViewportSize({ width: 680, height: 900 });
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  assert.equal(await cells(), onScreen);
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  assert.equal(await page.locator("button:not(.cell):visible").count(), 0);
});

test("on paper each part of a split table names the bank and the year, and no error leaves its estimate", async (t) => {
  const page = await open(t, "#task=panel&example=sector&example-banks=3&example-years=3&show=side-by-side");
  await settled(page);
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  const parts = await page
    .locator('[data-table="side-by-side"] thead')
    .evaluateAll((heads) => heads.map((head) => [...head.querySelectorAll("th")].map((th) => th.textContent)));
  assert.ok(parts.length > 1);
  for (const [bank, year, first] of parts) {
    assert.deepEqual([bank, year], parts[0].slice(0, 2));
    assert.doesNotMatch(first, /^Std/);
  }
});

/** Debt is in ten thousands. The first bank has so little that, alone, it would suggest a million. */
const banksInAnotherUnit = () => {
  const rows = [0.08, 9, 10, 11].flatMap((debt, bank) =>
    wandering(258, 8000, bank + 1).map((row) => `B${bank},${row},${debt}`),
  );
  return csvFile("banks.csv", `bank,date,equity,debt\n${rows.join("\n")}`);
};

for (const task of ["panel&model=merton", "sector", "fund&model=merton"]) {
  test(`debt in another unit is offered the multiplier that suits most banks, in task=${task}`, async (t) => {
    const page = await open(t, `#task=${task}`);
    await give(page, banksInAnotherUnit());
    await press(page, "Multiply debt by 10,000");
    await settled(page);
    assert.equal(await field(page, "debt-unit").inputValue(), "10000");
    assert.equal(await page.getByRole("button", { name: /^(Multiply|Divide) debt/ }).count(), 0);
  });
}

test("a multiplier of debt goes with its files, and leaves the next fund its own size", async (t) => {
  const link = "#task=fund&model=merton";
  const table = csvFile("table.csv", "bank,insured_deposits,default_probability,loss_given_default\nA,400,0.02,0.25\n");
  const fresh = await open(t, link);
  await give(fresh, table);

  const page = await open(t, link);
  await give(page, banksInAnotherUnit());
  await press(page, "Multiply debt by 10,000");
  await settled(page);
  await openPreview(page);
  await page.getByLabel("Remove banks.csv").click();
  await page.getByText("were cleared with them").waitFor();
  await give(page, table);
  assert.equal(await everyRow(page), await everyRow(fresh));
});

test("on a phone the table opens with the headline's year in sight", async (t) => {
  const page = await open(t, "#task=panel&example=sector&example-years=10&model=black-scholes", {
    viewport: { width: 375, height: 720 },
  });
  await page.locator(".sentence").waitFor();
  await settled(page);
  await openTopics(page, "banks");
  const [year] = (await page.locator(".sentence").textContent()).match(/\d{4}/);
  const table = page.locator('[data-table="black-scholes-premium_bp"]');
  const [banks, heading] = await Promise.all(
    ["Bank", new RegExp(`^${year}`)].map((name) => table.getByRole("columnheader", { name }).boundingBox()),
  );
  assert.ok((await table.locator(".scroll").evaluate((box) => box.scrollLeft)) > 0);
  assert.ok(heading.x >= banks.x + banks.width && heading.x + heading.width < 375);
});
