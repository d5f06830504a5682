// The page as a student meets it: examples, methods, a phone, the keyboard, and assistive technology.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  assertUsable,
  csvFile,
  enter,
  equityCsv,
  GARCH,
  give,
  open,
  openTopics,
  premiums,
  press,
  settled,
  visit,
} from "./support.mjs";

for (const [colorScheme, width] of [
  ["light", 360],
  ["dark", 1360],
]) {
  test(`every view passes axe and fits the screen (${colorScheme}, ${width} px)`, async (t) => {
    const page = await open(t, "", { colorScheme, viewport: { width, height: 800 } });
    for (const view of ["Price", "Estimate", "Banks", "Lab", "Examples", "Methods"]) {
      await visit(page, view);
      await assertUsable(page, view);
    }
    await give(page, csvFile("bank.csv", equityCsv(600)));
    await assertUsable(page, "a file with no debt");
    await page.evaluate(() => location.assign("#task=sector&example=sector"));
    await page.locator('[data-chart="together-and-alone"]').waitFor();
    await assertUsable(page, "Sector");
  });
}

test("every example gives an answer, and says what it shows", async (t) => {
  const page = await open(t, "#examples");
  const count = await page.locator(".gallery a").count();
  assert.ok(count >= 7);
  for (let index = 0; index < count; index++) {
    await page.locator(".gallery a").nth(index).click();
    await page.locator(".context").waitFor();
    await settled(page);
    assert.equal(await page.locator(".problem, .notice.caution").count(), 0, page.url());
    assert.ok(await page.locator(".notice.lesson").isVisible(), page.url());
    await page.goBack();
  }
});

test("the headline figures, and each row of each table of figures, are explained", async (t) => {
  const page = await open(t);
  await press(page, "What do these figures mean?");
  assert.ok(
    await page
      .getByText(/^What the insurer must charge.*Typically under 1 bp/)
      .first()
      .isVisible(),
  );
  for (const settings of ["example=crisis&first-variance=estimated", "example=rate-risk&model=modified-ronn-verma"]) {
    await page.evaluate((link) => location.assign(link), `#task=fit&senior=0.1&${settings}`);
    await page.locator(".warnings", { hasText: settings.includes("crisis") ? "(GARCH)" : "(Rate risk)" }).waitFor();
    await settled(page);
    await openTopics(page, "trust", "figures");
    await page.locator(settings.includes("crisis") ? '[data-table="tests"]' : '[data-table="rate-exposure"]').waitFor();
    await settled(page);
    const unexplained = await page.locator("[data-table]").evaluateAll((tables) =>
      tables.flatMap((table) => {
        const texts = (selector) => [...table.querySelectorAll(selector)].map((element) => element.textContent);
        const terms = texts(".key dt").flatMap((term) => term.split("; "));
        // A row of standard errors stands under its estimate's heading.
        return texts("tbody th").filter((heading) => heading && !terms.includes(heading));
      }),
    );
    assert.deepEqual(unexplained, []);
  }
});

test("Methods has MathML, and its live figures agree with the printed ones", async (t) => {
  const page = await open(t, "#methods");
  assert.ok((await page.locator("math").count()) > 30);
  const gaps = await page.locator('[data-table="published"] tbody td:last-child').allTextContents();
  assert.equal(gaps.length, 10);
  assert.ok(
    gaps.every((gap) => Math.abs(Number.parseFloat(gap.replace("−", "-"))) < 2),
    gaps.join(),
  );
});

test("the keyboard alone moves a slider, opens help, and reads a chart's table", async (t) => {
  const page = await open(t);
  const tabTo = async (locator) => {
    for (
      let presses = 0;
      presses < 120 && !(await locator.evaluate((element) => element === document.activeElement));
      presses++
    )
      await page.keyboard.press("Tab");
  };
  const [before] = await premiums(page);
  await tabTo(page.getByLabel("Explain Assets"));
  await page.keyboard.press("Enter");
  assert.ok(await page.getByText(/assets today.*Typically 1 to 1.2 times the debt/).isVisible());
  await tabTo(page.getByLabel("Assets slider"));
  await page.keyboard.press("ArrowRight");
  assert.ok((await premiums(page))[0] < before);
  await tabTo(page.getByRole("button", { name: "Table" }).first());
  await page.keyboard.press("Space");
  assert.ok((await page.locator("figure tbody tr").count()) > 40);
});

test("a decimal comma and thousands marks are read, and a doubtful one is queried", async (t) => {
  const page = await open(t, GARCH);
  await enter(page, { assets: "1.040.000,00", debt: "1,000,000", rate: "2,5" });
  assert.equal((await premiums(page))[0], 185.04);
  await enter(page, { debt: "1,000" });
  assert.match(await page.locator(".problem").textContent(), /could mean 1000 or 1\.000/);
});
