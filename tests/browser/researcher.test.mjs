// The page as a researcher relies on it: exports, scenario files, printing and crashes.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import {
  addressOf,
  backstop,
  enter,
  field,
  GARCH,
  give,
  open,
  openEveryTopic,
  openTopics,
  premiums,
  press,
  savedFrom,
  savedFromShare,
  scratch,
  text,
  visit,
  wandering,
  withBank,
} from "./support.mjs";

const fixture = (name) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));

/** A page that opens on these records of the browser's storage. Their entries are given the files, in order. */
async function withStored(t, records, files) {
  const page = await open(t, "#methods");
  await page.evaluate(
    async ({ records, files }) => {
      for (const { entries = [] } of Object.values(records)) {
        for (const [k, entry] of entries.entries()) entry.file = new File([files[k][1]], files[k][0]);
      }
      const database = await new Promise((resolve) =>
        Object.assign(indexedDB.open("backstop"), { onsuccess: (event) => resolve(event.target.result) }),
      );
      const transaction = database.transaction("work", "readwrite");
      for (const [key, record] of Object.entries(records)) transaction.objectStore("work").put(record, key);
      await new Promise((resolve) => Object.assign(transaction, { oncomplete: resolve }));
    },
    { records, files: Object.entries(files) },
  );
  await page.goto(addressOf(page));
  return page;
}

test("a table downloads as CSV and LaTeX, and a chart as SVG and PNG", async (t) => {
  const page = await open(t, GARCH, { from: "single" });
  await enter(page, { assets: "104" });
  await openTopics(page, "figures");
  const save = (panel, name) => savedFrom(page, panel, name);
  assert.match(
    (await save('[data-table="figures"]', "CSV")).toString(),
    /^\ufeffFigure,GARCH,Black-Scholes,About\n"Premium, basis points",185\.0387736/,
  );
  assert.match(
    (await save('[data-table="figures"]', "LaTeX")).toString(),
    /\\midrule\n +Premium, basis points & \$185\.04\$/,
  );
  const svg = (await save('[data-chart="density"]', "SVG")).toString();
  assert.match(svg, /^<svg width="640" height="4\d\d"/);
  assert.equal(
    await page.evaluate((svg) => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement.tagName, svg),
    "svg",
  );
  const png = await save('[data-chart="density"]', "PNG");
  assert.deepEqual([png.readUInt32BE(16), png.readUInt32BE(20)], [2560, 4 * /height="(\d+)"/.exec(svg)[1]]);
});

test("a saved scenario reopens on the page, and the command line gives the same report to the last digit", async (t) => {
  const page = await withBank(t);
  const shown = await premiums(page);
  const path = join(scratch(t), "saved.json");
  writeFileSync(path, await savedFromShare(page, "Save the scenario file"));
  const saved = readFileSync(path, "utf8");
  assert.match(saved, /"version": 4,\s+"program": "backstop \d.*"seed": "1".*"data": ".*date,equity/s);

  const other = await open(t, "", { from: "single" });
  await give(other, path);
  assert.deepEqual(await premiums(other), shown);
  const { run } = await import("../../js/index.mjs");
  assert.deepEqual(await run(saved), JSON.parse(backstop("run", path, "--json")));
});

test("every version of the link, the scenario file and the browser's storage all open whole", async (t) => {
  const link = readFileSync(fixture("link-v1.txt"), "utf8").trim();
  const expected = await premiums(await open(t, link));
  assert.equal(expected[0], 36.57);
  const page = await open(t);
  await give(page, fixture("scenario-v1.json"));
  assert.deepEqual(await premiums(page), expected);

  const { data } = JSON.parse(readFileSync(fixture("scenario-v1.json"), "utf8"));
  for (const name of ["storage-v1.json", "storage-v2.json", "storage-v3.json", "storage-v4.json"]) {
    const stored = await withStored(t, JSON.parse(readFileSync(fixture(name), "utf8")), { "bank.csv": data });
    assert.deepEqual(await premiums(stored), expected);

    await stored.reload();
    assert.deepEqual(await premiums(stored), expected, `${name}, stored again`);
  }
});

test("stored work that chose a bank by its file's number opens on that bank, under its folder's name", async (t) => {
  const prices = (level) =>
    `date,equity,debt\n${wandering(260, level, level)
      .map((row) => `${row},90000\n`)
      .join("")}`;
  const files = {
    "Cedar/prices.csv": prices(7000),
    "Birch/prices.csv": prices(8000),
    "Alder/prices.csv": prices(9000),
  };
  const stored = (view, task, bank) => {
    const settings = { model: "black-scholes", bank };
    const address = String(new URLSearchParams({ v: 1, task, ...settings }));
    const entries = Object.keys(files).map((_, id) => ({ id, corrections: {} }));
    const records = {
      views: { version: 3, address, views: { [view]: address }, marks: { [view]: "3-1" } },
      [view]: { version: 3, mark: "3-1", settings },
      shelf: { version: 3, listed: [{ mark: "3-1", bytes: 9000 }] },
      "data 3-1": { version: 3, entries },
    };
    return withStored(t, records, files);
  };

  const one = await stored("estimate", "fit", "prices #2");
  await premiums(one);
  assert.match(await text(one, ".context"), /^Birch: /);
  assert.equal(await field(one, "bank").inputValue(), "Birch");

  const several = await stored("banks", "panel", "prices, prices #2");
  await several.locator(".context").waitFor();
  assert.equal(await field(several, "bank").inputValue(), "Cedar, Birch");
});

test("a crashed worker is reported, and the page recovers with its inputs", async (t) => {
  const page = await withBank(t, { expectsErrors: true });
  const shown = await premiums(page);
  const crash = () => {
    self.onmessage = () => {
      throw new Error("out of memory");
    };
  };
  // A worker that was stopped for being out of date may still be listed.
  await Promise.allSettled(page.workers().map((worker) => worker.evaluate(crash)));
  await enter(page, { senior: "0" });
  await page.getByText(/the worker crashed.*Your inputs are intact/).waitFor();
  assert.equal(await field(page, "debt").inputValue(), "100000");
  await press(page, "Run again");
  assert.deepEqual(await premiums(page), shown);
});

test("the printed report has the answer and the inputs, and no controls", async (t) => {
  const page = await open(t);
  await visit(page, "Estimate");
  await openEveryTopic(page);
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  assert.ok((await page.locator(".sentence").isVisible()) && (await field(page, "debt").isVisible()));
  assert.equal(await page.locator("button:visible, nav:visible").count(), 0);
  // The width of A4 within its margins.
  await page.setViewportSize({ width: 680, height: 900 });
  const spills = (tables) => tables.filter((table) => table.offsetWidth > table.parentElement.clientWidth).length;
  assert.equal(await page.locator("table").evaluateAll(spills), 0);
});
