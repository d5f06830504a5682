// A bank's history as it was known on each day, and why its premium changed.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertNear,
  backstop,
  copiedLink,
  csvFile,
  enter,
  equityCsv,
  field,
  finding,
  give,
  includeData,
  open,
  openTopics,
  painted,
  premiums,
  press,
  SAMPLE,
  savedFrom,
  settled,
  text,
  topic,
  wandering,
  withSample,
} from "./support.mjs";

const CHART = '.picture [data-chart="premium"]';
const title = (page) => text(page, `${CHART} h4`);

async function lastReading(page) {
  await painted(page);
  await page.locator(`${CHART} canvas`).press("End");
  return text(page, `${CHART} .readout`);
}

/** Lets the workers have some batches of months, and holds the rest until `window.release` is called. */
const holdMonthsAfter = (batches) => (page) =>
  page.addInitScript((batches) => {
    const post = Worker.prototype.postMessage;
    const held = [];
    let sent = 0;
    Worker.prototype.postMessage = function (message) {
      if (message.name === "doParts" && sent++ >= batches) window.held = held.push(() => post.call(this, message));
      else post.call(this, message);
    };
    window.release = () => {
      Worker.prototype.postMessage = post;
    };
  }, batches);

const rowsOf = (csv) => csv.toString().replace("\ufeff", "").trim().split("\n");

test("the history is the main chart of new work, and is the command line's to the last digit", async (t) => {
  const page = await withSample(t);
  const [premium] = await premiums(page);
  assert.equal(await title(page), "Premium, as known on each day");
  assert.match(await lastReading(page), new RegExp(`^2023-12-29GARCH${premium} bp`));

  const rows = rowsOf(await savedFrom(page, ".card", "Every day of the history, as CSV"));
  await includeData(page);
  assert.deepEqual(rows, rowsOf(backstop("run", await copiedLink(page), "--csv")));
  assert.match(rows[1], /^2022-06-30,.*as-known/);
  assertNear(Number(rows.at(-1).split(",")[3]), premium, 0.005);
});

for (const batches of [0, 3]) {
  test(`the answer comes first, and the history can be cancelled and taken up again (${batches} batches done)`, async (t) => {
    const page = await open(t, "", { prepare: holdMonthsAfter(batches) });
    await page.getByTestId("file-input").setInputFiles(SAMPLE);
    const status = page.locator(".below-picture .status");
    await page.waitForFunction(() => window.held);
    assert.equal(await page.getByTestId("premium-bp").textContent(), "19.45");
    assert.ok(await status.getByRole("progressbar").isVisible());
    if (batches > 0) await status.getByText(/Months of history: \d+ of \d+/).waitFor();

    await status.getByRole("button", { name: "Cancel" }).click();
    await page.getByText("The history was cancelled. The answer stands.").waitFor();
    assert.equal((await premiums(page))[0], 19.45);

    await page.evaluate(() => window.release());
    await press(page, "Go on");
    await settled(page);
    assert.match(await lastReading(page), /^2023-12-29GARCH19\.45 bp/);
    assert.equal(await page.getByRole("button", { name: "Go on" }).count(), 0);
  });
}

test("hindsight is there on request, and changes the chart but not the answer", async (t) => {
  const page = await withSample(t);
  const answer = await premiums(page);
  await press(page, "Show it with hindsight");
  assert.deepEqual(await premiums(page), answer);
  assert.equal(await title(page), "Premium, with hindsight");
  assert.doesNotMatch(await copiedLink(page), /as-known/);

  await press(page, "Show it as known on each day");
  assert.deepEqual(await premiums(page), answer);
  assert.equal(await title(page), "Premium, as known on each day");
  assert.match(await copiedLink(page), /path=as-known/);
});

