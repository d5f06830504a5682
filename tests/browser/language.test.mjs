// Which language the page speaks, and what that costs a visitor.

import assert from "node:assert/strict";
import { test } from "node:test";
import { addressOf, copiedLink, enter, field, MERTON, open, premiums, press, withBank } from "./support.mjs";

const language = (page) => page.locator("html").getAttribute("lang");

async function change(page, name) {
  await Promise.all([page.waitForEvent("load"), press(page, name)]);
  await page.locator("nav a").first().waitFor();
}

for (const from of ["hosted", "single"]) {
  test(`the switch overrides the browser, keeps the work, and is remembered (${from})`, async (t) => {
    const page = await withBank(t, { from, settings: MERTON });
    const answer = await premiums(page);
    await change(page, "中文");
    assert.equal(await language(page), "zh-Hans");
    assert.deepEqual(await premiums(page), answer);
    assert.match(await page.locator(".context").textContent(), /负债 10\.0万/);
    await page.goto(addressOf(page));
    await page.getByRole("link", { name: "定价" }).waitFor();
    await change(page, "English");
    assert.equal(await language(page), "en");
  });
}

test("the stored choice of version 1 is read", async (t) => {
  const store = () => localStorage.setItem("backstop language", '{"version":1,"language":"en"}');
  assert.equal(
    await language(await open(t, "", { locale: "zh-CN", prepare: (page) => page.addInitScript(store) })),
    "en",
  );
});

test("a link may choose the language, which outlasts a reload but is not passed on", async (t) => {
  const page = await open(t, "#model=merton&assets=105&debt=100&volatility=0.05&lang=zh");
  await enter(page, { debt: "１００．５" });
  assert.equal(await field(page, "model").inputValue(), "black-scholes");
  await page.waitForFunction(() => !location.hash.includes("lang"));
  await page.reload();
  await page.getByRole("button", { name: "分享" }).waitFor();
  assert.doesNotMatch(await copiedLink(page), /lang/);
  assert.match(await page.locator(".context").textContent(), /负债 100\.50/);
});

test("a switch that would lose files asks first", async (t) => {
  const page = await withBank(t);
  await press(page, "Forget it");
  await press(page, "中文");
  await page.getByRole("button", { name: "Change it anyway" }).waitFor();
  assert.equal((await premiums(page)).length, 2);
});

test("an English visitor downloads no Chinese, and a Chinese one keeps it for use offline", async (t) => {
  for (const [locale, count] of [
    ["en", 0],
    ["zh-CN", 1],
  ]) {
    const page = await open(t, "", { locale });
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    const kept = await page.evaluate(async () => {
      const cache = await caches.open((await caches.keys())[0]);
      const texts = await Promise.all((await cache.matchAll()).map((response) => response.text()));
      return texts.filter((text) => text.includes("存款保险费率")).length;
    });
    assert.equal(kept, count, locale);
  }
});
