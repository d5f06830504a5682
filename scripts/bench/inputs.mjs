// Large invented files. Each is written when it is first wanted, and all are removed at the end.

import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const scratch = mkdtempSync(join(tmpdir(), "backstop-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/**
 * @param {string} name
 * @param {() => string} contents
 */
export function written(name, contents) {
  const path = join(scratch, name);
  if (!existsSync(path)) writeFileSync(path, contents());
  return path;
}

/** @param {number} count */
const daysFrom1990 = (count) =>
  Array.from({ length: count }, (_, day) => new Date(Date.UTC(1990, 0, 1 + day)).toISOString().slice(0, 10));

/** @param {number} banks Each with 10,000 days, in the layout of a CRSP export. */
export const longFile = (banks) =>
  written(`${banks}.csv`, () => {
    const dates = daysFrom1990(10_000);
    /** @type {(bank: number, day: number) => string} */
    const price = (bank, day) => (30 + Math.sin(day * day + bank)).toFixed(3);
    const rows = (/** @type {number} */ bank) =>
      dates.map((date, day) => `${bank},${date},BANK ${bank},${price(bank, day)},431200,0.000100,97770\n`).join("");
    const all = Array.from({ length: banks }, (_, bank) => rows(10_000 + bank));
    return `PERMNO,date,COMNAM,PRC,VOL,RET,SHROUT\n${all.join("")}`;
  });

/** @param {number} banks Their sizes fall as one over their rank, as real banks' do. */
export const tableOfBanks = (banks) =>
  written(`table-${banks}.csv`, () => {
    const row = (/** @type {number} */ k) =>
      `Bank ${k},${Math.round(1e9 / (k + 1))},${0.001 * (1 + ((k * 7) % 20))},0.2\n`;
    const rows = Array.from({ length: banks }, (_, k) => row(k));
    return `bank,insured_deposits,default_probability,loss_given_default\n${rows.join("")}`;
  });

/**
 * A year of market values and a balance sheet for each bank. Their names have no tickers, which is the hardest case:
 * only the figures can show that two price files are of different banks.
 * @param {number} banks
 */
export function filesOfBanks(banks) {
  const folder = `files-${banks}`;
  mkdirSync(join(scratch, folder), { recursive: true });
  const dates = daysFrom1990(354).filter((date) => new Date(date).getUTCDay() % 6 !== 0);
  for (let bank = 0; bank < banks; bank++) {
    const name = `Bank${[...bank.toString(26)].map((digit) => String.fromCharCode(97 + Number.parseInt(digit, 26))).join("")}`;
    const value = (/** @type {number} */ day) => (8000 * 1.007 ** bank * (1 + 0.02 * Math.sin(day * day))).toFixed(2);
    const values = () => dates.map((date, day) => `${date},${value(day)}\n`).join("");
    written(join(folder, `${name} prices.csv`), () => `date,market cap\n${values()}`);
    written(
      join(folder, `${name} balance sheet.csv`),
      () => `date,total liabilities\n1989-12-31,${12 * Number(value(0))}\n`,
    );
  }
  return readdirSync(join(scratch, folder)).map((name) => join(scratch, folder, name));
}

/**
 * Rows of a date and a market value, whose volatility clusters and whose shocks have fat tails.
 * @param {number} days
 */
function inventedRows(days) {
  let [state, variance, level] = [7, 4e-4, 0];
  const uniform = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const rows = [];
  for (let day = 0; rows.length < days; day++) {
    const date = new Date(Date.UTC(1950, 0, 2 + day));
    if (date.getUTCDay() % 6 === 0) continue;
    // Laplace's distribution, with a variance of one.
    const change = Math.sqrt(variance / 2) * Math.log(uniform() / uniform());
    variance = 1.2e-5 + 0.07 * change ** 2 + 0.9 * variance;
    level = 0.997 * level + change;
    rows.push(`${date.toISOString().slice(0, 10)},${(8000 * Math.exp(level)).toFixed(2)}`);
  }
  return rows;
}

/**
 * @param {number} days
 * @param {number} [lastChange] What the last day's value is multiplied by.
 */
export const oneBank = (days, lastChange = 1) =>
  written(`bank-${days}-${lastChange}.csv`, () => {
    const rows = inventedRows(days);
    const [date, value] = rows.pop()?.split(",") ?? [];
    rows.push(`${date},${lastChange * Number(value)}`);
    return `date,equity,debt\n${rows.map((row) => `${row},100000\n`).join("")}`;
  });

/** @param {number} firms */
export const tableOfFirms = (firms) =>
  written(`firms-${firms}.csv`, () => {
    const row = (/** @type {number} */ k) => `Firm ${k},${5 + (k % 37)},${20 + (k % 61)}%,100,3%\n`;
    return `firm,equity,equity_volatility,debt,rate\n${Array.from({ length: firms }, (_, k) => row(k)).join("")}`;
  });
