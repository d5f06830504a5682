// The penalised estimator on the page: what new work starts with, and an interval that follows its estimate.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import {
  backstop,
  copiedLink,
  csvFile,
  enter,
  field,
  finding,
  give,
  includeData,
  open,
  openTopics,
  premiums,
  press,
  realData,
  savedFrom,
  savedFromShare,
  settled,
  text,
  wandering,
} from "./support.mjs";

const collapse = fileURLToPath(new URL("../fixtures/garch_collapse.csv", import.meta.url));

test("new work is penalised and leaves out share issues, says so, and its file names the method", async (t) => {
  const rows = wandering(253).map(([date, price], day) => [date, price, day < 100 ? 1 : 1.5]);
  const page = await open(t);
  await give(page, csvFile("bank.csv", `date,price,shares\n${rows.join("\n")}\n`));
  await enter(page, { debt: "100000", rate: "2" });
  await settled(page);
  assert.match(await text(page, ".method"), /penalised/);
  assert.equal(await page.getByTestId("remedies").textContent(), "Left out 1 day on which the balance sheet changed.");
  assert.equal(await page.locator(".badge").count(), 0);
  assert.doesNotMatch(await copiedLink(page), /estimator|leave-out/);
  assert.equal(JSON.parse(await savedFromShare(page, "Save the scenario file")).settings.method, "robust");
});

test("the other two estimates are a press away, with a sentence on the gap, and the posterior is charted", async (t) => {
  const page = await open(t);
  await give(page, collapse);
  await enter(page, { debt: "60000", rate: "2" });
  const [penalised] = await premiums(page);
  assert.equal(await page.getByTestId("counterpart-premium-bp").count(), 0);
  await press(page, "Compare");
  await settled(page);
  await openTopics(page, "trust");
  assert.ok(await page.getByTestId("counterpart-premium-bp").isVisible());
  assert.ok(Number(await page.getByTestId("counterpart-premium-bp").textContent()) < penalised / 1000);
  assert.match(await text(page, ".contrast"), /^Plain maximum likelihood gives under 0\.01 bp/);
  assert.equal(await page.locator('[data-chart^="posterior-"]').count(), 7);
  const svg = await savedFrom(page, '[data-chart="posterior-premium"]', "SVG");
  for (const mark of [/Penalised \d/, /Black-Scholes \d/]) assert.match(svg.toString(), mark);
  // The plain fit has collapsed, and its mark would pass for a second opinion.
  assert.doesNotMatch(svg.toString(), /Maximum likelihood \d/);

  await includeData(page);
  const { low, high } = JSON.parse(backstop("run", await copiedLink(page), "--json")).intervals.premium_bp;
  const shown = (await text(page, ".interval")).match(/^95%: (\S+) to (\S+)$/);
  assert.deepEqual([Number(low.toPrecision(3)), high.toFixed(2)], [Number(shown[1]), shown[2]]);

  await enter(page, { estimator: "maximum-likelihood" });
  await settled(page);
  assert.match(await text(page, ".sentence"), new RegExp(`cannot be relied on.* penalised estimate .. ${penalised}`));
});

test("the estimate comes first and stays, while its interval can be cancelled and taken up again", async (t) => {
  const page = await open(t, "#task=fit&example=crisis&estimator=penalised&draws=20000&path=every-day");
  await page.getByText("Working out the interval").waitFor();
  const first = await page.getByTestId("premium-bp").textContent();
  assert.match(await text(page, ".interval"), /^95%, approximate: /);
  assert.ok(await page.getByRole("progressbar").isVisible());
  await press(page, "Cancel");
  assert.equal((await premiums(page))[0], Number(first));
  assert.match(await text(page, ".answer"), /the estimate stands/);

  await openTopics(page, "trust");
  await press(page, "Go on");
  await page.locator('[data-chart="posterior-premium"]').waitFor({ timeout: 120_000 });
  assert.equal((await premiums(page))[0], Number(first));
  assert.match(await text(page, ".interval"), /^95%: /);
});

test("the gallery uses the default seed, and an old link to an example keeps its data and its estimator", async (t) => {
  const page = await open(t, "#examples");
  const links = await page.locator(".gallery a").evaluateAll((links) => links.map(({ href }) => href));
  assert.doesNotMatch(links.join(), /seed/);
  const old = await open(t, "#v=1&task=fit&example=crisis&seed=6");
  // What release 0.1.0 showed.
  assert.deepEqual(await premiums(old), [243.12, 263.28]);
  assert.equal(await field(old, "estimator").inputValue(), "maximum-likelihood");
});

test("the page fits every one of some hundreds of real banks", async (t) => {
  const files = realData(t, "many_banks/banks_2009.csv", "many_banks/banks_2014.csv");
  for (const file of files ?? []) {
    const page = await open(t, "#task=panel&example=sector&example-banks=1&example-years=1");
    await give(page, file);
    const csv = await savedFrom(page, ".card", "Every row, as CSV");
    const [header, ...rows] = csv
      .toString()
      .trim()
      .split("\n")
      .map((line) => line.split(","));
    const banks = new Set(readFileSync(file, "utf8").match(/B\d+/g));
    assert.equal(rows.filter((row) => row[header.indexOf("garch_premium_bp")] !== "").length, banks.size);
  }
});

test("a price that bounces is allowed for, and is Doubtful only if the user turns that off", async (t) => {
  const page = await open(t);
  await give(page, fileURLToPath(new URL("../fixtures/cases/bounce.csv", import.meta.url)));
  await enter(page, { debt: "60000", rate: "4" });
  await settled(page);
  assert.equal(await page.getByTestId("remedies").textContent(), "Allowed for trading noise.");
  assert.equal(await page.locator(".badge").count(), 0);

  await enter(page, { "trading-noise": "none" });
  const [, noisy] = await premiums(page);
  assert.ok(await page.getByText("Doubtful").first().isVisible());
  await press(page, "Estimate and remove the noise");
  const [, cleaned] = await premiums(page);
  assert.ok(cleaned < noisy / 2, `${cleaned} bp, from ${noisy}`);
  assert.match(await copiedLink(page), /trading-noise=estimated/);
  assert.equal(await page.getByRole("button", { name: "Estimate and remove the noise" }).count(), 0);
});

test("the verdict on trust quotes the posterior if there is one, and otherwise the bootstrap", async (t) => {
  for (const [method, intervalsOf] of [
    ["model=black-scholes", (fit) => fit.bootstrap.intervals],
    ["estimator=penalised&tails=fat", (fit) => fit.intervals],
  ]) {
    const link = `#task=fit&example=crisis&bootstrap=20&${method}`;
    const page = await open(t, link);
    await premiums(page);
    await openTopics(page, "trust");
    const [, ...ends] = (await finding(page, "trust")).match(/allows from ([\d.]+) bp to ([\d.]+) bp/);
    const { low, high } = intervalsOf(JSON.parse(backstop("run", link, "--json"))).premium_bp;
    assert.deepEqual(ends, [low.toFixed(2), high.toFixed(2)]);
  }
});
