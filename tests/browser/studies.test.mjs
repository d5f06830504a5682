import assert from "node:assert/strict";
import { test } from "node:test";
import {
  backstop,
  copiedLink,
  enter,
  field,
  GARCH,
  open,
  openTopics,
  premiums,
  press,
  savedFrom,
  settled,
  text,
} from "./support.mjs";

test("three typed numbers give the textbook's answer", async (t) => {
  const page = await open(t);
  // Hull, Options, Futures and Other Derivatives: assets of 12.40, volatility 21.23%, default probability 12.7%.
  await enter(page, {
    model: "ronn-verma",
    equity: "3",
    "equity-volatility": "80",
    debt: "10",
    rate: "5",
    forbearance: "100",
    "debt-is": "due",
  });
  await openTopics(page, "figures");
  assert.match(await text(page, '[data-table="figures"]'), /Assets12\.40.*term21\.23%/);
  assert.equal(await page.getByTestId("default-probability").textContent(), "12.70%");
});

test("debt classes are drawn, swept, and their table downloads", async (t) => {
  const page = await open(t, GARCH);
  await enter(page, { senior: "10", subordinated: "5", sweep: "senior-at-fixed-total" });
  await openTopics(page, "losses", "figures");
  assert.match(await text(page, ".debt-stack"), /Senior 10%Deposits 85%Subordinated 5%/);
  assert.match(await text(page, '[data-table="figures"]'), /Error made by ignoring it\d/);
  for (const id of ["losses", "density", "premium-by-senior-at-fixed-total"])
    assert.ok(await page.locator(`[data-chart="${id}"]`).isVisible());
  const csv = await savedFrom(page, '[data-table^="sweep-of"]', "CSV");
  const row = csv
    .toString()
    .split("\n")
    .find((line) => line.startsWith("0.1,"));
  assert.equal(Number(Number(row.split(",")[1]).toFixed(2)), (await premiums(page))[0]);
});

test("a fit has a verdict, and can be compared, refitted and bootstrapped", async (t) => {
  const page = await open(t, "#task=fit&example=rate-risk&model=rate-risk&seed=2");
  const shown = await premiums(page);
  assert.match(await text(page, ".verdict"), /^The search finished\. Rate risk fits the data clearly better/);
  await field(page, "compare").check();
  await field(page, "refit").check();
  await enter(page, { bootstrap: "30" });
  await settled(page);
  await openTopics(page, "trust");
  assert.equal(await page.locator('[data-table="comparison"] tbody tr').count(), 10);
  assert.match(await text(page, ".interval"), /^95% bootstrap: /);
  for (const id of ["forbearance-effect", "bootstrap", "qq"])
    assert.ok(await page.locator(`[data-chart="${id}"]`).isVisible());
  await press(page, "Explore this fit in Price");
  assert.equal((await premiums(page))[0], shown[0]);
});

test("the lab's workers give the command line's figures", async (t) => {
  const page = await open(t, "#task=simulate&preset=duan-simonato&repetitions=40");
  await settled(page);
  await openTopics(page, "others", "figures");
  const cells = await page
    .locator('[data-table="rate-risk-simulation"] tbody tr')
    .first()
    .locator("td")
    .allTextContents();
  const [premium] = JSON.parse(backstop("run", await copiedLink(page), "--json")).estimators[0].quantities;
  assert.equal(cells[1], premium.mean.toFixed(2));
  assert.ok(await page.locator('[data-chart="error-in-credit_risk"]').isVisible());
});

test("cancelling a study keeps what is done", async (t) => {
  const page = await open(t, "#task=simulate&preset=garch&repetitions=50000");
  await openTopics(page, "others");
  await page.locator('[data-table="garch-plain-simulation"]').waitFor();
  await page.getByText(/of 50000, about \d+ (s|min) left/).waitFor();
  await press(page, "Cancel");
  await settled(page);
  assert.match(await text(page, ".context"), /^\d+ of 50000 banks simulated from the GARCH model/);
});
