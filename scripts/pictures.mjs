// Makes the manual's sample files and its pictures, by following the tutorial on the built page.

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { launchChromium } from "./lib/browser.mjs";
import { oneBank } from "./lib/invented.mjs";
import { serve } from "./lib/server.mjs";
import { root } from "./lib/shell.mjs";

const samples = Object.entries(oneBank()).map(([name, text]) => {
  mkdirSync(join(root, "docs", "sample"), { recursive: true });
  writeFileSync(join(root, "docs", "sample", name), text);
  return join(root, "docs", "sample", name);
});

const [server, browser] = await Promise.all([serve(join(root, "dist")), launchChromium()]);
for (const { locale, folder } of [
  { locale: "en", folder: "docs" },
  { locale: "zh-CN", folder: join("docs", "zh") },
]) {
  const page = await browser.newPage({ locale, viewport: { width: 1280, height: 800 } });
  const picture = (/** @type {string} */ name) => join(root, folder, "pictures", `${name}.png`);
  await page.goto(server.url);
  await page.getByTestId("premium-bp").waitFor();
  await page.screenshot({ path: picture("price") });

  await page.getByTestId("file-input").setInputFiles(samples);
  await page.locator('.picture [data-chart="premium"]').waitFor();
  await page.waitForFunction(() => !document.querySelector('.status:not([hidden]), [aria-busy="true"]'));
  await page.locator(".answer").screenshot({ path: picture("answer") });
  await page.locator(".preview > summary").click();
  await page.locator('[data-file="balance-sheet.csv"] summary').click();
  await page.locator(".preview").screenshot({ path: picture("data") });

  const menu = page.locator('[data-chart="premium"] .menu');
  await menu.getByRole("button").click();
  const save = menu.getByRole("button", { name: "SVG", exact: true });
  const [download] = await Promise.all([page.waitForEvent("download"), save.click()]);
  await download.saveAs(join(root, folder, "pictures", "premium.svg"));
}
await browser.close();
server.close();
