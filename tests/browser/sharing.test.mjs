// Work that leaves the page: long and local links, saved pages, and workbooks.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { inflateRawSync } from "node:zlib";
import {
  copiedLink,
  csvFile,
  downloaded,
  enter,
  give,
  includeData,
  MERTON,
  open,
  openShare,
  openTopics,
  premiums,
  press,
  savedFrom,
  savedFromShare,
  scratch,
  settled,
  wandering,
  withBank,
} from "./support.mjs";

const clipboard = (page) => page.evaluate(() => navigator.clipboard.readText());
const control = (page, name) => page.getByRole("button", { name, exact: true }).first();

async function bankCalled(t, name, { settings, ...options } = {}) {
  const page = await open(t, "", options);
  await give(
    page,
    csvFile(
      "bank.csv",
      `date,bank,equity\n${wandering(253)
        .map(([date, value]) => `${date},${name},${value}`)
        .join("\n")}`,
    ),
  );
  await enter(page, { ...settings, rate: "2", debt: "100000" });
  return page;
}

test("a long link is copied only on request, and one that no browser opens is not offered", async (t) => {
  // The panel is never fitted, since it has no debt.
  const page = await open(t, "#task=panel");
  await page.evaluate(() => navigator.clipboard.writeText("before"));
  for (const [banks, isOffered] of [
    [2, true],
    [150, false],
  ]) {
    const rows = Array.from({ length: banks }, (_, bank) =>
      wandering(2500, 8e6, bank + 1).map((row) => `B${bank},${row}`),
    );
    await give(page, csvFile("banks.csv", `bank,date,equity\n${rows.flat().join("\n")}`));
    await includeData(page);
    await openShare(page);
    await press(page, "Copy link");
    assert.match(await page.locator(".notice").textContent(), /characters long.*not been copied/);
    assert.equal(await clipboard(page), "before");
    assert.equal(await control(page, "Copy it anyway").isVisible(), isOffered);
    assert.equal(JSON.parse(await downloaded(page, control(page, "Save the scenario file"))).task, "panel");
  }
});

test("the notice that a link lacks the data goes once a link has it", async (t) => {
  const page = await withBank(t, { settings: MERTON });
  await copiedLink(page);
  await page.getByText("but not your data").waitFor();
  await includeData(page);
  await copiedLink(page);
  await page.locator(".notice").waitFor({ state: "detached" });
});

test("a link from the one file is explained, and opens when pasted into another copy", async (t) => {
  const page = await withBank(t, { from: "single", settings: MERTON });
  const answer = await premiums(page);
  await includeData(page);
  const link = await copiedLink(page);
  assert.match(await page.locator(".notice").textContent(), /a file on this computer/);

  const [pasted, typed] = [await open(t), await open(t)];
  await pasted.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text.replace(/.{76}/g, "$&\r\n"));
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, link);
  await press(typed, "Open a link");
  await typed.getByLabel("Link", { exact: true }).fill(link);
  await press(typed, "Open it");
  for (const other of [pasted, typed]) {
    await other.getByTestId("leverage").waitFor({ state: "attached" });
    assert.deepEqual(await premiums(other), answer);
  }
});

for (const from of ["hosted", "single"]) {
  test(`a saved page opens offline, can be saved again, and keeps a name as text (${from})`, async (t) => {
    const name = "</script><script>window.ran=1</script><!--$&招商";
    let page = await bankCalled(t, name, { from, settings: MERTON });
    const answer = await premiums(page);
    for (const copy of ["first", "second"]) {
      const path = join(scratch(t), `${copy} 副本.html`);
      writeFileSync(path, await savedFromShare(page, "Save as page"));
      page = await open(t, "", { from: pathToFileURL(path).href, offline: true });
      assert.deepEqual(await premiums(page), answer);
      assert.ok((await page.locator(".context").textContent()).startsWith(name));
      assert.equal(await page.evaluate(() => window.ran), undefined);
    }
    const policy = await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute("content");
    assert.match(policy, /^default-src 'none'; script-src ('sha256-\S+' )+'wasm-unsafe-eval';/);
  });

  test(`the workbook has every table, with numbers as numbers and no formula (${from})`, async (t) => {
    const page = await bankCalled(t, "=1+1", { from });
    const [premium] = await premiums(page);
    const files = unzipped(await savedFrom(page, ".card", "All tables, as a workbook"));
    const sheets = Object.keys(files).filter((name) => /worksheets\/sheet\d+\.xml$/.test(name));
    await openTopics(page, "trust", "time", "figures");
    assert.ok(sheets.length >= (await page.locator(".details [data-table]").count()));
    const all = sheets.map((name) => files[name]).join("");
    assert.ok(
      [...all.matchAll(/<v>([^<]+)</g)].some(([, value]) => Math.abs(value - premium) < 0.005 && value.length > 10),
    );
    assert.doesNotMatch(all, /<f[ >]/);
    assert.match(files["xl/sharedStrings.xml"], /=1\+1: 253 observations.*GARCH, penalised.*backstop \d/);
  });
}

test("a table and a chart that are saved say what they are", async (t) => {
  const page = await bankCalled(t, "Alpha");
  await settled(page);
  await openTopics(page, "figures");
  for (const [name, panel] of Object.entries({ CSV: "[data-table]", LaTeX: "[data-table]", SVG: "[data-chart]" })) {
    const text = String(await savedFrom(page, panel, name));
    for (const part of ["Alpha", "2010-01-04", "GARCH", "penalised", "debt=100000", "backstop"])
      assert.ok(text.includes(part), `${name}: ${part}`);
  }
});

/** The texts in a small zip file, by name. */
function unzipped(zip) {
  const files = {};
  for (let at = zip.readUInt32LE(zip.length - 6); zip.readUInt32LE(at) === 0x02014b50; ) {
    const [size, start] = [zip.readUInt32LE(at + 20), zip.readUInt32LE(at + 42)];
    const [name, extra, comment] = [28, 30, 32].map((offset) => zip.readUInt16LE(at + offset));
    const data = start + 30 + zip.readUInt16LE(start + 26) + zip.readUInt16LE(start + 28);
    files[zip.toString("utf8", at + 46, at + 46 + name)] = String(inflateRawSync(zip.subarray(data, data + size)));
    at += 46 + name + extra + comment;
  }
  return files;
}
