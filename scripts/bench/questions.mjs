// Times a history, shocks and fat tails, each beside the work that it is measured by.
// To run only these: node scripts/bench/questions.mjs [rounds]

import { fileURLToPath } from "node:url";
import { launchChromium } from "../lib/browser.mjs";
import { thisBuild } from "./build.mjs";
import { askWorker } from "./core.mjs";
import { quantile, timePanelShock, timeShockSlider } from "./page.mjs";

/** @typedef {import("./build.mjs").Build} Build */
/** @typedef {{ work: "fit" | "posterior" | "history", job: import("./core.mjs").Job, runs: number }} Trial */

const YEAR = 252;
/** A history begins once it has this many days to fit. */
const LEAD_IN = 120;

/** Runs in a worker, on the page's own module. One worker does all, so the number of cores does not flatter a history. */
const WORKER = `
self.onmessage = async ({ data: { url, trials, rounds } }) => {
  const fitter = await import(url + "fitter.js");
  await fitter.default();
  const works = {
    fit: (job) => fitter.present(job, true, () => {}),
    posterior: (job) => fitter.present(job, false, () => {}),
    history(job) {
      const parts = new fitter.Parts(job);
      parts.present(Array.from({ length: parts.count() }, (_, index) => parts.part(index)), () => {});
      parts.free();
    },
  };
  const time = ({ work, job, runs }) => {
    const began = performance.now();
    for (let run = 0; run < runs; run++) works[work](job);
    return (performance.now() - began) / runs;
  };
  try {
    time(trials[0]);
    self.postMessage(Array.from({ length: rounds }, () => trials.map(time)));
  } catch (error) {
    self.postMessage(error.message);
  }
};`;

/**
 * The median seconds of each trial. They take turns, so that a slow spell of the machine falls on all.
 * @param {Build} build
 * @param {Trial[]} trials
 * @param {number} rounds
 */
async function timeInTurns(build, trials, rounds) {
  /** @type {number[][] | string} */
  const times = await askWorker(build, WORKER, { trials, rounds });
  if (typeof times === "string") throw new Error(times);
  const timesOf = (/** @type {number} */ trial) => times.map((round) => round[trial] ?? Number.NaN);
  return trials.map((_, trial) => quantile(timesOf(trial), 0.5) / 1000);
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
 * A penalised fit of the last year of some rows.
 * @param {string[]} rows
 * @param {Record<string, string>} more
 */
function jobOf(rows, more) {
  const from = rows.at(-YEAR - 1)?.slice(0, 10) ?? "";
  const settings = { debt: "100000", rate: "2%", estimator: "penalised", tails: "fat", from, ...more };
  return { task: "fit", settings, data: `date,equity\n${rows.join("\n")}\n` };
}

/**
 * Each piece of work with its seconds, and its ratio to what it is measured by.
 * @param {Build} build
 * @param {number} rounds
 * @returns {Promise<[work: string, seconds: number, verdict: string][]>}
 */
export async function timeQuestions(build, rounds) {
  const rows = inventedRows(LEAD_IN + 100 * YEAR);
  /** @type {(years: number) => Trial} */
  const history = (years) => ({
    work: "history",
    job: jobOf(rows.slice(0, LEAD_IN + years * YEAR), { path: "as-known" }),
    runs: 1,
  });
  // Years differ in how hard they are to fit, so a single fit's time is the mean over the history's ten.
  /** @type {(work: Trial["work"], tails: string) => Trial[]} */
  const fits = (work, tails) =>
    Array.from({ length: 10 }, (_, year) => ({
      work,
      job: jobOf(rows.slice(LEAD_IN + year * YEAR - 1, LEAD_IN + (year + 1) * YEAR), { tails }),
      runs: 1,
    }));
  const mean = (/** @type {number[]} */ times) => times.reduce((sum, time) => sum + time) / times.length;

  const trials = [
    history(10),
    history(100),
    ...fits("fit", "fat"),
    ...fits("posterior", "fat"),
    ...fits("posterior", "normal"),
  ];
  const [decade = 0, century = 0, ...single] = await timeInTurns(build, trials, rounds);
  const [fit = 0, fat = 0, normal = 0] = [0, 10, 20].map((first) => mean(single.slice(first, first + 10)));
  const slider = await timeShockSlider(build, rounds);
  const panel = await timePanelShock(build, rounds);

  const times = (/** @type {number} */ ratio) => `${Number(ratio.toPrecision(3))}×`;
  return [
    [
      "A fit with fat tails, and its posterior; wasm",
      fat,
      `${times(fat / normal)} one with normal tails (at most 1.25)`,
    ],
    [
      "Ten years of daily GARCH history; wasm",
      decade,
      `${times(decade / fit)} one penalised fit (at most 200, aim 80)`,
    ],
    ["The same with ten times the days", century, `${times(century / decade)} the time (at most 12)`],
    [
      "A frame of the slower shock slider in Estimate",
      slider.shock,
      `${times(slider.shock / slider.price)} that of Price's slowest under GARCH (target 1)`,
    ],
    ["Shocks on 171 banks; page", panel.shock, `${times(panel.shock / panel.fit)} their fit (at most 0.2)`],
  ];
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const browser = await launchChromium();
  for (const [work, seconds, verdict] of await timeQuestions(thisBuild(browser), Number(process.argv[2] ?? 5)))
    console.log(`${work.padEnd(52)}${(1000 * seconds).toFixed(1).padStart(9)} ms   ${verdict}`);
  await browser.close();
}
