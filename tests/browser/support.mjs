// What the browser tests share. They need `npm run build` and `cargo build` first.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { debugProgram, root } from "../../scripts/lib/shell.mjs";
import { dist, forNewcomer, newAddress, newTab } from "./tabs.mjs";

export const ONE_FILE = pathToFileURL(join(dist, "backstop.html")).href;

/** The process printed for China Construction Bank in 2008. A link with no model means GARCH. */
export const GARCH =
  "#assets=108&debt=100&rate=3%25&days=252&lambda=7.46&omega=2.73e-8&alpha=2.82e-6&gamma=26.52&beta=0.91&next-variance=2.03e-5";

/** The tutorial's three files. */
export const SAMPLE = ["prices", "balance-sheet", "rates"].map((name) => join(root, "docs", "sample", `${name}.csv`));

/** For a test that is about the data or the page, and not the fit. The default takes far longer. */
export const MERTON = { model: "black-scholes" };

export const PHONE = { viewport: { width: 375, height: 720 }, hasTouch: true, isMobile: true };

const AXE = readFileSync(join(root, "node_modules", "axe-core", "axe.min.js"), "utf8");

/** Opens the page as a first visit. The test fails if the page logs an error or throws. */
export async function open(test, fragment = "", { from = "hosted", prepare, expectsErrors = false, ...options } = {}) {
  const link = from === "hosted" ? newAddress() : forNewcomer(from === "single" ? ONE_FILE : from);
  const { page, close } = await newTab(link, options);
  page.setDefaultTimeout(15_000);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  test.after(async () => {
    await close();
    if (!expectsErrors) assert.deepEqual(errors, []);
  });
  await prepare?.(page, link);
  await page.goto(link + fragment);
  await page.locator("nav a").first().waitFor();
  return page;
}

/** Where a page was loaded from, without its fragment. */
export const addressOf = (page) => page.url().split("#")[0];

/** The page stores its work a moment after the last change, when it also writes it in the address. */
export const addressHas = (page, text) => page.waitForURL((url) => url.hash.includes(text));

/** Waits until no work is running and whatever is shown is current. */
export async function settled(page) {
  const isIdle = () => !document.querySelector('.status:not([hidden]), [aria-busy="true"]');
  // By default it would ask on every frame, and so keep the browser drawing them.
  await page.waitForFunction(isIdle, undefined, { timeout: 180_000, polling: 25 });
}

/** The headline premium and the one beside it, as shown. */
export async function premiums(page) {
  await settled(page);
  await page.getByTestId("premium-bp").waitFor();
  return (await page.getByTestId(/^(beside-)?premium-bp$/).allTextContents()).map(Number);
}

export const text = (page, selector) => page.locator(selector).first().textContent();

export const field = (page, name) => page.locator(`main [name="${name}"]`);

export async function enter(page, values) {
  for (const [name, value] of Object.entries(values)) {
    const input = field(page, name);
    await input.evaluate((element) => element.closest("details")?.setAttribute("open", ""));
    await ((await input.evaluate((element) => element.tagName)) === "SELECT"
      ? input.selectOption(value)
      : input.fill(value));
  }
}

export const press = (page, name) => page.getByRole("button", { name, exact: true }).first().click();

export async function visit(page, name) {
  await page.locator("nav").getByRole("link", { name }).click();
  await page.locator("nav").locator('[aria-current="page"]', { hasText: name }).waitFor();
}

export async function give(page, ...files) {
  await page.getByTestId("file-input").setInputFiles(files);
  await settled(page);
}

export const csvFile = (name, text) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) });

/** Paths of real market data; undefined, and the test skipped, where it is absent. */
export function realData(test, ...names) {
  const paths = names.map((name) => join(root, "..", "shared", "data", name));
  if (paths.every(existsSync)) return paths;
  test.skip("the real data in ../shared/data is not there");
}

/** Weekday dates with a wandering value near `level`, the same on every run. */
export function wandering(rows, level = 8000, seed = 7) {
  let [state, value] = [seed, level];
  const uniform = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647 - 0.5;
  };
  const points = [];
  for (let day = 0; points.length < rows; day++) {
    const date = new Date(Date.UTC(2010, 0, 4 + day));
    if (date.getUTCDay() % 6 === 0) continue;
    value *= (1 + 0.03 * (uniform() + uniform() + uniform())) * (level / value) ** 0.002;
    points.push([date.toISOString().slice(0, 10), value.toFixed(2)]);
  }
  return points;
}

