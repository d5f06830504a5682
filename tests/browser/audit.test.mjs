// A slip in a file is mended in sight, and the figures behind an answer lead to their columns.

import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { enter, give, open, premiums, scratch, text, wandering } from "./support.mjs";

test("a count in thousands is mended, and the figures that were used are shown", async (t) => {
  const [prices, books] = ["prices.csv", "books.csv"].map((name) => join(scratch(t), name));
  writeFileSync(prices, `date,close\n${wandering(250, 40).join("\n")}\n`);
  const reports = ["2009-12-31,9e9,2e7", "2010-03-31,9e9,2e7", "2010-06-30,9e9,2e7", "2010-09-30,9e9,2e4"];
  writeFileSync(books, `date,Total liabilities,Shares outstanding\n${reports.join("\n")}\n`);

  const page = await open(t);
  await give(page, prices, books);
  const used = page.getByTestId("figures-used");
  assert.match(await used.innerText(), /× 20.0 m shares \(report of 2010-09-30\)\. Debt 9.00 bn/);
  assert.match(await page.getByTestId("remedies").textContent(), /Mended 1 slip/);
  assert.equal((await premiums(page)).length > 0, true);

  await used.locator("summary").click();
  assert.match(await used.innerText(), /books\.csv, column “Shares outstanding”/);

  await enter(page, { slips: "mark" });
  assert.match(await text(page, ".answer"), /2010-09-30 the number of shares is 20,000/);
});
