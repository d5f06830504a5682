import assert from "node:assert/strict";
import { test } from "node:test";
import { assertNear, copiedLink, enter, field, GARCH, open, openTopics, painted, premiums } from "./support.mjs";

const picture = (canvas) => canvas.evaluate((element) => element.toDataURL());

test("a link with no model means GARCH, and the page answers as one types", async (t) => {
  const page = await open(t, GARCH);
  assert.equal((await premiums(page)).length, 2);
  await enter(page, { assets: "104" });
  // The oracle's third case.
  assert.equal((await premiums(page))[0], 185.04);
  assert.equal(await page.getByTestId("default-probability").textContent(), "23.03%");
  assert.equal(
    await page.locator(".sentence").textContent(),
    "Insuring $10,000 of this bank's deposits for a year costs $185.04.",
  );
});

test("a slider moves the answer and the charts", async (t) => {
  const page = await open(t, GARCH);
  await openTopics(page, "inputs");
  const chart = page.locator('[data-chart="premium-by-days"] canvas');
  const [[before], drawn] = [await premiums(page), await picture(chart)];
  await page.getByLabel("Assets slider").fill("50");
  assert.equal(await field(page, "assets").inputValue(), "100");
  assert.ok((await premiums(page))[0] > before);
  assert.notEqual(await picture(chart), drawn);
});

/** All that the answer, its tables and charts, and the picture of the debt show. */
const shown = (page) =>
  page.locator(".answer, .details, .debt-stack").evaluateAll((parts) =>
    parts.map((part) => ({
      text: part.textContent,
      cells: [...part.querySelectorAll("th, td, .bar span")].map((cell) => [cell.className, cell.style.flexGrow]),
      charts: [...part.querySelectorAll("canvas")].map((canvas) => canvas.toDataURL()),
    })),
  );

/** A page with every chart and table of the price itself unfolded. */
async function unfolded(t, fragment, options) {
  const page = await open(t, fragment, options);
  await openTopics(page, "inputs", "losses", "figures");
  await page.evaluate(() => scrollTo(0, 0));
  await painted(page);
  return page;
}

test("what is redrawn in place is what a fresh page shows", async (t) => {
  const viewport = { width: 1360, height: 3200 };
  const page = await unfolded(t, GARCH, { viewport });
  for (const changes of [
    { senior: "20", subordinated: "5", sweep: "senior" },
    { model: "rate-risk", sweep: "none" },
    { model: "black-scholes", senior: "10", subordinated: "0" },
    { model: "garch", assets: "3000" },
  ]) {
    await enter(page, changes);
    await page.getByLabel("Term slider").fill(String(40 + Object.keys(changes).length));
    const fresh = await unfolded(t, "", { from: await copiedLink(page), viewport });
    await premiums(fresh);
    await Promise.all([page, fresh].map(painted));
    assert.deepEqual(await shown(page), await shown(fresh), JSON.stringify(changes));
  }
});

/** Moves a slider through some steps without letting go, and returns what the page has at once. */
const dragThrough = (slider, steps) =>
  slider.evaluate((element, steps) => {
    element.focus({ preventScroll: true });
    for (const step of steps) {
      element.value = step;
      element.dispatchEvent(new Event("input", { bubbles: true }));
    }
    return {
      answer: document.querySelector(".answer").textContent,
      tables: [...document.querySelectorAll(".details table")].map((table) => table.textContent),
      chart: document.querySelector("canvas").toDataURL(),
    };
  }, steps);

test("a drag shows exact figures and moves the chart in sight, and the rest follows when it is let go", async (t) => {
  const page = await unfolded(t, `${GARCH}&sweep=beta`);
  await premiums(page);
  await painted(page);
  const slider = page.getByLabel("Reaction α slider");
  const [first, moving] = [await dragThrough(slider, [40, 41]), await dragThrough(slider, [42, 43])];
  assert.notEqual(moving.chart, first.chart);
  const box = await slider.boundingBox();
  await page.mouse.move(box.x + box.width / 5, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width / 3, box.y + box.height / 2, { steps: 8 });
  await page.mouse.up();
  const letGo = await shown(page);

  const fresh = await unfolded(t, "", { from: await copiedLink(page) });
  await premiums(fresh);
  await painted(fresh);
  assert.deepEqual(letGo, await shown(fresh));
  assert.equal(moving.answer, (await dragThrough(fresh.getByLabel("Reaction α slider"), [43])).answer);
});