test("data that is too short for a history has hindsight, and says so", async (t) => {
  const page = await open(t);
  await give(page, csvFile("short.csv", equityCsv(90)));
  await enter(page, { debt: "100000" });
  assert.ok((await premiums(page))[0] >= 0);
  assert.equal(await title(page), "Premium, with hindsight");
  assert.match(await text(page, ".answer"), /uses hindsight\. A history needs 120 trading days/);
  // The reasons for doubt name settings, which the page calls by their labels.
  assert.doesNotMatch(await text(page, ".answer"), /`/);
  assert.equal(await page.locator(".below-picture button:visible").count(), 0);

  await openTopics(page, "change");
  await settled(page);
  assert.match(await topic(page, "change").innerText(), /A history needs 120 trading days/);
  assert.ok(await page.getByTestId("premium-bp").isVisible());
});

test("a stored link that does not name the path keeps hindsight", async (t) => {
  const page = await open(t, "#v=1&task=fit&example=crisis&seed=6");
  await settled(page);
  assert.equal(await title(page), "Premium, with hindsight");
  assert.doesNotMatch(await copiedLink(page), /path=/);
});

test("why it changed starts a year before, and a typed date gives the command line's parts", async (t) => {
  const page = await withSample(t);
  await openTopics(page, "change");
  assert.match(await finding(page, "change"), /^Since 2022-12-29 the premium rose from .* to 19\.45 bp/);
  assert.ok(await page.locator('[data-chart="change"] canvas').isVisible());

  await enter(page, { since: "2023-06-30" });
  const sentence = await finding(page, "change");
  await includeData(page);
  const { change } = JSON.parse(backstop("run", await copiedLink(page), "--json"));
  assert.match(sentence, /^Since 2023-06-30 /);
  for (const part of ["from_bp", "to_bp", "leverage_bp", "volatility_bp"])
    assert.ok(sentence.includes(Math.abs(change[part]).toFixed(2)), `${part} is not in: ${sentence}`);
});

test("a click on the chart, or Enter, asks why it has changed since that day", async (t) => {
  const page = await withSample(t);
  const canvas = page.locator(`${CHART} canvas`);
  await canvas.click();
  const day = await field(page, "since").inputValue();
  assert.match(day, /^2023-0[2-4]-/);
  assert.ok((await finding(page, "change")).startsWith(`Since ${day} `));

  await canvas.press("Home");
  await canvas.press("Enter");
  assert.match(await finding(page, "change"), /^Since 2022-06-30 /);
});

test("a date outside the data gets a message, and the answer stays", async (t) => {
  const page = await withSample(t);
  const answer = await premiums(page);
  await openTopics(page, "change");
  for (const since of ["2030-01-01", "1999-01-01"]) {
    await enter(page, { since });
    assert.deepEqual(await premiums(page), answer);
    assert.match(await text(page, '[data-field="since"] .field-error'), /must be from 2022-06-30 to 2023-12-28/);
    assert.equal(await page.locator('[data-chart="change"]').count(), 0);
  }
  await enter(page, { since: "2023-06-30" });
  assert.match(await finding(page, "change"), /^Since 2023-06-30 /);
  assert.equal(await text(page, '[data-field="since"] .field-error'), "");
});

test("another bank after this one has none of its history or its answers", async (t) => {
  const other = csvFile("other.csv", `date,equity,debt\n${wandering(400, 5000, 99).join(",90000\n")},90000`);
  const questions = ["change", "shock", "capital"];
  const shown = async (page) => {
    await settled(page);
    return [await page.locator(".answer, .topics").allTextContents(), await lastReading(page)];
  };

  const page = await withSample(t);
  await openTopics(page, ...questions);
  await enter(page, { since: "2023-06-30" });
  await settled(page);
  await give(page, other);
  await press(page, "Start another bank");
  await page.locator('[data-file="prices.csv"]').waitFor({ state: "detached" });
  await openTopics(page, ...questions);

  const fresh = await open(t);
  await give(fresh, other);
  await openTopics(fresh, ...questions);
  assert.deepEqual(await shown(page), await shown(fresh));
});
