// What the user has set or reached outlasts a change of model, a reload, Back, Cancel and a lost connection.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  addressHas,
  addressOf,
  assertNear,
  copiedLink,
  enter,
  field,
  GARCH,
  open,
  openTopics,
  painted,
  premiums,
  press,
  savedFrom,
  settled,
  text,
} from "./support.mjs";

const MODELS = ["black-scholes", "ronn-verma", "garch", "rate-risk"];

test("the Model menu keeps the bank, from every model to every other", async (t) => {
  const page = await open(t);
  await enter(page, { assets: "107", volatility: "10" });
  const [merton] = await premiums(page);
  for (const from of MODELS) {
    for (const to of MODELS.filter((model) => model !== from)) {
      for (const model of [from, to]) await enter(page, { model });
      assert.match(await text(page, ".context"), /107\.00.*10\.00%/, `${from} to ${to}`);
    }
  }
  await enter(page, { model: "black-scholes" });
  assertNear((await premiums(page))[0], merton, 0.02);
});

test("a sweep's range is in its input's unit, and goes with that input", async (t) => {
  const page = await open(t);
  await enter(page, { sweep: "senior", "sweep-from": "0", "sweep-to": "30" });
  const swept = String(await savedFrom(page, '[data-table="sweep-of-senior"]', "CSV")).match(/^[\d.]+(?=,)/gm);
  assert.deepEqual([swept[0], swept.at(-1)].map(Number), [0, 0.3]);
  assert.equal(await text(page, '[data-field="sweep-to"] .unit'), "%");

  await enter(page, { sweep: "days" });
  assert.equal(await field(page, "sweep-to").inputValue(), "");
  assert.equal(await text(page, '[data-field="sweep-to"] .unit'), "");
});

test("GARCH's plain terms can be swept, and a sweep of its own does not break Merton's answer", async (t) => {
  const page = await open(t);
  await enter(page, { model: "garch" });
  for (const sweep of ["long-run-volatility", "persistence", "asymmetry", "beta"]) {
    await enter(page, { sweep });
    await page.locator(`[data-chart="premium-by-${sweep}"]`).waitFor();
  }
  await enter(page, { model: "black-scholes" });
  assert.deepEqual(await premiums(page), [12.79]);
});

const FAT_TAILS = "#lambda=0&omega=1e-7&alpha=3e-7&gamma=500&beta=0.85&assets=112&debt=100";

for (const [process, link] of Object.entries({ "a mild process": GARCH, "a skewed one": FAT_TAILS })) {
  test(`the sliders of α, β and γ answer along their whole length and reach their own value (${process})`, async (t) => {
    for (const name of ["alpha", "beta", "gamma"]) {
      const page = await open(t, link);
      const { own, again, errors, step } = await page.locator(`[data-field="${name}"]`).evaluate((field) => {
        const [box, slider] = field.querySelectorAll("input");
        const [own, start] = [Number(box.value), slider.value];
        const move = (step) => {
          slider.value = step;
          slider.dispatchEvent(new Event("input"));
          return Number(box.value);
        };
        slider.focus();
        const errors = Array.from({ length: 21 }, (_, k) => 10 * k).flatMap((step) => {
          move(step);
          return document.querySelector(".problem")?.textContent ?? [];
        });
        return { own, errors, step: (move(200) - move(0)) / 200, again: move(start) };
      });
      assert.deepEqual(errors, [], name);
      assertNear(again, own, step);
    }
  });
}

for (const locale of ["en", "zh-CN"]) {
  test(`reopening with an invalid input keeps it, and does not call it a damaged link (${locale})`, async (t) => {
    const page = await open(t, "", { locale });
    await enter(page, { assets: "1o5", debt: "99" });
    await addressHas(page, "debt=99");
    const message = await text(page, ".problem");

    const later = await page.context().newPage();
    for (const [tab, reopen] of [
      [page, () => page.reload()],
      [later, () => later.goto(addressOf(page))],
    ]) {
      await reopen();
      assert.equal(await text(tab, ".problem"), message);
      assert.equal(await field(tab, "assets").inputValue(), "1o5");
      assert.equal(await tab.locator(".notice").count(), 0);
    }
  });
}

test("a link's language is taken in a tab that is already open", async (t) => {
  const page = await open(t);
  await page.evaluate(() => location.assign("#model=merton&assets=106&debt=100&volatility=0.05&lang=zh"));
  await page.getByRole("link", { name: "定价" }).waitFor();
  assert.equal(await field(page, "assets").inputValue(), "106");
});

