// The page as a researcher relies on it: exports, scenario files, printing and crashes.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import {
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
  site,
  visit,
  withBank,
} from "./support.mjs";

const fixture = (name) => fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));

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
  assert.match(saved, /"version": 1,\s+"program": "backstop \d.*"seed": "1".*"data": "date,equity/s);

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
  for (const name of ["storage-v1.json", "storage-v2.json", "storage-v3.json"]) {
    const stored = await open(t, "#methods");
    await stored.evaluate(
      async ({ records, data }) => {
        for (const { entries } of Object.values(records)) if (entries) entries[0].file = new File([data], "bank.csv");
        const database = await new Promise((resolve) =>
          Object.assign(indexedDB.open("backstop"), { onsuccess: (event) => resolve(event.target.result) }),
        );
        const transaction = database.transaction("work", "readwrite");
        for (const [key, record] of Object.entries(records)) transaction.objectStore("work").put(record, key);
        await new Promise((resolve) => Object.assign(transaction, { oncomplete: resolve }));
      },
      { records: JSON.parse(readFileSync(fixture(name), "utf8")), data },
    );
    await stored.goto(site.hosted);
    assert.deepEqual(await premiums(stored), expected);

    await stored.reload();
    assert.deepEqual(await premiums(stored), expected, `${name}, stored again`);
  }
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
