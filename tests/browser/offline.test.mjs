// The page without a network, its size, and a second browser.

import assert from "node:assert/strict";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import puppeteer from "puppeteer-core";
import { serve } from "../../scripts/lib/server.mjs";
import { findFirefox } from "../../scripts/lib/toolchain.mjs";
import { csvFile, enter, equityCsv, GARCH, give, ONE_FILE, open, premiums, scratch } from "./support.mjs";
import { dist, newAddress } from "./tabs.mjs";

const gzipped = (name) => gzipSync(readFileSync(join(dist, name))).length;

/** Serves a copy of the site, visits it once, and waits until it is cached. */
async function visited(t, { redirects, locale } = {}) {
  const folder = scratch(t);
  cpSync(dist, folder, { recursive: true });
  const server = await serve(folder, { prefix: "/tools/", redirects });
  t.after(server.close);
  const page = await open(t, "", { from: server.url, expectsErrors: true, locale });
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  return { folder, server, page };
}

async function fitsAFile(page) {
  await page.locator("nav a").first().waitFor();
  await give(page, csvFile("bank.csv", equityCsv(253)));
  await enter(page, { debt: "100000" });
  assert.equal((await premiums(page)).length, 2);
}

test("after one visit the site reads and fits a file with its server gone", async (t) => {
  const { server, page } = await visited(t);
  server.close();
  await page.reload();
  await fitsAFile(page);
});

test("it works offline, in Chinese too, on a host that redirects its pages", async (t) => {
  const redirects = { "/tools/index.html": "/tools/", "/tools/backstop.html": "/tools/backstop" };
  const { server, page } = await visited(t, { redirects, locale: "zh-CN" });
  await page.evaluate(() => fetch("backstop.html").then((response) => response.text()));
  while (!(await page.evaluate(async () => Boolean(await caches.match("backstop.html")))))
    await page.waitForTimeout(50);
  server.close();
  for (const name of ["backstop", "index.html", ""]) {
    await page.goto(`${server.url}${name}`);
    await page.getByRole("link", { name: "定价" }).waitFor();
  }
  await fitsAFile(page);
});

test("a release that is only half published never replaces the cached one", async (t) => {
  const { folder, server, page } = await visited(t);
  const worker = join(folder, "service-worker.js");
  const release = (await page.evaluate(() => caches.keys()))[0].split(" ").at(-1);
  writeFileSync(worker, readFileSync(worker, "utf8").replace(release, "next"));
  writeFileSync(join(folder, "index.html"), "<title>A page that belongs to another release</title>");
  rmSync(
    join(
      folder,
      readdirSync(folder).find((name) => name.startsWith("reader-")),
    ),
  );
  const outcome = await page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    return new Promise((resolve) => installing.addEventListener("statechange", () => resolve(installing.state)));
  });
  assert.equal(outcome, "redundant");
  server.close();
  await page.reload();
  await fitsAFile(page);
});

test("the one file and the first answer are within their sizes", async (t) => {
  assert.ok(readFileSync(join(dist, "backstop.html")).length <= 5e6 && gzipped("backstop.html") <= 2.25e6);
  const names = [];
  const note = (request) => names.push(request.url().split("/").at(-1) || "index.html");
  await premiums(await open(t, "", { serviceWorkers: "block", prepare: (page) => page.on("request", note) }));
  const total = names.reduce((sum, name) => sum + gzipped(name), 0);
  assert.ok(total <= 350e3, `the first answer needs ${total} bytes`);
});

for (const from of ["hosted", "single"]) {
  test(`the main journeys give the same answers in Firefox (${from})`, async (t) => {
    const executablePath = findFirefox();
    if (!executablePath) return t.skip("Firefox is not on the PATH");
    const firefox = await puppeteer.launch({ browser: "firefox", executablePath });
    t.after(() => firefox.close());
    const page = await firefox.newPage();
    const shows = (selector, text) =>
      page.waitForFunction(
        (selector, text) => document.querySelector(selector)?.textContent.includes(text),
        {},
        selector,
        text,
      );

    await page.goto((from === "single" ? ONE_FILE : newAddress()) + GARCH);
    await page.locator('[name="assets"]').fill("104");
    await shows('[data-testid="premium-bp"]', "185.04");

    const path = join(scratch(t), "bank.csv");
    writeFileSync(path, JSON.parse(readFileSync(new URL("../fixtures/scenario-v1.json", import.meta.url))).data);
    await page.evaluate(() => location.assign("#v=1&task=fit&debt=100000&rate=0.02&senior=0.05"));
    await shows(".problem", "There is no data");
    await (await page.$('[data-testid="file-input"]')).uploadFile(path);
    await shows('[data-testid="premium-bp"]', "36.57");
    await page.evaluate(() => {
      for (const fold of document.querySelectorAll(".topic")) fold.open = true;
    });
    await page.waitForSelector('[data-chart="change"]');
    await page.waitForFunction(() =>
      [...document.querySelectorAll("canvas")].every((canvas) => canvas.toDataURL().length > 5000),
    );

    await page.evaluate(() => location.assign("#task=sector&example=sector"));
    await shows(".sentence", "Insuring the whole sector was dearest");
  });
}
