// What if, how much capital, a pinned baseline, and what keeps these questions.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  addressHas,
  assertNear,
  backstop,
  copiedLink,
  csvFile,
  enter,
  field,
  finding,
  GARCH,
  give,
  includeData,
  MERTON,
  open,
  openTopics,
  painted,
  premiums,
  press,
  savedFrom,
  savedFromShare,
  settled,
  text,
  topic,
  withSample,
} from "./support.mjs";

const PANEL = "#task=panel&example=sector&example-years=3&model=black-scholes";
const FUND = "#task=fund&example=sector&model=black-scholes&to=2021-12-31";
const SHOCKED = { Price: GARCH, Estimate: "#task=fit&example=crisis", "a panel": PANEL, "a fund": FUND };

const beforeAndAfter = async (page) =>
  /goes from ([\d.]+)(?: bp|%) to ([\d.]+)/
    .exec(await finding(page, "shock"))
    .slice(1)
    .map(Number);

/** Counts the fits that the workers are asked for. */
const countFits = (page) =>
  page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    window.fits = 0;
    Worker.prototype.postMessage = function (message) {
      if (["present", "fitStep", "doParts"].includes(message.name)) window.fits++;
      post.call(this, message);
    };
  });

for (const [name, link] of Object.entries(SHOCKED)) {
  test(`shocks to ${name} need no new fit, and a fall of 100% leaves the answer`, async (t) => {
    const page = await open(t, link, { prepare: countFits });
    await settled(page);
    const [sentence, fits] = [await text(page, ".sentence"), await page.evaluate(() => window.fits)];
    await openTopics(page, "shock");
    const [before, after] = await beforeAndAfter(page);
    assert.ok(after > before);

    await topic(page, "shock").getByRole("slider").first().fill("60");
    assert.equal(await field(page, "equity-shock").inputValue(), "-60");
    const [, lower] = await beforeAndAfter(page);
    await topic(page, "shock").getByRole("slider").last().fill("100");
    const [, wilder] = await beforeAndAfter(page);
    assert.ok(wilder > lower && lower > after, String([after, lower, wilder]));

    await enter(page, { "equity-shock": "-100" });
    await settled(page);
    assert.match(await text(page, '[data-field="equity-shock"] .field-error'), /a fall of 100% or more/);
    assert.equal(await topic(page, "shock").locator(".finding").count(), 0);
    assert.equal(await text(page, ".sentence"), sentence);

    await enter(page, { "equity-shock": "0", "volatility-shock": "0" });
    assert.deepEqual(await beforeAndAfter(page), [before, before]);
    assert.equal(await page.evaluate(() => window.fits), fits);
  });
}

test("a fitted bank's shock and capital are the command line's, with a grid over both shocks", async (t) => {
  const page = await open(t, "#task=fit&example=crisis&model=black-scholes");
  await openTopics(page, "shock", "capital");
  const [, after] = await beforeAndAfter(page);
  const report = JSON.parse(backstop("run", await copiedLink(page), "--json"));
  assertNear(after, report.stressed.premium_bp, 0.005);
  assert.ok((await finding(page, "capital")).includes(`${(100 * report.capital_needed_share).toFixed(2)}%`));
  assert.equal(await page.locator('[data-table="shock-grid"] td').count(), 20);
});

test("a shock's slider gives the exact figure while it is dragged", async (t) => {
  const page = await open(t, "#task=fit&example=crisis&equity-shock=-30%25");
  await finding(page, "shock");
  const moving = await topic(page, "shock").evaluate((fold) => {
    const slider = fold.querySelector('[type="range"]');
    slider.focus();
    for (const step of [100, 90, 80]) {
      slider.value = step;
      slider.dispatchEvent(new Event("input"));
    }
    return fold.querySelector(".finding").textContent;
  });
  const fresh = await open(t, "#task=fit&example=crisis&equity-shock=-50%25");
  assert.equal(moving, await finding(fresh, "shock"));
});

test("a link with one shock still has the other's slider, at zero", async (t) => {
  const page = await open(t, `${GARCH}&equity-shock=-30%25`);
  const slider = topic(page, "shock").getByRole("slider").last();
  assert.equal(await slider.getAttribute("aria-valuetext"), "0");
  const [, after] = await beforeAndAfter(page);
  await slider.fill("100");
  assert.ok((await beforeAndAfter(page))[1] > after);
});

