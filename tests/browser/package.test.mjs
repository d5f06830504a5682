// The npm package's typed functions. They need the built modules, but no browser.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { BackstopError, fit, price, run } from "../../js/index.mjs";
import { assertNear } from "./support.mjs";

const csv = readFileSync(new URL("../fixtures/garch_collapse.csv", import.meta.url), "utf8");
const rows = csv
  .trim()
  .split("\n")
  .slice(1)
  .map((line) => line.split(","));
const [dates, equity] = [rows.map(([date]) => date), rows.map(([, value]) => Number(value))];
const bank = { equity, debt: 60000, rate: 0.02, model: "black-scholes" };

test("price gives Hull's worked example of Merton's model", async () => {
  const terms = { debt: 10, rate: 0.05, debtIs: "due", forbearance: 1 };
  const report = await price({ model: "ronn-verma", equity: 3, equityVolatility: 0.8, ...terms });
  assertNear(report.assets, 12.4, 5e-3);
  assertNear(report.asset_volatility, 0.2123, 5e-5);
  assertNear(report.default_probability, 0.127, 5e-4);
});

test("arrays fit as their file does, with dates or without", async () => {
  const settings = { debt: 60000, rate: "2%", model: "black-scholes" };
  const { premium_bp: expected } = await run({ task: "fit", settings, files: [{ name: "bank.csv", contents: csv }] });
  const dated = await fit({ ...bank, dates });
  assert.equal(dated.premium_bp, expected);
  assert.equal(dated.to, dates.at(-1));
  assertNear((await fit({ ...bank, equity: Float64Array.from(equity) })).premium_bp, expected, 1e-9);
  assertNear((await fit({ ...bank, equity: equity.map((value) => value / 8), shares: 8 })).premium_bp, expected, 1e-9);
  const daily = { debt: equity.map(() => 60000), rate: equity.map(() => 0.02) };
  assertNear((await fit({ ...bank, ...daily })).premium_bp, expected, 1e-9);
});

test("the last day's debt is the one that is insured", async () => {
  const report = await fit({ ...bank, debt: equity.map((_, day) => 60000 + day) });
  assert.equal(report.terms.debt, 60000 + equity.length - 1);
});

test("a fault is thrown with its input, its code and its fields", async () => {
  const faults = [
    [{ equity: equity.with(7, null) }, "equity", "unusable-value", { index: 7 }],
    [{ rate: equity.map(() => 0.02).with(3, undefined) }, "rate", "unusable-value", { index: 3 }],
    [{ equity: undefined }, "equity", "empty-array", {}],
    [{ dates: dates.slice(1) }, "dates", "unequal-lengths", {}],
    [{ dates: dates.toReversed() }, "dates", "unusable-date", { index: 1 }],
    [{ forbearance: Number.NaN }, "forbearance", "not-a-number", {}],
  ];
  for (const [change, setting, code, fields] of faults) {
    const error = await fit({ ...bank, ...change }).catch((thrown) => thrown);
    assert.ok(error instanceof BackstopError, code);
    assert.deepEqual([error.setting, error.code], [setting, code]);
    for (const [name, value] of Object.entries(fields)) assert.equal(error.fields[name], value);
  }
  await assert.rejects(fit({ ...bank, forebearance: 1 }), /forebearance/);
});

test("every input that the types offer is a setting of its task", async () => {
  const types = readFileSync(new URL("../../js/typed.d.mts", import.meta.url), "utf8");
  const names = (from, to) =>
    [...types.slice(types.indexOf(from), to && types.indexOf(to)).matchAll(/^ {2}(\w+)\??:/gm)].map(([, name]) => name);
  const offered = [
    ...names("interface PriceTerms", "interface FitInputs").map((name) => [price, { model: "garch" }, name]),
    ...names("interface FitInputs").map((name) => [fit, { ...bank, model: "garch" }, name]),
  ];
  assert.ok(offered.length > 40);
  const { code: unknown } = await price({ nonsense: "x" }).catch((thrown) => thrown);
  for (const [call, inputs, name] of offered) {
    const error = await call({ ...inputs, [name]: "x" }).catch((thrown) => thrown);
    assert.ok(error instanceof BackstopError && error.code !== unknown, name);
  }
});