for (const [locale, deviceScaleFactor] of [
  ["en", 1],
  ["zh-CN", 1.5],
]) {
  test(`a chart keeps no trace of the frames before it during a drag (${locale})`, async (t) => {
    const page = await unfolded(t, `${GARCH}&senior=0.2`, {
      locale,
      deviceScaleFactor,
      viewport: { width: 1360, height: 3200 },
    });
    await premiums(page);
    await painted(page);
    const { frames, marred } = await page.getByRole("slider").evaluateAll((sliders) => {
      const pictures = () => [...document.querySelectorAll("canvas")].map((canvas) => canvas.toDataURL());
      const found = { frames: 0, marred: [] };
      for (const slider of sliders.slice(0, 3)) {
        slider.focus();
        for (const step of [60, 64, 66, 120, 117, 20, 22]) {
          slider.value = step;
          slider.dispatchEvent(new Event("input"));
          const patched = pictures();
          // This has every chart drawn afresh.
          dispatchEvent(new Event("afterprint"));
          found.frames += patched.length;
          found.marred.push(
            ...pictures().flatMap((whole, k) => (whole === patched[k] ? [] : [[slider.ariaLabel, step, k]])),
          );
        }
      }
      return found;
    });
    assert.ok(frames >= 3 * 7 * 6);
    assert.deepEqual(marred, []);
  });
}

test("a slider that is held still brings the tables out of sight up to date", async (t) => {
  const page = await unfolded(t, GARCH);
  await premiums(page);
  await dragThrough(page.getByLabel("Assets slider"), [90, 70, 50]);
  const premium = await page.getByTestId("premium-bp").textContent();
  await page.locator(".details table").getByRole("cell", { name: premium, exact: true }).waitFor();
});

test("a curve's values that are listed are whole and exact during a drag", async (t) => {
  const page = await unfolded(t, `${GARCH}&sweep=beta`);
  await page.locator('[data-table="sweep-of-beta"]').getByRole("button", { name: "Show" }).click();
  const slider = page.getByLabel("Assets slider");
  const moving = await dragThrough(slider, [90, 70, 50]);
  await slider.dispatchEvent("change");
  assert.deepEqual(moving, await dragThrough(slider, [50]));
});

test("a drag that passes through an error brings the charts back", async (t) => {
  const page = await unfolded(t, GARCH);
  // With so much subordinated debt, the most senior debt leaves no deposits.
  await enter(page, { senior: "10", subordinated: "60" });
  const [before] = await premiums(page);
  const seen = await page.getByLabel(/^Senior.* slider$/).evaluate((slider) => {
    slider.focus();
    return [slider.value, slider.max, slider.value].map((step) => {
      slider.value = step;
      slider.dispatchEvent(new Event("input"));
      return document.querySelectorAll("canvas").length;
    });
  });
  assert.deepEqual(seen, [6, 0, 6]);
  assertNear((await premiums(page))[0], before, 0.02 * before);
});

test("a bad input replaces the answer with its cause, and loses nothing", async (t) => {
  const page = await open(t, GARCH);
  await enter(page, { assets: "105", beta: "0.9999" });
  assert.match(await page.getByRole("alert").textContent(), /“Memory β” makes the variance explosive/);
  assert.equal(await page.getByTestId("premium-bp").count(), 0);
  assert.equal(await field(page, "beta").getAttribute("aria-invalid"), "true");
  await enter(page, { beta: "0,91" });
  assert.equal(await field(page, "assets").inputValue(), "105");
  assert.ok((await premiums(page))[0] > 0);
});

test("charts are sharp at the device's ratio, follow a resize, and show values on hover", async (t) => {
  const page = await unfolded(t, GARCH, { deviceScaleFactor: 2.5 });
  const canvas = page.locator(".details canvas").first();
  const isSharp = () =>
    [...document.querySelectorAll("canvas")].every((c) => Math.abs(c.width - 2.5 * c.parentElement.clientWidth) < 4);
  await page.waitForFunction(isSharp);
  await page.setViewportSize({ width: 700, height: 900 });
  await page.waitForFunction(isSharp);
  await canvas.hover({ position: { x: 200, y: 120 } });
  assert.match(
    await page.locator(".details .readout").first().textContent(),
    /%GARCH[\d.e-]+ bpBlack-Scholes[\d.e-]+ bp/,
  );
});

test("a copied link has readable keys and restores the result", async (t) => {
  const page = await open(t, GARCH);
  await enter(page, { assets: "103.5", senior: "10", payout: "any-shortfall" });
  const link = await copiedLink(page);
  assert.match(link, /#v=4&task=price&assets=103\.5&.*senior=10%25&payout=any-shortfall/);
  assert.deepEqual(await premiums(await open(t, "", { from: link })), await premiums(page));
});

test("a damaged link names its keys and keeps the rest, as text", async (t) => {
  const page = await open(t, "#model=black-scholes&assets=104&debt=<img src=x>&volatility=0.05&colour=red");
  const notice = await page.locator(".notice").textContent();
  assert.match(notice, /“colour” is not a setting/);
  assert.match(notice, /“Debt” must be a number, not “<img src=x>”/);
  assert.equal(await field(page, "volatility").inputValue(), "5");
  await enter(page, { debt: "104", forbearance: "100" });
  // At the money, 2 N(σ/2) − 1.
  assert.deepEqual(await premiums(page), [199.45]);
});