test("Back from a panel's cell returns to the same place in its table", async (t) => {
  const page = await open(
    t,
    "#task=panel&example=sector&example-banks=70&example-years=3&model=black-scholes&every=month",
  );
  await settled(page);
  await openTopics(page, "banks");
  await press(page, "Next");
  const table = page.locator('[data-table="black-scholes-premium_bp"]');
  const cell = table.locator("tbody tr").nth(15).getByRole("button").last();
  await cell.scrollIntoViewIfNeeded();
  const place = await cell.boundingBox();
  await cell.click();
  await page.locator(".context", { hasText: "Sim 66: " }).waitFor();

  await page.goBack();
  await table.waitFor();
  await settled(page);
  await painted(page);
  assert.deepEqual(await cell.boundingBox(), place);
  assert.ok(await cell.evaluate((button) => button === document.activeElement));
});

test("the bill's chart follows the year that is chosen", async (t) => {
  const page = await open(t, "#task=panel&example=sector&example-years=3&model=black-scholes&flat-premium=5");
  await settled(page);
  await openTopics(page, "bill");
  for (const year of ["2023", "2024", "2025"]) {
    await page.locator("#choice-the-bill").selectOption(`bill-${year}`);
    const titles = await page.locator('[data-section="the-bill"] figure h4').allTextContents();
    assert.ok(titles.length === 1 && titles[0].includes(year), `${year}: ${titles}`);
  }
});

test("a list of percentages needs no signs", async (t) => {
  const page = await open(t, "#task=panel&example=sector&example-years=2&model=black-scholes");
  for (const typed of ["100, 95", "100%, 95%"]) {
    await enter(page, { "more-forbearance": typed });
    await settled(page);
    assert.equal(await page.locator(".problem").count(), 0);
    const link = await copiedLink(page);
    assert.equal(new URLSearchParams(new URL(link).hash).get("more-forbearance"), "100%, 95%");
    assert.equal(await field(await open(t, "", { from: link }), "more-forbearance").inputValue(), "100, 95");
  }
});

test("cancelling a bootstrap under plain maximum likelihood keeps the estimate", async (t) => {
  const page = await open(t, "#v=1&task=fit&example=crisis&seed=6&bootstrap=1000");
  await page.getByTestId("premium-bp").waitFor();
  await press(page, "Cancel");
  assert.deepEqual(await premiums(page), [243.12, 263.28]);
  assert.match(await text(page, ".answer"), /the estimate stands/);
});

test("code that could not be downloaded has its own message, and can be tried again", async (t) => {
  const prepare = (page) => page.route("**/fitter-*.wasm", (route) => route.abort());
  const page = await open(t, "#task=fit&example=calm", { prepare, serviceWorkers: "block", expectsErrors: true });
  assert.match(await text(page, ".problem"), /^Part of Backstop could not be downloaded/);
  await page.unrouteAll();
  await press(page, "Run again");
  assert.equal((await premiums(page)).length, 2);
});

const TYPED = "#task=price&model=black-scholes&assets=1438926.123&debt=1300000&volatility=5.1234567%25";

test("a change of model keeps typed figures to the digit", async (t) => {
  const page = await open(t, TYPED);
  for (const model of ["garch", "ronn-verma", "rate-risk"]) {
    await enter(page, { model });
    await enter(page, { model: "black-scholes" });
    const shown = await Promise.all(["assets", "volatility"].map((name) => field(page, name).inputValue()));
    assert.deepEqual(shown, ["1438926.123", "5.1234567"], model);
  }
});

test("a change of model keeps the volatility when risk has a price", async (t) => {
  const page = await open(t, "#task=price&assets=104&debt=100&lambda=20&long-run-volatility=3%25&persistence=0.9");
  await enter(page, { model: "black-scholes", volatility: "8" });
  const [merton] = await premiums(page);
  await enter(page, { model: "garch" });
  assert.equal((await premiums(page))[1], merton);
});

test("a change of model while a field has an error keeps what was typed since", async (t) => {
  const page = await open(t, TYPED);
  await enter(page, { rate: "abc", assets: "1500000", volatility: "9" });
  await enter(page, { model: "garch" });
  await enter(page, { model: "black-scholes" });
  const shown = await Promise.all(["assets", "volatility", "rate"].map((name) => field(page, name).inputValue()));
  assert.deepEqual(shown, ["1500000", "9", "abc"]);
});

test("a bad sweep leaves the answer, and says what is wrong at its field", async (t) => {
  const page = await open(t, `${TYPED}&sweep=days`);
  const shown = await premiums(page);
  await enter(page, { "sweep-to": "soon" });
  assert.deepEqual(await premiums(page), shown);
  assert.equal(await field(page, "sweep-to").getAttribute("aria-invalid"), "true");
});
