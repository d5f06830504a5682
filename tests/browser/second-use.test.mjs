// Nothing from earlier files changes a later answer unseen, and nothing that was given is lost.

import assert from "node:assert/strict";
import { renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import {
  addressHas,
  csvFile,
  enter,
  equityCsv,
  field,
  give,
  MERTON,
  open,
  openPreview,
  premiums,
  press,
  scratch,
  settled,
  wandering,
} from "./support.mjs";

const prices = csvFile("prices.csv", equityCsv(253));
const sheet = (debt) => csvFile("sheet.csv", `Quarter,Total liabilities\nQ4 2009,${debt}\nQ3 2010,${debt}\n`);
const other = csvFile("other.csv", `date,equity\n${wandering(253, 5000, 99).join("\n")}`);
const unheaded = (rows) => `when,a,b\n${wandering(rows).join(",90000\n")},90000`;

async function context(page) {
  await settled(page);
  return page.locator(".context").textContent();
}

async function nameRoles(page) {
  await enter(page, MERTON);
  for (const [column, role] of Object.entries({ a: "equity", b: "debt" })) {
    await page.getByLabel(`Role of ${column}`, { exact: true }).selectOption(role);
    await settled(page);
  }
}

test("new prices ask whether they are for another bank, which then starts without the old balance sheet", async (t) => {
  const page = await open(t);
  await give(page, prices, sheet(100));
  assert.equal(await page.locator(".question").count(), 0);
  await enter(page, { ...MERTON, "debt-unit": "1000" });
  await give(page, other);
  await press(page, "Start another bank");
  await page.locator('[data-file="sheet.csv"]').waitFor({ state: "detached" });
  assert.equal(await page.locator("[data-file]").count(), 1);
  await give(page, sheet(60000));
  assert.match(await context(page), /Debt 60,000\./);
});

test("a multiplier of debt shows on its folded section, and goes with its file", async (t) => {
  const page = await open(t);
  await give(page, prices, sheet(100));
  await enter(page, MERTON);
  await press(page, "Multiply debt by 1,000");
  assert.match(await context(page), /Debt 100,000, /);
  const section = page.locator("details.group", { has: page.locator('[name="debt-unit"]') });
  assert.match(await section.locator(".gist").textContent(), /Multiply the data's debt by: 1,?000/);

  await openPreview(page);
  await page.getByLabel("Remove sheet.csv").click();
  await page.getByText("were cleared with them").waitFor();
  assert.equal(await field(page, "debt-unit").inputValue(), "");
  await give(page, sheet(90000));
  assert.match(await context(page), /Debt 90,000\./);
});

test("a role that is given to a column displaces the column that had it", async (t) => {
  const settings = "#task=fit&model=black-scholes&rate=2%25";
  const file = (headings, cells) =>
    csvFile("bank.csv", [headings, ...wandering(253, 40).map(([date, price]) => [date, ...cells(price)])].join("\n"));

  const wanted = await open(t, settings);
  await give(
    wanted,
    file("Date,Close,Shares outstanding,Total liabilities", (price) => [price, 200, 90000]),
  );

  const page = await open(t, settings);
  const headings = "Date,Close,Adj Close,Shares outstanding,Total liabilities,Owed";
  await give(
    page,
    file(headings, (price) => [(1.02 * price).toFixed(2), price, 200, 70000, 90000]),
  );
  assert.notDeepEqual(await premiums(page), await premiums(wanted));

  await openPreview(page);
  await page.locator('[data-file="bank.csv"] summary').click();
  for (const [column, role] of Object.entries({ Owed: "debt", "Adj Close": "price" })) {
    await page.getByLabel(`Role of ${column}`, { exact: true }).selectOption(role);
    await settled(page);
  }
  assert.match(await context(page), /Debt 90,000\./);
  assert.equal(await page.getByLabel("Role of Total liabilities").inputValue(), "ignore");
  assert.deepEqual(await premiums(page), await premiums(wanted));
});

test("the example is not worked out for files that are about to replace it", async (t) => {
  const hasShownExample = async (file) => {
    const page = await open(t);
    await premiums(page);
    await page.evaluate(() => {
      const isExample = () => document.querySelector('#show-crisis[aria-pressed="true"]');
      new MutationObserver(() => {
        if (isExample() && document.querySelector(".status:not([hidden]) progress:not(.data *)"))
          window.hasBegun = true;
      }).observe(document.body, { subtree: true, childList: true, attributes: true });
    });
    await give(page, file);
    return page.evaluate(() => window.hasBegun === true);
  };
  const whole = `date,equity,debt\n${wandering(253).join(",90000\n")},90000`;
  assert.equal(await hasShownExample(csvFile("bank.csv", whole)), false);
  assert.equal(await hasShownExample(csvFile("notes.csv", "no table here")), false);
});

test("a newer version of a file keeps its corrections", async (t) => {
  const page = await open(t);
  await give(page, csvFile("odd.csv", unheaded(200)));
  await nameRoles(page);
  await give(page, csvFile("odd.csv", unheaded(253)));
  assert.match(await context(page), /253 observations.* Debt 90,000\./);
  assert.equal(await page.locator("[data-file]").count(), 1);
});

test("a file that is renamed on the disk can still be corrected, and outlasts a reload", async (t) => {
  const [page, path] = [await open(t), join(scratch(t), "odd.csv")];
  writeFileSync(path, unheaded(253));
  await give(page, path);
  renameSync(path, `${path}.old`);
  await nameRoles(page);
  await enter(page, { rate: "2" });
  const shown = await premiums(page);
  await addressHas(page, "rate=2");
  await page.reload();
  assert.deepEqual(await premiums(page), shown);
});

test("a bank can be named, and the next one does not take its name", async (t) => {
  const page = await open(t);
  await give(page, prices, sheet(90000));
  await openPreview(page);
  await page.locator("#bank-name").fill("Alder <Trust>");
  await page.keyboard.press("Enter");
  await page.locator(".context", { hasText: "Alder <Trust>: 253 observations" }).waitFor();
  await give(page, other);
  await press(page, "Start another bank");
  await page.locator('[data-file="sheet.csv"]').waitFor({ state: "detached" });
  assert.equal(await page.locator("#bank-name").inputValue(), "");
});
