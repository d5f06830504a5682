// What a student meets first in Price.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, csvFile, enter, equityCsv, field, GARCH, open, openTopics, premiums, press } from "./support.mjs";

test("it opens on Merton's model, and each next step keeps the bank", async (t) => {
  const page = await open(t);
  // 10,000 × [N(−d₂) − 105 N(−d₁) / D], with D = 100 exp(−0.03).
  assert.deepEqual(await premiums(page), [12.79]);
  assert.equal(await page.locator(".card h3").textContent(), "Merton (Black-Scholes)");
  assert.equal(await page.locator(".bill").textContent(), "The bill is 0.1241 on insured deposits of 97.04.");
  await press(page, "Start from equity");
  await field(page, "equity").waitFor();
  assert.equal(await field(page, "equity").inputValue(), "8.07958");
  assert.deepEqual(await premiums(page), [12.79]);
  await press(page, "Let volatility vary");
  await field(page, "persistence").waitFor();
  const [garch, merton] = await premiums(page);
  assert.ok(garch > 2 * merton && merton === 12.79);
});

test("GARCH converts between Greek letters and plain terms without changing the answer", async (t) => {
  const page = await open(t, GARCH);
  const before = await premiums(page);
  await press(page, "Enter it as volatility, persistence and asymmetry");
  assertNear(Number(await field(page, "persistence").inputValue()), 0.91 + 2.82e-6 * 26.52 ** 2, 1e-7);
  assert.ok(!(await field(page, "beta").isVisible()));
  assert.deepEqual(await premiums(page), before);
  await press(page, "Enter it as ω, α, β and γ");
  assertNear(Number(await field(page, "beta").inputValue()), 0.91, 1e-7);
  assert.deepEqual(await premiums(page), before);
});

test("each line of the working can be checked with a calculator", async (t) => {
  const terms =
    "forbearance=0.97&senior=0.8&subordinated=0.04&resolution-cost=0.01&dividends=1&days=400&rate=0.04&debt-is=due";
  const page = await open(t, `#model=ronn-verma&equity=12&equity-volatility=0.9&debt=100&${terms}`);
  await press(page, "Show the working");
  const lines = (await page.locator(".equation").allTextContents()).map((line) => line.trim().split(" = ").slice(-2));
  const sums = lines.filter(([sum]) => !/[A-Za-zσπ]/.test(sum.replace(/ln|exp|e−?\d/g, "")));
  assert.ok(sums.length >= 13, String(sums.length));
  const signs = { "−": "-", "×": "*", "²": "**2", "[": "(", "]": ")" };
  const value = (text) =>
    Function(
      `return ${text
        .replace(/[−×²[\]]/g, (sign) => signs[sign])
        .replace(/√([\d.]+)/g, "$1**0.5")
        .replace("ln", "Math.log")
        .replace("exp", "Math.exp")}`,
    )();
  for (const [sum, result] of sums) assertNear(value(sum) / value(result), 1, 2e-4);
});

test("a tiny figure is put plainly, with its exact value at hand", async (t) => {
  const page = await open(t);
  await enter(page, { assets: "140" });
  assert.equal(await page.locator(".card dd").first().textContent(), "under 0.01bp");
  const exact = await page.getByTestId("premium-bp").textContent();
  assert.match(exact, /^\d\.\d\de-\d+$/);
  await openTopics(page, "figures");
  const cell = page.locator('[data-table="figures"] td').first();
  assert.deepEqual(
    [await cell.textContent(), await cell.getAttribute("title")],
    ["under 0.01", `Computed as ${exact}`],
  );
});

test("on a phone the answer stays in sight while an input changes, and a long debt is not clipped", async (t) => {
  const page = await open(t, "", { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });
  await page.getByLabel("Forbearance slider").evaluate((slider) => slider.scrollIntoView({ block: "center" }));
  await page.getByLabel("Forbearance slider").fill("100");
  const { y } = await page.getByTestId("pinned-premium").boundingBox();
  assert.ok(y >= 0 && y < 60 && (await page.getByTestId("premium-bp").boundingBox()).y < 0);
  assert.equal(Number(await page.getByTestId("pinned-premium").textContent()), (await premiums(page))[0]);
  for (const debt of ["100,000,000", "1671324000000", "38,123,456,789,012.50"]) {
    await enter(page, { debt });
    assert.ok(await field(page, "debt").evaluate((box) => box.scrollWidth <= box.clientWidth), debt);
  }
});

test("on a phone a slider stays under the finger while the working above it changes", async (t) => {
  const page = await open(t, "", { viewport: { width: 375, height: 720 } });
  await press(page, "Try the textbook exercise");
  await field(page, "equity").waitFor();
  assert.match(await page.locator(".remark").textContent(), /^Less equity/);
  await press(page, "Show the working");
  const { tops, heights } = await page.getByLabel("Equity slider").evaluate((slider) => {
    slider.scrollIntoView({ block: "center" });
    slider.focus();
    const found = { tops: [], heights: [] };
    for (let step = 140; step >= 0; step -= 10) {
      slider.value = step;
      slider.dispatchEvent(new Event("input"));
      found.tops.push(slider.getBoundingClientRect().top);
      found.heights.push(document.querySelector(".answer").offsetHeight);
    }
    return found;
  });
  assert.ok(new Set(heights).size > 1, "the answer's height changes");
  assert.ok(Math.max(...tops) - Math.min(...tops) < 3, String(tops));
});

test("a folded group says what it assumes", async (t) => {
  const page = await open(t);
  const gist = page.locator(".gist").first();
  assert.match(await gist.textContent(), /^All debt ranks equally/);
  await enter(page, { senior: "10" });
  assert.match(await gist.textContent(), /^Senior.*: 10%$/);
});

test("on a phone, the first screen of an example says that it is simulated, and takes files", async (t) => {
  const page = await open(t, "#estimate", { viewport: { width: 375, height: 720 } });
  await premiums(page);
  assert.match(await page.locator(".context").textContent(), /^A simulated bank: /);
  const invitation = page.getByRole("button", { name: "Use your own data" });
  assert.ok((await invitation.boundingBox()).y < 720);
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), invitation.click()]);
  await chooser.setFiles([csvFile("bank.csv", equityCsv(250))]);
  await invitation.waitFor({ state: "hidden" });
  await enter(page, { debt: "100000" });
  await premiums(page);
  assert.doesNotMatch(await page.locator(".context").textContent(), /simulated/);
  assert.match(await page.locator(".bill").first().textContent(), /All debt counts as insured\.$/);
});

test("on a phone, nothing covers the reader's progress bar", async (t) => {
  const page = await open(t, "#estimate", { viewport: { width: 375, height: 720 } });
  await premiums(page);
  const coveredAt = await page.locator(".data .status").evaluate((bar) => {
    bar.hidden = false;
    const offsets = Array.from({ length: document.body.scrollHeight / 200 }, (_, k) => 200 * k);
    return offsets.filter((offset) => {
      scrollTo(0, offset);
      const { x, y, width, height } = bar.getBoundingClientRect();
      return !bar.contains(document.elementFromPoint(x + width / 2, y + height / 2));
    });
  });
  assert.deepEqual(coveredAt, []);
});
