// Back, forward and reload: settings always return with the data that they were for.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  addressHas,
  addressOf,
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
  openTopics,
  premiums,
  press,
  settled,
  visit,
  wandering,
  withBank,
} from "./support.mjs";

const shows = (page, pattern) =>
  page
    .locator(".context", { hasText: pattern })
    .waitFor()
    .catch(async () => assert.fail(`${pattern} is not in: ${await page.locator(".answer").textContent()}`));
const otherBank = csvFile("other.csv", `date,equity\n${wandering(200, 5000, 99).join("\n")}`);

const withQuickBank = (t) => withBank(t, { settings: MERTON });

const twoBanks = csvFile(
  "two.csv",
  `date,bank,equity\n${wandering(200, 6000, 5)
    .map(([date, value]) => `${date},A,${value}\n${date},B,${2 * value}`)
    .join("\n")}`,
);
const rates = csvFile("rates.csv", "date,rate\n2010-02-01,3%\n2010-03-01,3%\n");

/** Makes every read of a file wait, until `release` is called. */
async function holdReading(page) {
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    const held = [];
    Worker.prototype.postMessage = function (message) {
      if (message.name === "read") held.push(() => post.call(this, message));
      else post.call(this, message);
    };
    window.release = () => {
      Worker.prototype.postMessage = post;
      for (const send of held) send();
    };
  });
  return () => page.evaluate(() => window.release());
}

async function openCell(page, row) {
  await visit(page, "Banks");
  await page.getByRole("checkbox", { name: "GARCH", exact: true }).uncheck();
  await settled(page);
  await openTopics(page, "banks");
  await page.locator('[data-table="black-scholes-premium_bp"] tbody tr').nth(row).getByRole("button").nth(4).click();
  await shows(page, `Sim ${row + 1}: `);
  return premiums(page);
}

test("back and forward return to each view's work", async (t) => {
  const page = await open(t);
  await enter(page, { assets: "104" });
  await give(page, csvFile("bank.csv", equityCsv(253)));
  await enter(page, { debt: "100000" });
  const fitted = await premiums(page);
  await press(page, "Explore this fit in Price");
  await addressHas(page, "task=price");
  await page.goBack();
  await page.getByText("253 observations").waitFor();
  assert.deepEqual(await premiums(page), fitted);
  await page.goBack();
  await page.getByText("Assets 104.00").waitFor();
  await page.goForward();
  await page.getByText("253 observations").waitFor();
  assert.deepEqual(await premiums(page), fitted);
});

for (const from of ["hosted", "single"]) {
  test(`a reload keeps the work until it is forgotten (${from})`, async (t) => {
    const page = await withBank(t, { from });
    const shown = await premiums(page);
    await addressHas(page, "debt=100000");
    await page.reload();
    assert.deepEqual(await premiums(page), shown);
    assert.match(await page.locator("[data-file]").textContent(), /^bank\.csv/);

    await press(page, "Forget it");
    await page.getByText("Forgotten.").waitFor();
    await page.reload();
    await page.getByText("There is no data").waitFor();
  });
}

test("someone else's link is not answered with the files that are kept", async (t) => {
  const page = await withQuickBank(t);
  await premiums(page);
  await addressHas(page, "debt=100000");
  const tab = await page.context().newPage();
  await tab.goto(`${addressOf(page)}#v=1&task=fit&debt=5`);
  await tab.getByText("There is no data").waitFor();
  await press(tab, "Your data");
  await shows(tab, /253 observations.* Debt 5\./);

  await page.evaluate(() => location.assign("#v=1&task=fit&debt=7"));
  await page.getByText("There is no data").waitFor();
});

test("back and forward pass through a panel's cells to the user's own bank", async (t) => {
  const page = await withQuickBank(t);
  const own = await premiums(page);
  const [first, second] = [await openCell(page, 0), await openCell(page, 1)];
  const step = async (way, context, expected) => {
    for (const _ of ["Banks", "Estimate"]) await page[way]();
    await shows(page, context);
    assert.deepEqual(await premiums(page), expected);
  };
  await step("goBack", "Sim 1: ", first);
  await step("goBack", "253 observations from 2010", own);
  await step("goForward", "Sim 1: ", first);
  await step("goForward", "Sim 2: ", second);

  await page.reload();
  assert.deepEqual(await premiums(page), second);
  await press(page, "Your data");
  assert.deepEqual(await premiums(page), own);
  await press(page, "Opened data");
  assert.deepEqual(await premiums(page), second);

  await step("goBack", "Sim 1: ", first);

  await press(page, "Forget it");
  await page.getByText("Forgotten.").waitFor();
  await page.reload();
  await page.getByText("is no longer kept").waitFor();
  await page.getByText("There is no data").waitFor();
});

test("a file that is dropped on an opened cell is the one that is shown", async (t) => {
  for (const hasOwnBank of [false, true]) {
    const page = await (hasOwnBank ? withQuickBank(t) : open(t));
    await openCell(page, 0);
    await give(page, otherBank);
    if (hasOwnBank) await press(page, "Start another bank");
    await settled(page);
    await enter(page, { debt: "90000" });
    // Neither the cell's dates nor its interest rate go with it.
    await shows(page, /200 observations.* interest (0|2\.00)%/);
  }
});

