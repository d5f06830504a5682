// One answer and one picture first, on the screen and on paper.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import {
  assertUsable,
  csvFile,
  give,
  open,
  openShare,
  openTopics,
  PHONE,
  premiums,
  press,
  SAMPLE,
  savedFrom,
  settled,
  text,
  visit,
  wandering,
  withSample,
} from "./support.mjs";
import { dist } from "./tabs.mjs";

const LAPTOP = { viewport: { width: 1366, height: 768 } };

/** Calls back on each view, and on each task of Banks. */
async function inEachView(page, check) {
  for (const [view, ...tasks] of [["Price"], ["Estimate"], ["Banks", "Sector", "Fund"], ["Lab"]]) {
    await visit(page, view);
    await settled(page);
    await check(view);
    for (const task of tasks) {
      await press(page, task);
      await settled(page);
      await check(task);
    }
  }
}

const pagesOf = (pdf) => pdf.toString("latin1").match(/\/Type\s*\/Page\b/g).length;

test("every view opens with one sentence, one card and one whole chart on a laptop's first screen", async (t) => {
  const page = await open(t, "", LAPTOP);
  await inEachView(page, async (view) => {
    for (const part of [".sentence", ".card", "canvas"])
      assert.equal(await page.locator(`${part}:visible`).count(), 1, `${view}: ${part}`);
    const { y, height } = await page.locator("canvas:visible").boundingBox();
    assert.ok(y >= 0 && height > 150 && y + height <= 768, `${view}: ${y} + ${height}`);
  });
});

test("with the tutorial's files Estimate is three screens at most, with 32 controls on the first", async (t) => {
  const page = await withSample(t, LAPTOP);
  assert.ok(await page.evaluate(() => document.documentElement.scrollHeight <= 3 * innerHeight));
  const controls = await page
    .locator(":is(a, button, input, select, summary, [tabindex='0']):visible")
    .evaluateAll((all) => all.filter((each) => each.getBoundingClientRect().top < innerHeight).length);
  assert.ok(controls > 10 && controls <= 32, `${controls} controls`);
  assert.equal(await page.locator(".badge:visible").count(), 0);
});

test("each view prints as two pages, on A4 and on Letter", async (t) => {
  const page = await open(t, "", LAPTOP);
  const pages = {};
  const count = async (view) => {
    for (const format of ["A4", "Letter"]) pages[`${view}, ${format}`] = pagesOf(await page.pdf({ format }));
  };
  await inEachView(page, count);
  await give(page, ...SAMPLE);
  await count("The tutorial");
  assert.deepEqual(
    Object.entries(pages).filter(([, count]) => count !== 2),
    [],
  );
});

test("what was opened is printed after the briefing, and nothing else is", async (t) => {
  const page = await withSample(t, LAPTOP);
  await openTopics(page, "change", "figures");
  await settled(page);
  assert.ok(pagesOf(await page.pdf({ format: "A4" })) > 2);

  await page.emulateMedia({ media: "print" });
  const tops = [];
  for (const part of [".answer", ".inputs", '[data-chart="change"]', '[data-table="figures"]'])
    tops.push((await page.locator(part).boundingBox()).y);
  assert.deepEqual(
    tops,
    tops.toSorted((one, other) => one - other),
  );
  assert.equal(await page.locator(".topic:visible").count(), 2);
});

test("a chart for a journal is grey and one column wide, and its words are a separate caption", async (t) => {
  const page = await withSample(t);
  const svg = String(await savedFrom(page, ".picture", "For a journal: grey, one column"));
  const caption = String(await savedFrom(page, ".picture", "Its caption, as text"));
  const colours = svg.match(/#[0-9a-f]{6}\b/gi);
  assert.deepEqual([...new Set(colours.filter((colour) => !/^#(..)\1\1$/.test(colour)))], []);
  assert.match(svg, /^<svg width="(8\d|90)(\.\d+)?mm"/);
  for (const words of ["Premium, as known on each day", "Each day uses only", "backstop"]) {
    assert.ok(caption.includes(words), words);
    assert.ok(
      !svg
        .match(/<text[^>]*>[^<]*/g)
        .join()
        .includes(words),
      words,
    );
  }
});

test("a menu works by the keyboard, and closes on Escape or a click elsewhere", async (t) => {
  const page = await open(t);
  const share = page.getByRole("button", { name: "Share", exact: true });
  await share.press("Enter");
  await page.keyboard.press("Tab");
  assert.equal(await text(page, ":focus"), "Copy link");
  await page.keyboard.press("Escape");
  assert.deepEqual([await text(page, ":focus"), await share.getAttribute("aria-expanded")], ["Share", "false"]);

  await share.click();
  await page.locator(".sentence").click({ position: { x: 5, y: 5 } });
  assert.equal(await page.locator(".menu-items:visible").count(), 0);
});

for (const locale of ["en", "zh-CN"]) {
  test(`at 320 px the tabs stand apart, and every menu opens within the screen (${locale})`, async (t) => {
    const page = await withSample(t, { ...PHONE, locale, viewport: { width: 320, height: 640 } });
    const tabs = await page.locator("nav a").evaluateAll((links) =>
      links.map((link) => {
        const range = new Range();
        range.selectNodeContents(link);
        return range.getBoundingClientRect().toJSON();
      }),
    );
    for (const [k, { left, right, top }] of tabs.entries())
      assert.ok(right <= 320 && (k === 0 || top > tabs[k - 1].top || left - tabs[k - 1].right >= 6), `tab ${k}`);

    await openTopics(page, "change");
    await settled(page);
    for (const menu of await page.locator(".menu:visible").all()) {
      await menu.locator("> button").tap();
      const { x, width } = await menu.locator(".menu-items").boundingBox();
      assert.ok(x >= 0 && x + width <= 320, `${await menu.textContent()}: ${x} + ${width}`);
      await menu.locator(".menu-items button").last().tap({ trial: true });
      await menu.locator("> button").tap();
    }
    await openShare(page);
    await assertUsable(page, "an open menu");
  });
}

test("on a phone a lower example opens at its lesson", async (t) => {
  const page = await open(t, "#examples", PHONE);
  await page.getByRole("link", { name: "Interest-rate risk" }).tap();
  await premiums(page);
  const { y } = await page.locator(".notice.lesson").boundingBox();
  assert.ok(y >= 0 && y < 200, String(y));
});

test("on a phone the menus of roles are whole", async (t) => {
  const page = await open(t, "", PHONE);
  await give(page, csvFile("odd.csv", `when,a,b\n${wandering(100).join(",90000\n")},90000`));
  const menus = await page.getByLabel(/^Role of/).all();
  assert.ok(menus.length >= 2);
  for (const menu of menus) {
    const { x, width } = await menu.boundingBox();
    assert.ok(x >= 0 && width > 100 && x + width <= 375, `${x} + ${width}`);
  }
});

test("the styles do without :has(), which Firefox 115 lacks", () => {
  const styles = readdirSync(dist).find((name) => name.endsWith(".css"));
  assert.doesNotMatch(readFileSync(join(dist, styles), "utf8"), /:has\(/);
});