export const equityCsv = (rows) => `date,equity\n${wandering(rows).join("\n")}\n`;

export const topic = (page, name) => page.locator(`details[data-topic="${name}"]`);

async function unfold(fold) {
  if (!(await fold.evaluate(({ open }) => open))) await fold.locator("> summary").click();
}

/** Waits for the next frame, by which a fold has told of its toggle and its charts are drawn. */
export const painted = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));

/** Opens some of the questions beneath the answer. It does not wait for work that is running. */
export async function openTopics(page, ...names) {
  for (const name of names) {
    await unfold(topic(page, name));
    await painted(page);
  }
}

export async function openEveryTopic(page) {
  await settled(page);
  const names = await page.locator("[data-topic]").evaluateAll((folds) => folds.map(({ dataset }) => dataset.topic));
  await openTopics(page, ...names);
  await settled(page);
}

/** The sentence that answers an open question. */
export async function finding(page, name) {
  await settled(page);
  return topic(page, name).locator(".finding").textContent();
}

/** Opens the fold that says what was read. */
export const openPreview = (page) => unfold(page.locator(".preview"));

/** Opens the first menu in a part of the page, and returns it. */
export async function openMenu(part) {
  const menu = part.locator(".menu").first();
  const opener = menu.locator("> button");
  if ((await opener.getAttribute("aria-expanded")) === "false") await opener.click();
  return menu;
}

/** The bytes of the file that an item of the menu in a part of the page downloads. */
export async function savedFrom(page, selector, name) {
  const menu = await openMenu(page.locator(selector).first());
  return downloaded(page, menu.getByRole("button", { name, exact: true }));
}

export const openShare = (page) => openMenu(page.locator("#actions"));

export const savedFromShare = (page, name) => savedFrom(page, "#actions", name);

export async function includeData(page) {
  await (await openShare(page)).getByRole("checkbox").check();
  await page.keyboard.press("Escape");
}

export async function copiedLink(page) {
  const menu = await openShare(page);
  await menu.getByRole("button", { name: /^(Copy link|复制链接)$/ }).click();
  await menu.getByRole("button", { name: /^(Copied|已复制)$/ }).waitFor();
  await page.keyboard.press("Escape");
  return page.evaluate(() => navigator.clipboard.readText());
}

/** Runs the native program, for comparison with the page. */
export function backstop(...args) {
  return execFileSync(debugProgram, args, { cwd: root, encoding: "utf8", maxBuffer: 1 << 28 });
}

export function assertNear(actual, expected, tolerance) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not within ${tolerance} of ${expected}`);
}

/** A folder that is removed after the test. */
export function scratch(test) {
  const folder = mkdtempSync(join(tmpdir(), "backstop-"));
  test.after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The bytes of the file that a click downloads. */
export async function downloaded(page, control) {
  const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return readFileSync(await download.path());
}

/** A page on which one bank's file is fitted. */
export async function withBank(t, { settings, ...options } = {}) {
  const page = await open(t, "", options);
  await give(page, csvFile("bank.csv", equityCsv(253)));
  await enter(page, { ...settings, rate: "2", debt: "100000" });
  return page;
}

/** A page on which the tutorial's bank is fitted. */
export async function withSample(t, options) {
  const page = await open(t, "", options);
  await give(page, ...SAMPLE);
  return page;
}

/** Unfolds everything, and checks that axe finds nothing serious and that nothing runs off the screen. */
export async function assertUsable(page, where) {
  await settled(page);
  await page.evaluate(() => {
    for (const details of document.querySelectorAll("details")) details.open = true;
    for (const compare of document.querySelectorAll('.opinions [aria-expanded="false"]')) compare.click();
  });
  await page.waitForTimeout(450);
  await settled(page);
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(`${AXE}; undefined`);
  // Every rule runs, but describing each element that passes would take longer than the checks do.
  const violations = await page.evaluate(
    async () => (await window.axe.run({ resultTypes: ["violations"] })).violations,
  );
  const grave = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  assert.deepEqual(
    grave.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 150)}`),
    [],
    where,
  );
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), `${where} scrolls sideways`);
}
