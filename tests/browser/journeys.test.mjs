// The five journeys of a newcomer, in both languages, wide and on a phone.

import assert from "node:assert/strict";
import { test } from "node:test";
import { manyBanks, oneBank } from "../../scripts/lib/invented.mjs";
import {
  assertUsable,
  backstop,
  copiedLink,
  csvFile,
  enter,
  field,
  give,
  includeData,
  open,
  openTopics,
  premiums,
  press,
  settled,
} from "./support.mjs";

const asFiles = (files) => Object.entries(files).map(([name, text]) => csvFile(name, text));

/** Names, formats, symbols and the test's own data. */
const NOT_ENGLISH = new Set(
  `Backstop backstop English Merton Black Scholes GARCH Heston Nandi Ronn Verma Duan Simonato KMV CRI SRISK MES AIC BIC ARCH Ljung
  Box Jarque Bera Vasicek Yuan Liu Hovakimian Kane Laeven Newey West Fama MacBeth CSV SVG PNG LaTeX JSON UTF GBK Big Shift JIS EUC Windows
  FRED SPX Delta logit Copula Acharya Engle Richardson Brownlees
  MATLAB fOptions mertonmodel dmy mdy ymd exp Sim Market growth csv`.split(/\s+/),
);

/** The English words in all that the page shows, says to a screen reader, or has drawn on a chart. */
async function english(page, data = "") {
  const texts = await page.evaluate(() => {
    const copy = document.body.cloneNode(true);
    for (const hidden of copy.querySelectorAll("script, template, noscript, math, code, .prose > ul:last-child"))
      hidden.remove();
    const labels = [...copy.querySelectorAll("[title], [aria-label]")].flatMap((each) => [each.title, each.ariaLabel]);
    const walker = document.createTreeWalker(copy, NodeFilter.SHOW_TEXT);
    const all = [];
    while (walker.nextNode()) all.push(walker.currentNode.data);
    return [document.title, ...all, ...labels, ...window.drawn];
  });
  // A value to be typed follows its Chinese name in brackets, or comes before it, or is a hyphenated code or a name=value.
  const prose = texts.join(" ").replace(/（[a-z-]+）|[a-z-]+（|\b[a-z]+(-[a-z]+)+\b|[a-z]+=[a-z]*/g, " ");
  return [...new Set(prose.match(/[A-Za-z]{3,}/g))].filter((word) => !NOT_ENGLISH.has(word) && !data.includes(word));
}

