// What a referee asks for: the paper's estimator, fixed parameters, variants, a long form, and a table of firms.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertNear,
  assertUsable,
  backstop,
  copiedLink,
  csvFile,
  enter,
  give,
  includeData,
  open,
  openEveryTopic,
  PHONE,
  premiums,
  press,
  savedFrom,
  settled,
  text,
  withSample,
} from "./support.mjs";

const FIRMS = csvFile(
  "firms.csv",
  "firm,equity,equity_volatility,debt,rate\nHull,3,80%,10,5%\n<b>B</b>,8,45%,100,3%\nC,5,40%,60,3%\nNoDebt,3,80%,,5%\n",
);

const row = (page, name) => page.locator("main table tr", { hasText: name }).first().textContent();

async function linkWithData(page) {
  await includeData(page);
  return copiedLink(page);
}

test("a table of firms is solved row by row, names the row that fails, and survives a reload", async (t) => {
  const page = await open(t, "", PHONE);
  await give(page, FIRMS);
  await page.locator("main", { hasText: "NoDebt" }).waitFor();
  await openEveryTopic(page);
  // Hull's exercise prints assets of 12.40 and a volatility of 21.23%.
  assert.match(await row(page, "Hull"), /12\.(40|39).*21\.2/);
  assert.equal(await page.locator("main b", { hasText: /^B$/ }).count(), 0);

  const { firms } = JSON.parse(backstop("run", await linkWithData(page), "--json"));
  assertNear(firms.find(({ firm }) => firm === "Hull").answer.assets, 12.4, 0.005);

  const sentence = await text(page, ".sentence");
  await page.reload();
  await page.locator(".sentence", { hasText: sentence }).waitFor();
  await assertUsable(page, "a table of firms");

  await press(page, "Back to one bank");
  assert.ok((await premiums(page))[0] > 0);
});

test("a variant's row has the premium that typing its setting gives", async (t) => {
  const page = await withSample(t);
  await enter(page, { forbearance: "95" });
  const [typed] = await premiums(page);
  await enter(page, { forbearance: "97", vary: "forbearance=95%" });
  await openEveryTopic(page);
  assert.ok((await page.locator("main table").allTextContents()).some((table) => table.includes(typed.toFixed(2))));

  await enter(page, { vary: "colour=red" });
  await settled(page);
  assert.match(await text(page, '[data-field="vary"] .field-error'), /colour.*estimator/);
});

test("the paper's estimator says how it differs, and a fixed parameter is tested against the free fit", async (t) => {
  const page = await withSample(t);
  await enter(page, { tails: "normal", estimator: "published" });
  await settled(page);
  assert.match(await text(page, ".card"), /Liu, Li and Yuan/);

  await enter(page, { estimator: "maximum-likelihood", fix: "gamma=0" });
  await openEveryTopic(page);
  assert.match(await text(page, "main"), /[Ll]ikelihood ratio\D+\d/);
});

test("a panel's long form is the command line's, and its dictionary names every column", async (t) => {
  const page = await open(t, "#task=panel&example=sector&example-years=3&model=black-scholes");
  await settled(page);
  const saved = async (name) => (await savedFrom(page, ".card", name)).toString().replace("\ufeff", "");
  const long = await saved("In long form, for regressions");
  assert.equal(long, backstop(..."panel --example sector --example-years 3 --model black-scholes --tidy".split(" ")));

  const dictionary = await saved("Its data dictionary");
  for (const name of long.split("\n")[0].split(",")) assert.match(dictionary, new RegExp(`^${name},`, "m"));
});
