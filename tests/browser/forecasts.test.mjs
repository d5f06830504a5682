// Which model forecast better, the chart's switch, a typed day, and a panel's one period.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  addressHas,
  assertUsable,
  backstop,
  csvFile,
  enter,
  equityCsv,
  finding,
  give,
  MERTON,
  open,
  openTopics,
  PHONE,
  premiums,
  SAMPLE,
  settled,
  text,
  topic,
  withBank,
  withSample,
} from "./support.mjs";

const PANEL = "#task=panel&example=sector&example-banks=3&example-years=2";

test("a bank's forecasts are tested when asked, as the command line tests them, and again after a reload", async (t) => {
  const page = await withSample(t, PHONE);
  assert.equal(await topic(page, "forecasts").locator("canvas, table").count(), 0);
  await openTopics(page, "forecasts");
  const sentence = await finding(page, "forecasts");
  assert.match(sentence, /fat tails gained .* varying volatility gained .*chance/);

  const printed = backstop("fit", ...SAMPLE, "--forecast-test", "--draws", "0").replace(/\s+/g, " ");
  assert.ok(printed.includes(sentence), sentence);
  assert.equal(await topic(page, "forecasts").locator("canvas").count(), 1);
  assert.equal(await topic(page, "forecasts").locator("table tbody tr").count(), 3);
  await assertUsable(page, "the forecast test");

  await addressHas(page, "forecast-test=yes");
  await page.reload();
  await premiums(page);
  assert.equal(await finding(page, "forecasts"), sentence);
});

test("a panel's forecasts are those of the command line", async (t) => {
  const page = await open(t, PANEL);
  await settled(page);
  await openTopics(page, "forecasts");
  await topic(page, "forecasts").locator("table").waitFor({ timeout: 120_000 });
  const sentence = await finding(page, "forecasts");
  assert.match(sentence, /^Over \d+ months/);
  assert.ok(backstop("run", `${PANEL}&forecast-test=yes`).replace(/\s+/g, " ").includes(sentence), sentence);
});

test("too short a history, or a model with no process, says why and keeps its answer", async (t) => {
  const short = await open(t);
  await give(short, csvFile("bank.csv", equityCsv(100)));
  await enter(short, { ...MERTON, debt: "100000" });

  const naive = await withBank(t, { settings: { model: "naive" } });
  for (const [page, reason] of [
    [short, /120 trading days/],
    [naive, /GARCH against Black-Scholes/],
  ]) {
    const before = await premiums(page);
    await openTopics(page, "forecasts");
    assert.match(await finding(page, "forecasts"), reason);
    assert.deepEqual(await premiums(page), before);
  }
});

test("the chart switches to the distance to default, and a typed date or an arrow key reads off one day", async (t) => {
  const page = await withSample(t);
  await enter(page, MERTON);
  await settled(page);
  await page.getByLabel("The chart shows").selectOption("distance");
  const chart = page.locator('.picture [data-chart="distance"]');
  await chart.locator("canvas").focus();

  const report = JSON.parse(backstop("fit", ...SAMPLE, "--model", "black-scholes", "--json"));
  const assertReads = async (day) => {
    assert.equal(await chart.locator(".readout .at").first().textContent(), report.dates[day]);
    assert.equal(await chart.locator(".readout b").textContent(), report.path.distance_to_default[day].toFixed(2));
  };
  await chart.getByLabel("Read off a day").fill(report.dates[100]);
  await assertReads(100);
  await chart.locator("canvas").press("ArrowLeft");
  await assertReads(99);
});

test("one period serves a panel's headline and its questions", async (t) => {
  const page = await open(t, `${PANEL}&model=black-scholes&flat-premium=10`);
  await settled(page);
  await openTopics(page, "shock", "capital");
  const periods = await page.locator("#period option").allTextContents();
  assert.equal(periods.length, 2);

  for (const [period, other] of [periods, periods.toReversed()]) {
    await page.locator("#period").selectOption(period);
    await settled(page);
    for (const words of [await text(page, ".sentence"), await finding(page, "shock"), await finding(page, "capital")])
      assert.ok(words.includes(`${period} (data`) && !words.includes(`${other} (data`), words);
  }
});
