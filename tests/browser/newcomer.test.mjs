// What trips a new user: keyboards, long pages, narrow screens, paper and long links.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  csvFile,
  enter,
  equityCsv,
  field,
  give,
  includeData,
  MERTON,
  open,
  openShare,
  openTopics,
  PHONE,
  premiums,
  press,
  settled,
  text,
  wandering,
} from "./support.mjs";

const isOnScreen = (locator) =>
  locator.evaluate((element) => {
    const { top, bottom, right } = element.getBoundingClientRect();
    return top >= -1 && bottom <= innerHeight && right <= innerWidth;
  });

test("a number asks for a number pad, and a list for a keyboard", async (t) => {
  const page = await open(t, "#task=fit&example=crisis&model=black-scholes", PHONE);
  const modes = ["debt", "rate", "days", "leave-out"].map((name) => field(page, name).getAttribute("inputmode"));
  assert.deepEqual(await Promise.all(modes), ["decimal", "decimal", "numeric", null]);
});

test("Methods lists each of its sections, and goes to the one that is chosen", async (t) => {
  const page = await open(t, "#methods", PHONE);
  const headings = page.locator(".prose > h3");
  assert.deepEqual(await page.locator(".contents button").allTextContents(), await headings.allTextContents());
  await press(page, "Default points");
  assert.ok(await isOnScreen(headings.filter({ hasText: "Default points" })));
});

test("a file of many banks has its Bank menu on a phone's first screen", async (t) => {
  const rows = wandering(200).map(([date, value]) => `${date},A,${value},1e5\n${date},B,${2 * value},1e5`);
  const page = await open(t, "#task=fit&model=black-scholes", PHONE);
  await give(page, csvFile("two.csv", `date,bank,equity,debt\n${rows.join("\n")}`));
  await page.evaluate(() => scrollTo(0, 0));
  assert.ok(await isOnScreen(field(page, "bank")));
});

test("a phone shows the bill's subsidies without scrolling sideways", async (t) => {
  const page = await open(t, "#task=panel&example=sector&example-years=1&model=black-scholes", PHONE);
  await settled(page);
  await openTopics(page, "bill");
  const heading = page.locator('[data-topic="bill"] th', { hasText: "Subsidy" }).first();
  assert.ok(await heading.evaluate((cell) => cell.getBoundingClientRect().right <= innerWidth));
});

test("a long link offers one with only the answer's window, which gives the same answer", async (t) => {
  const page = await open(t, "#task=fit&model=black-scholes");
  await give(page, csvFile("bank.csv", equityCsv(3000)));
  await enter(page, { ...MERTON, debt: "100000" });
  const shown = await premiums(page);
  await includeData(page);
  await (await openShare(page)).getByRole("button", { name: "Copy link" }).click();
  await press(page, "Copy only the window");
  await page.locator(".notice").waitFor({ state: "detached" });

  const link = await page.evaluate(() => navigator.clipboard.readText());
  assert.ok(link.length < 4000, `${link.length} characters`);
  const reader = await open(t, new URL(link).hash);
  assert.deepEqual(await premiums(reader), shown);
  assert.equal(await text(reader, ".sentence"), await text(page, ".sentence"));
});
