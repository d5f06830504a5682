// The papers' further tables, and default points.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { csvFile, enter, field, give, open, openTopics, settled } from "./support.mjs";

const fixture = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url), "utf8");

test("the CRI model leads with its distance to default, and KMV's point says what it leaves out", async (t) => {
  const page = await open(t, "#estimate");
  await give(page, csvFile("bank.csv", fixture("cri_bank.csv")));
  await enter(page, { model: "cri" });
  await settled(page);
  const distance = JSON.parse(fixture("cri.json")).cases[0].distance.toFixed(2);
  assert.equal(await page.getByTestId("distance-to-default").textContent(), distance);
  assert.ok((await page.locator(".sentence").textContent()).includes(`: the distance to default is ${distance} `));
  assert.ok(await field(page, "forbearance").isHidden());

  await field(page, "model").selectOption("black-scholes");
  await page.getByText("Details of the method").click();
  await field(page, "default-point").selectOption("kmv");
  await settled(page);
  assert.match(await page.locator(".sentence").textContent(), /leaves out 83\.51% of the liabilities/);
});

test("a sector's further tables wait to be asked for, and follow the periods", async (t) => {
  const page = await open(t, "#task=sector&example=sector");
  await settled(page);
  assert.equal(await page.locator('[data-section="measures-compared"] .panel').count(), 0);
  await openTopics(page, "others", "banks");
  await page.locator('[data-table="measures"]').getByRole("columnheader", { name: "SRISK, money" }).waitFor();
  await page.locator('[data-chart="ranks"] canvas').waitFor();
  await enter(page, { periods: "2020-2021, 2022" });
  await settled(page);
  await page.locator('[data-table="measures-2020-to-2021"]').waitFor();
  const headings = await page.locator('[data-table="stand-alone-by-period"] thead th').allTextContents();
  assert.deepEqual(headings, ["Bank", "2020–2021", "2022"]);
});

test("a panel's menu has its other figures, and a link can choose the first", async (t) => {
  const page = await open(t, "#task=panel&example=sector&example-years=2&model=black-scholes,kmv&show=real-world");
  await page.locator('[data-table="black-scholes-real_world_default_probability"]').waitFor();
  await page.locator("#choice-banks-by-period").selectOption("black-scholes-assets_std_error");
  await page.locator('[data-table="black-scholes-assets_std_error"]').waitFor();
  await openTopics(page, "others");
  await page.getByRole("columnheader", { name: "KMV: Premium, bp" }).waitFor();
});