const noteDrawnText = (page) =>
  page.addInitScript(() => {
    window.drawn = new Set();
    const { fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillText = function (text, ...rest) {
      window.drawn.add(text);
      fillText.call(this, text, ...rest);
    };
  });

const LABELS = {
  en: {
    textbook: "Try the textbook exercise",
    working: "Show the working",
    ownData: "Use your own data",
    fund: "Fund",
    dataOf: "data of 2022",
    survives: /^3 banks: a fund of 17% of insured deposits would survive 99% of years/,
  },
  "zh-CN": {
    textbook: "试做教科书习题",
    working: "显示计算过程",
    ownData: "使用自己的数据",
    fund: "基金",
    dataOf: "2022 年数据",
    survives: /受保存款的 17%，即有 99% 的把握/,
  },
};

for (const [locale, labels] of Object.entries(LABELS)) {
  for (const width of [1360, 375]) {
    const options = { locale, viewport: { width, height: 760 }, prepare: noteDrawnText };
    const assertSound = async (page, where, data) => {
      await assertUsable(page, where);
      if (locale !== "en") assert.deepEqual(await english(page, data), [], where);
    };

    test(`the textbook exercise (${locale}, ${width} px)`, async (t) => {
      const page = await open(t, "", options);
      await press(page, labels.textbook);
      await field(page, "equity").waitFor();
      // Hull's figures.
      assert.match(await page.locator(".context").textContent(), /12\.40.*21\.23%/);
      assert.equal(await page.getByTestId("default-probability").textContent(), "12.70%");
      for (const name of ["debt-is", "rate", "days", "forbearance"])
        assert.ok(await field(page, name).isVisible(), name);
      await press(page, labels.working);
      assert.match(await page.locator(".working").textContent(), /= 9\.51229.*V = 12\.395.*= 1\.1408.*= 12\.70%/);
      await assertSound(page, "the textbook exercise");
    });

    test(`a bank from its raw files, and its link (${locale}, ${width} px)`, async (t) => {
      const [page, files] = [await open(t, "", options), oneBank()];
      await press(page, labels.ownData);
      const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.locator(".notice .primary").click()]);
      await chooser.setFiles(asFiles(files));
      await page.getByTestId("leverage").waitFor({ state: "attached" });
      const answer = await premiums(page);
      await includeData(page);
      const link = await copiedLink(page);
      assert.equal(answer[0].toFixed(2), JSON.parse(backstop("run", link, "--json")).premium_bp.toFixed(2));
      await assertSound(page, "a bank", Object.entries(files).join());

      const other = await open(t, "", { ...options, from: link });
      assert.deepEqual(await premiums(other), answer);
      await assertSound(other, "its link", Object.entries(files).join());
    });

    test(`a table of banks, and their fund (${locale}, ${width} px)`, async (t) => {
      const [page, files] = [await open(t, "#banks", options), manyBanks(3)];
      await give(page, ...asFiles(files));
      const chart = await page.locator(".picture canvas").boundingBox();
      assert.ok(chart.y < 760, "the chart starts on the first screen");
      await openTopics(page, "banks");
      const table = page.locator('[data-table="garch-premium_bp"]');
      await table.getByRole("rowheader", { name: "B3" }).waitFor();
      await settled(page);
      assert.ok(await table.getByRole("columnheader", { name: `2023 ${labels.dataOf}` }).isVisible());
      assert.equal(await page.locator(".preview").getAttribute("open"), null);
      await assertSound(page, "a panel", Object.entries(files).join());
      await press(page, labels.fund);
      await page.locator('[data-chart="loss-distribution"]').waitFor();
      await assertSound(page, "their fund", Object.entries(files).join());
    });

    test(`a fund from a table (${locale}, ${width} px)`, async (t) => {
      const page = await open(t, "#banks", options);
      await press(page, labels.fund);
      const table = `bank,insured_deposits,default_probability,loss_given_default\n${["A", "B", "C"].join(",40,0.1,0.25\n")},40,0.1,0.25\n`;
      await give(page, csvFile("banks.csv", table));
      await enter(page, { correlation: "0", confidence: "99" });
      await settled(page);
      // Two or more of the three fail in 2.8% of years and all in 0.1%, so the fund is 20 of 120.
      assert.match(await page.locator(".sentence").textContent(), labels.survives);
      await assertSound(page, "a fund", `banks date ${table}`);
    });
  }
}

test("no other view has English left in Chinese, in the one file either", async (t) => {
  const page = await open(t, "", { locale: "zh-CN", from: "single", prepare: noteDrawnText });
  for (const [link, sign] of [
    ["#task=price&assets=105&debt=100&omega=0", ".problem"],
    [
      "#task=price&model=rate-risk&assets=103&debt=100&elasticity=-2&credit-risk=0.02&rate-speed=0.2&rate-volatility=0.03",
      ".card",
    ],
    ["#lab", '[data-chart="error-in-premium_bp"]'],
    ["#task=sector&example=sector", '[data-chart="together-and-alone"]'],
    ["#examples", ".gallery"],
  ]) {
    await page.evaluate((hash) => location.assign(hash), link);
    await page.locator(sign).first().waitFor();
    await assertUsable(page, link);
    assert.deepEqual(await english(page), [], link);
  }
  await page.evaluate(() => location.assign("#methods"));
  await page.locator('[data-table="published"]').waitFor();
  assert.deepEqual(
    (await english(page)).filter((word) => /^[a-z]/.test(word)),
    [],
  );
});
