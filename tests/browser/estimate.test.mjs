import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import {
  backstop,
  copiedLink,
  csvFile,
  enter,
  equityCsv,
  field,
  give,
  includeData,
  MERTON,
  open,
  openTopics,
  premiums,
  press,
  realData,
  settled,
  visit,
} from "./support.mjs";
import { dist } from "./tabs.mjs";

for (const from of ["hosted", "single"]) {
  test(`JPMorgan 2008 gives the oracle's premiums (${from})`, async (t) => {
    const files = realData(t, "jpm_2008.csv");
    if (!files) return;
    const page = await open(t, "", { from });
    await give(page, ...files);
    assert.match(await page.locator(".problem").textContent(), /“Debt” is needed/);
    await enter(page, { debt: "1671324", rate: "1.82", estimator: "maximum-likelihood", tails: "normal" });
    assert.deepEqual(await premiums(page), [173.87, 242.01]);
    await openTopics(page, "figures");
    assert.match(await page.locator('[data-table="garch-parameters"]').textContent(), /ω, floor0on bound/);
  });

  test(`no request leaves during a whole session (${from})`, async (t) => {
    const requests = [];
    let own;
    const prepare = (page, address) => {
      own = address;
      page.context().on("request", (request) => requests.push(request));
    };
    const page = await open(t, "", { from, hasOwnProfile: true, prepare });
    await enter(page, { assets: "104" });
    await give(page, csvFile("bank.csv", equityCsv(253)));
    await enter(page, { debt: "100000" });
    await premiums(page);
    await includeData(page);
    await copiedLink(page);
    await visit(page, "Methods");
    const isOwnFile = (url) => /^(blob|data):/.test(url) || (url.startsWith(own) && !url.includes("?"));
    assert.deepEqual(
      requests.filter((request) => request.method() !== "GET" || !isOwnFile(request.url())),
      [],
    );
    const policy = await page.locator('meta[http-equiv="Content-Security-Policy"]').getAttribute("content");
    assert.match(policy, /^default-src 'none';/);
    assert.doesNotMatch(policy, /\*|http|'unsafe-inline'|'unsafe-eval'/);
  });
}

test("the one-file product downloads from the hosted page", async (t) => {
  const page = await open(t);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: /one file/ }).click(),
  ]);
  assert.ok(readFileSync(await download.path()).equals(readFileSync(join(dist, "backstop.html"))));
});

test("it opens on a simulated example, which one click carries into Price", async (t) => {
  const page = await open(t, "#estimate");
  const fitted = await premiums(page);
  assert.match(await page.locator(".warnings").first().textContent(), /simulated/);
  await openTopics(page, "time");
  for (const id of ["premium", "assets", "volatility"])
    assert.ok(await page.locator(`[data-chart="${id}"]`).isVisible());
  await press(page, "Explore this fit in Price");
  assert.equal(await page.title(), "Price · Backstop");
  assert.deepEqual(await premiums(page), fitted);
});

test("pasted prices and a dropped file of market values give the same answer", async (t) => {
  const page = await open(t, "#estimate");
  const send = (type, text) =>
    page.evaluate(
      ([type, text]) => {
        const data = new DataTransfer();
        if (type === "paste") data.setData("text/plain", text);
        else data.items.add(new File([text], "dropped.csv"));
        const init = { clipboardData: data, dataTransfer: data, bubbles: true };
        document.body.dispatchEvent(type === "paste" ? new ClipboardEvent(type, init) : new DragEvent(type, init));
      },
      [type, text],
    );
  await send("paste", equityCsv(200).replace("equity", "price"));
  await page.getByText("“Shares” is needed").first().waitFor();
  await enter(page, { ...MERTON, shares: "1000", debt: "1e8" });
  const fromPrices = await premiums(page);
  await send("drop", equityCsv(200));
  await press(page, "Start another bank");
  await settled(page);
  await enter(page, { debt: "1e5" });
  assert.deepEqual(await premiums(page), fromPrices);
});

test("data enters a link only when ticked, and the link gives the command line the same answer", async (t) => {
  const page = await open(t);
  await give(page, csvFile("bank.csv", equityCsv(253)));
  await enter(page, { debt: "100000", rate: "2" });
  const shown = await premiums(page);
  assert.doesNotMatch(await copiedLink(page), /data=/);
  await includeData(page);
  const link = await copiedLink(page);
  assert.doesNotMatch(page.url(), /data=/);
  assert.deepEqual(await premiums(await open(t, "", { from: link })), shown);
  // So small a premium is shown to three significant digits.
  assert.equal(Number(JSON.parse(backstop("run", link, "--json")).premium_bp.toPrecision(3)), shown[0]);
});

test("answers keep coming while a slider is dragged, and the last is for where it stopped", async (t) => {
  const page = await open(t, "#estimate");
  await premiums(page);
  for (const [label, name] of [
    ["Debt", "debt"],
    ["Interest rate", "rate"],
    ["Forbearance", "forbearance"],
  ]) {
    const answers = await page.getByLabel(`${label} slider`, { exact: true }).evaluate(async (slider) => {
      slider.focus();
      const seen = new Set();
      for (let step = 0; seen.size < 4 && step < 2000; step++) {
        slider.value = 60 + (step % 80);
        slider.dispatchEvent(new Event("input"));
        await new Promise(requestAnimationFrame);
        seen.add(document.querySelector(".context").textContent);
      }
      return seen.size;
    });
    assert.equal(answers, 4, label);
    const dragged = await premiums(page);
    await enter(page, { [name]: `${await field(page, name).inputValue()} ` });
    assert.deepEqual(await premiums(page), dragged);
  }
});

test("a long fit shows progress, leaves the page alive, and can be cancelled", async (t) => {
  const page = await open(t);
  await give(page, csvFile("long.csv", equityCsv(30_000)));
  await enter(page, { from: "2010-01-04", debt: "100000" });
  await page.getByText("Fitting…").waitFor();
  assert.ok(await page.getByRole("progressbar").isVisible());
  await press(page, "Cancel");
  assert.equal(await page.locator(".sentence").textContent(), "Cancelled.");
  assert.equal(await field(page, "debt").inputValue(), "100000");
  await enter(page, { to: "2010-12-31" });
  assert.equal((await premiums(page)).length, 2);
});
