// The insurer's view: the fund, the bill, and what failures cost.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertNear,
  backstop,
  copiedLink,
  csvFile,
  enter,
  give,
  includeData,
  open,
  openTopics,
  premiums,
  press,
  settled,
  text,
} from "./support.mjs";

const table = (banks) =>
  `bank,insured_deposits,default_probability,loss_given_default\n${Array.from({ length: banks }, (_, k) => `B${k},4,0.02,0.25\n`).join("")}`;

test("a table of banks gives a fund, and its link gives the command line the same one", async (t) => {
  const page = await open(t, "#task=fund&example=sector&example-banks=2&model=black-scholes");
  await give(page, csvFile("banks.csv", table(1000)));
  await enter(page, { correlation: "10", confidence: "99.9" });
  await settled(page);
  // Exact convolution gives 131 of 4,000.
  assert.equal(
    await text(page, ".sentence"),
    "1,000 banks: a fund of 3.3% of insured deposits would survive 99.9% of years.",
  );
  await openTopics(page, "banks", "inputs");
  assert.equal(await page.locator("canvas").count(), 4);
  await includeData(page);
  assert.equal(backstop("run", await copiedLink(page)).split("\n")[0], await text(page, ".sentence"));
});

test("the panel's banks become a fund in one click, and a bad row is named", async (t) => {
  const page = await open(t, "#task=panel&example=sector&example-years=2&model=black-scholes,kmv&resolution-cost=0.1");
  await settled(page);
  await openTopics(page, "bill");
  await page.locator('[data-chart="subsidies"] canvas').waitFor();
  await press(page, "Fund");
  await settled(page);
  assert.match(await text(page, ".context"), /by Black-Scholes.* mean correlation of/);
  await give(page, csvFile("banks.csv", `${table(3)}Odd,4,7,0.25\n`));
  assert.match(await text(page, "[data-file] .field-error"), /On line 5, .* from 0 to 1/);
});

test("a date that needs no fund offers another", async (t) => {
  const page = await open(t, "#task=fund&example=sector&model=black-scholes&confidence=0.6", {
    viewport: { width: 375, height: 720 },
  });
  await press(page, "Choose another date");
  assert.match(await text(page, ".sentence"), /needs no fund/);
  assert.equal(await page.evaluate(() => document.activeElement.name), "to");
  await enter(page, { to: "2021-12-31", confidence: "99.5" });
  await settled(page);
  assert.match(await text(page, ".remark"), /the largest parts are/);
  assert.equal(await page.getByRole("button", { name: "Choose another date" }).count(), 0);
});

test("Price has the cost of resolution, and shows what it adds", async (t) => {
  const page = await open(t, "#task=price&model=black-scholes&assets=104&debt=100&volatility=0.04&resolution-cost=0.2");
  assertNear((await premiums(page))[0], 100.58, 0.005);
  await openTopics(page, "losses");
  await page.locator('[data-chart="losses"]').getByRole("button", { name: "Table" }).click();
  await page.getByRole("columnheader", { name: /with no cost or run/ }).waitFor();
});
