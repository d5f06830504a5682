// Times the built page itself.

import { readFileSync } from "node:fs";
import { serve } from "../lib/server.mjs";

/** @typedef {import("./build.mjs").Build} Build */
/** @typedef {import("playwright-core").Page} Page */

/**
 * @template T
 * @param {Build} build
 * @param {string} fragment
 * @param {(page: Page) => Promise<T>} work
 */
async function onPage({ browser, site }, fragment, work) {
  const [server, page] = await Promise.all([
    serve(site),
    browser.newPage({ viewport: { width: 1360, height: 900 }, serviceWorkers: "block" }),
  ]);
  await page.goto(`${server.url}${fragment}`);
  await page.getByTestId("premium-bp").waitFor();
  const result = await work(page);
  await page.close();
  server.close();
  return result;
}

/**
 * Runs in the page. Drags a slider over its range and back, and returns the milliseconds of each frame: from the
 * move until the answer and the charts in sight are laid out and painted.
 * @param {HTMLInputElement} slider
 */
async function drag(slider) {
  const [start, stops, times] = [slider.value, 20, /** @type {number[]} */ ([])];
  const move = (/** @type {number | string} */ value) => {
    slider.value = String(value);
    slider.dispatchEvent(new Event("input", { bubbles: true }));
  };
  const { port1, port2 } = new MessageChannel();
  slider.focus({ preventScroll: true });
  for (let step = 0; step < 2 * stops; step++) {
    await new Promise(requestAnimationFrame);
    const began = performance.now();
    move((Number(slider.max) * Math.abs(stops - step)) / stops);
    // A message sent within a frame arrives once that frame is painted.
    await new Promise((painted) => {
      port1.onmessage = painted;
      port2.postMessage(0);
    });
    // An error in place of the answer would be quick for the wrong reason.
    if (document.querySelector('[data-testid="premium-bp"]')) times.push(performance.now() - began);
  }
  move(start);
  slider.blur();
  return times;
}

/**
 * @param {number[]} values
 * @param {number} share
 */
export const quantile = (values, share) =>
  values.toSorted((a, b) => a - b)[Math.floor(share * values.length)] ?? Number.NaN;

/**
 * Each slider, slowest first, with the milliseconds of its median frame and of nine frames in ten.
 * @param {import("playwright-core").Locator[]} sliders
 * @param {number} rounds
 */
async function timeDrags(sliders, rounds) {
  const frames = sliders.map((slider) => ({ slider, times: /** @type {number[]} */ ([]) }));
  // They take turns, or the slowest would be whichever met a slow spell of the machine.
  for (let round = 0; round < rounds; round++)
    for (const { slider, times } of frames) times.push(...(await slider.evaluate(drag)));
  const summaries = frames.map(async ({ slider, times }) => ({
    slider,
    name: await slider.getAttribute("aria-label"),
    median: quantile(times, 0.5),
    most: quantile(times, 0.9),
  }));
  return (await Promise.all(summaries)).sort((a, b) => b.median - a.median);
}

/** @param {Page} page */
const slidersOn = (page) => page.getByRole("slider", { disabled: false }).all();

/**
 * The frames of each slider in Price.
 * @param {Build} build
 * @param {{ fragment?: string, height?: number, topics?: string[] }} scene A link, the window's height, and what is open.
 */
export const timeSliders = (build, { fragment = "", height = 900, topics = [] }, rounds = 5) =>
  onPage(build, fragment, async (page) => {
    await page.setViewportSize({ width: 1360, height });
    // An earlier release has no folds, and shows every chart.
    const hasFolds = (await page.locator("[data-topic]").count()) > 0;
    for (const topic of hasFolds ? topics : []) await page.locator(`[data-topic="${topic}"] > summary`).click();
    return timeDrags(await slidersOn(page), rounds);
  });

/** @param {Page} page */
const idle = (page, polling = 100) =>
  page.waitForFunction(() => !document.querySelector('.status:not([hidden]), [aria-busy="true"]'), undefined, {
    timeout: 600_000,
    polling,
  });