test("a link with data leaves the kept files alone, and can have a file added to it", async (t) => {
  const author = await open(t);
  await give(author, otherBank);
  await enter(author, { ...MERTON, debt: "60000" });
  await includeData(author);
  const link = await copiedLink(author);

  const page = await withQuickBank(t);
  const own = await premiums(page);
  await addressHas(page, "debt=100000");
  const tab = await page.context().newPage();
  await tab.goto(addressOf(page) + new URL(link).hash);
  await shows(tab, "200 observations");
  await give(tab, rates);
  await shows(tab, /200 observations.* Debt 60,000\.00, interest 3/);
  await press(tab, "Your data");
  assert.deepEqual(await premiums(tab), own);
  await addressHas(tab, "debt=100000");
  await tab.reload();
  await press(tab, "Opened data");
  await shows(tab, /200 observations.* interest 3/);
});

test("an example says what it shows, and what was typed for the user's bank outlasts it", async (t) => {
  const page = await withQuickBank(t);
  await enter(page, { forbearance: "95", senior: "10" });
  const own = await premiums(page);
  await visit(page, "Examples");
  await page.getByRole("link", { name: "Crisis against calm" }).click();
  await page.locator(".notice", { hasText: "This simulated bank is in a crisis" }).waitFor();
  await enter(page, { dividends: "300" });
  const crisis = await premiums(page);
  await press(page, "Your data");
  assert.deepEqual(await premiums(page), own);
  assert.equal(await field(page, "debt").inputValue(), "100000");
  await press(page, "Simulated crisis");
  assert.deepEqual(await premiums(page), crisis);
});

test("two tabs each reload their own bank", async (t) => {
  const page = await withQuickBank(t);
  await addressHas(page, "debt=100000");
  const tab = await page.context().newPage();
  await tab.goto(`${addressOf(page)}#estimate`);
  await give(tab, otherBank);
  await press(tab, "Start another bank");
  await settled(tab);
  await enter(tab, { ...MERTON, debt: "60000" });
  const shown = [await premiums(page), await premiums(tab)];
  await addressHas(tab, "debt=60000");
  for (const each of [page, tab]) await each.reload();
  assert.deepEqual([await premiums(page), await premiums(tab)], shown);
  assert.notDeepEqual(shown[0], shown[1]);
});

test("back brings back files that were removed, with their debt", async (t) => {
  const page = await withQuickBank(t);
  const first = await premiums(page);
  await visit(page, "Price");
  await visit(page, "Estimate");
  await page.reload();
  await openPreview(page);
  await page.getByLabel("Remove bank.csv").click();
  await give(page, otherBank);
  assert.equal(await field(page, "debt").inputValue(), "");
  await enter(page, { debt: "60000" });
  await addressHas(page, "task=fit");
  await visit(page, "Price");
  for (let steps = 0; steps < 3; steps++) await page.goBack();
  await shows(page, "253 observations");
  assert.deepEqual(await premiums(page), first);
  for (let steps = 0; steps < 2; steps++) await page.goForward();
  await shows(page, "200 observations");
});

test("a debt that was set for the simulated bank does not pass to a real one", async (t) => {
  const page = await open(t, "#estimate");
  await enter(page, { debt: "140000" });
  await give(page, otherBank);
  assert.equal(await field(page, "debt").inputValue(), "");
  assert.equal(await page.getByTestId("premium-bp").count(), 0);
});

test("a link without data waits for a bank, and takes the one that it names", async (t) => {
  const page = await withQuickBank(t);
  await premiums(page);
  await addressHas(page, "rate=2");
  await page.evaluate(() => location.assign("#v=1&task=fit&bank=B&debt=70000"));
  await page.getByText("There is no data").waitFor();
  await give(page, rates);
  assert.equal(await page.getByTestId("premium-bp").count(), 0);
  await give(page, twoBanks);
  await shows(page, /^B: .* Debt 70,000/);
});

test("a change of bank that is cancelled leaves the choice with the answer", async (t) => {
  const page = await open(t);
  await give(page, twoBanks);
  await enter(page, { ...MERTON, debt: "70000" });
  await shows(page, /^A: /);
  await settled(page);
  await holdReading(page);
  await field(page, "bank").selectOption("B");
  await press(page, "Cancel");
  await settled(page);
  assert.equal(await field(page, "bank").inputValue(), "A");
  await shows(page, /^A: /);
});

test("leaving opened data while a file is added to it mixes no settings", async (t) => {
  const page = await withQuickBank(t);
  const own = await premiums(page);
  await openCell(page, 0);
  const release = await holdReading(page);
  await page.getByTestId("file-input").setInputFiles(rates);
  await press(page, "Your data");
  await release();
  await page.getByText("Added to the opened data").waitFor();
  assert.deepEqual(await premiums(page), own);
  await press(page, "Opened data");
  await shows(page, "Sim 1: ");
  assert.equal(await field(page, "debt").inputValue(), "");
});