test("a fund says that banks given only as probabilities are not shocked", async (t) => {
  const page = await open(t, "#task=fund");
  const rows = "bank,insured_deposits,default_probability,loss_given_default\nA,40,0.1,0.25\nB,40,0.1,0.25\n";
  await give(page, csvFile("banks.csv", rows));
  await openTopics(page, "shock");
  await settled(page);
  assert.match(await topic(page, "shock").innerText(), /not shocked/);
});

test("the capital that is found gives the target when it is added", async (t) => {
  const page = await open(t, GARCH);
  await openTopics(page, "capital");
  await enter(page, { "target-premium": "20" });
  const [, capital] = /^For a premium of 20 bp the bank needs ([\d.]+) more/.exec(await finding(page, "capital"));
  await enter(page, { assets: String(108 + Number(capital)) });
  assertNear((await premiums(page))[0], 20, 0.05);
});

test("a panel's target starts at its flat rate, and each bank has its capital for each year", async (t) => {
  const page = await open(t, `${PANEL}&flat-premium=5`);
  await openTopics(page, "capital");
  assert.equal(await field(page, "target-premium").inputValue(), "5");
  assert.match(
    await finding(page, "capital"),
    new RegExp(`^For a premium of 5 bp in ${await page.locator("#period").inputValue()}`),
  );
  assert.equal(await page.locator('[data-table="capital-needed"] tbody tr').count(), 8 * 3);

  await openTopics(page, "change");
  assert.match(await finding(page, "change"), /from volatility/);
});

test("a pinned baseline stays while an input moves, in the card, the chart and the link", async (t) => {
  const page = await open(t);
  await press(page, "Pin as a baseline");
  await enter(page, { volatility: "10" });
  assert.ok((await premiums(page))[0] > 100);
  assert.equal(await page.getByTestId("baseline-premium-bp").textContent(), "12.79");
  assert.match(String(await savedFrom(page, ".picture", "SVG")), /baseline/i);

  const other = await open(t, "", { from: await copiedLink(page) });
  assert.equal(await other.getByTestId("baseline-premium-bp").textContent(), "12.79");

  await press(page, "Unpin the baseline");
  assert.equal(await page.getByTestId("baseline-premium-bp").count(), 0);
  assert.doesNotMatch(await copiedLink(page), /baseline/);
});

test("a link, a scenario file and a reload keep the questions, and a closed one is dropped", async (t) => {
  const questions = ["change", "shock", "capital"];
  const findings = (page) => Promise.all(questions.map((name) => finding(page, name)));
  const page = await withSample(t);
  await openTopics(page, ...questions);
  await enter(page, { ...MERTON, since: "2023-06-30", "equity-shock": "-45", "target-premium": "7" });
  const expected = await findings(page);

  await includeData(page);
  assert.deepEqual(await findings(await open(t, "", { from: await copiedLink(page) })), expected);

  const [other, buffer] = [await open(t), await savedFromShare(page, "Save the scenario file")];
  await give(other, { name: "saved.json", mimeType: "application/json", buffer });
  assert.deepEqual(await findings(other), expected);

  await addressHas(page, "target-premium=7");
  await page.reload();
  assert.deepEqual(await findings(page), expected);

  await topic(page, "shock").locator("> summary").click();
  await painted(page);
  assert.doesNotMatch(await copiedLink(page), /shock=/);
  assert.doesNotMatch(await finding(page, "capital"), /After the shock/);
});

test("a topic is drawn only once it is opened, and stays open across a reload", async (t) => {
  const opened = (page) =>
    page.locator("[data-topic][open]").evaluateAll((all) => all.map((each) => each.dataset.topic));
  for (const [link, name] of Object.entries({
    [GARCH]: "inputs",
    "#task=fit&example=calm": "time",
    [PANEL]: "banks",
  })) {
    const page = await open(t, link);
    await settled(page);
    assert.equal(await page.locator(".topics .panel").count(), 0);
    await openTopics(page, name);
    await page.reload();
    await topic(page, name).locator(".panel").first().waitFor();
    assert.deepEqual(await opened(page), [name]);
  }
});
