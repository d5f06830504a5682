// Times the built page itself.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { serve } from "../lib/server.mjs";
import { root } from "../lib/shell.mjs";

/** @typedef {import("playwright-core").Browser} Browser */
/** @typedef {import("playwright-core").Page} Page */

/**
 * @template T
 * @param {Browser} browser
 * @param {(page: Page, url: string) => Promise<T>} work
 */
async function onPage(browser, work) {
  const [server, page] = await Promise.all([
    serve(join(root, "dist")),
    browser.newPage({ viewport: { width: 1360, height: 900 }, serviceWorkers: "block" }),
  ]);
  await page.goto(server.url);
  await page.getByTestId("premium-bp").waitFor();
  const result = await work(page, server.url);
  await page.close();
  server.close();
  return result;
}

/**
 * The median milliseconds from a slider's move until the answer and the charts in sight are drawn and laid out.
 * @param {Browser} browser
 * @param {number} height Of the window. At 2,600 pixels every chart is in sight.
 */
export const timeSlider = (browser, height) =>
  onPage(browser, async (page) => {
    await page.setViewportSize({ width: 1360, height });
    return page.getByLabel("Memory β slider").evaluate(async (/** @type {HTMLInputElement} */ slider) => {
      const times = [];
      for (let step = 0; step < 120; step++) {
        await new Promise(requestAnimationFrame);
        const began = performance.now();
        slider.value = String(170 + (step % 20));
        slider.dispatchEvent(new Event("input"));
        document.body.getBoundingClientRect();
        times.push(performance.now() - began);
      }
      return times.slice(20).sort((a, b) => a - b)[50] ?? Number.NaN;
    });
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
 * @param {Browser} browser
 * @param {(page: Page) => Promise<unknown>} begin
 */
export const timeUntilIdle = (browser, begin) =>
  onPage(browser, async (page) => {
    const began = performance.now();
    await begin(page);
    await page.locator(".status:not([hidden])").first().waitFor({ state: "attached" });
    await page.waitForFunction(() => !document.querySelector('.status:not([hidden]), [aria-busy="true"]'), undefined, {
      timeout: 600_000,
      polling: 100,
    });
    const seconds = (performance.now() - began) / 1000;
    return { seconds, megabytes: await pageMegabytes(await browser.newBrowserCDPSession()) };
  });