const FIT = "#task=fit&example=crisis&estimator=penalised&tails=fat&path=as-known";
const GARCH = "#long-run-volatility=0.07&persistence=0.98&asymmetry=0.5&assets=108&debt=100";

/**
 * The seconds of a frame of the slower shock slider in Estimate, and of the slowest slider in Price.
 * @param {Build} build
 * @param {number} rounds
 */
export const timeShockSlider = (build, rounds) =>
  onPage(build, GARCH, (price) =>
    onPage(build, `${FIT}&equity-shock=-30%25&volatility-shock=0%25`, async (estimate) => {
      const fold = estimate.locator('[data-topic="shock"]');
      await fold.locator(".finding").waitFor();
      await idle(estimate);
      await fold.scrollIntoViewIfNeeded();

      const frames = await timeDrags([...(await fold.getByRole("slider").all()), ...(await slidersOn(price))], rounds);
      const slowestOn = (/** @type {Page} */ page) =>
        (frames.find(({ slider }) => slider.page() === page)?.median ?? Number.NaN) / 1000;
      return { shock: slowestOn(estimate), price: slowestOn(price) };
    }),
  );

/**
 * The seconds that a panel of 171 simulated banks takes to be fitted for one year, and then to be shocked.
 * @param {Build} build
 * @param {number} rounds
 */
export const timePanelShock = (build, rounds) =>
  onPage(build, "", async (page) => {
    const timed = async (/** @type {() => Promise<unknown>} */ begin, /** @type {string} */ outcome) => {
      const began = performance.now();
      await begin();
      await page.waitForFunction((text) => document.body.textContent?.includes(text), outcome, {
        timeout: 600_000,
        polling: 10,
      });
      await idle(page, 10);
      return (performance.now() - began) / 1000;
    };
    const link = "#task=panel&example=sector&example-banks=171&example-years=1&estimator=penalised&tails=fat";
    const fit = await timed(() => page.evaluate((hash) => location.assign(hash), link), "171 banks");
    await timed(() => page.locator('[data-topic="shock"] > summary').click(), "30% in share prices");

    const shocks = [];
    for (let fall = 31; shocks.length < rounds; fall++)
      shocks.push(
        await timed(() => page.locator('[name="equity-shock"]').fill(`-${fall}`), `${fall}% in share prices`),
      );
    return { fit, shock: quantile(shocks, 0.5) };
  });

/**
 * The resident megabytes of the largest page process, workers included. It is zero where /proc is missing.
 * @param {import("playwright-core").CDPSession} session
 */
async function pageMegabytes(session) {
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const peak = (/** @type {{ id: number }} */ { id }) => {
    try {
      return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1]) / 1000;
    } catch {
      return 0;
    }
  };
  return Math.max(...processInfo.filter(({ type }) => type === "renderer").map(peak));
}

/**
 * Seconds from `begin` until the page is idle again, and the most memory that it has held.
 * @param {Build} build
 * @param {(page: Page) => Promise<unknown>} begin
 * @param {string} [fragment] A task that lacks its data, to open before the clock starts.
 */
export const timeUntilIdle = (build, begin, fragment) =>
  onPage(build, "", async (page) => {
    if (fragment) {
      await page.evaluate((hash) => location.assign(hash), fragment);
      await page.locator(".problem").waitFor();
    }
    // Quick work can begin and end between two looks from outside.
    await page.evaluate(() => {
      const note = () =>
        document.querySelector(".status:not([hidden])") && document.body.toggleAttribute("data-began", true);
      new MutationObserver(note).observe(document.body, {
        subtree: true,
        childList: true,
        attributeFilter: ["hidden"],
      });
    });
    const began = performance.now();
    await begin(page);
    await page.waitForFunction(() => document.body.hasAttribute("data-began"), undefined, { polling: 5 });
    await idle(page, 10);
    const seconds = (performance.now() - began) / 1000;
    return { seconds, megabytes: await pageMegabytes(await build.browser.newBrowserCDPSession()) };
  });
