// The pieces of work that every release can do, and how each is timed.

import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { root, stop } from "../lib/shell.mjs";
import { timeInWorker } from "./core.mjs";
import { filesOfBanks, longFile, scratch, tableOfBanks } from "./inputs.mjs";
import { quantile, timeSliders, timeUntilIdle } from "./page.mjs";

/** @typedef {import("./build.mjs").Build} Build */
/** @typedef {{ seconds: number, megabytes?: number, note?: string }} Timing */
/** @typedef {(build: Build) => Promise<Timing>} Measure */
/** @typedef {{ work: string, measure: Measure, needs?: string }} Workload `needs` is a file of real data. */

export const shared = join(root, "..", "shared");
export const JPMORGAN = join(shared, "data", "jpm_2008.csv");
const LISTED_BANKS = join(shared, "data", "many_banks", "banks_2009.csv");

/** @type {(job: () => import("./core.mjs").Job, runs?: number) => Measure} */
const inWorker =
  (job, runs = 1) =>
  async (build) => {
    const { milliseconds, megabytes } = await timeInWorker(build, job(), runs);
    return { seconds: milliseconds / 1000, megabytes };
  };

/** @type {(more: Record<string, string>, runs?: number) => Measure} */
const fit = (more, runs) =>
  inWorker(
    () => ({
      task: "fit",
      settings: { debt: "1671324", rate: "1.82%", ...more },
      data: readFileSync(JPMORGAN, "utf8"),
    }),
    runs,
  );

/**
 * The time for each of five simulated banks.
 * @type {(observations: number) => Measure}
 */
const simulatedFit = (observations) => async (build) => {
  const design = { preset: "garch", maturity: "constant", assets: "130", repetitions: "5" };
  const settings = { ...design, observations: String(observations) };
  const timing = await inWorker(() => ({ task: "simulate", settings }))(build);
  return { ...timing, seconds: timing.seconds / 5 };
};

/**
 * The median of some runs of the program, and its memory if GNU time is there to tell.
 * @type {(args: () => string[], runs: number) => Measure}
 */
const native =
  (args, runs) =>
  async ({ program }) => {
    const [given, report] = [args(), join(scratch, "memory")];
    const succeeds = (/** @type {string} */ file, /** @type {string[]} */ words) =>
      spawnSync(file, words, { stdio: "ignore" }).status === 0;
    const isReported = succeeds("time", ["--format=%M", `--output=${report}`, program, ...given]);
    const time = () => {
      const began = performance.now();
      if (!succeeds(program, given)) stop(`${program} failed.`);
      return (performance.now() - began) / 1000;
    };
    const seconds = quantile(Array.from({ length: runs }, time), 0.5);
    return { seconds, megabytes: isReported ? Number(readFileSync(report, "utf8")) / 1000 : undefined };
  };

const PROCESS = {
  lambda: "7.46",
  omega: "2.73e-8",
  alpha: "2.82e-6",
  gamma: "26.52",
  beta: "0.91",
  "next-variance": "2.03e-5",
  assets: "104",
  debt: "100",
};

const linkWith = (/** @type {Record<string, string>} */ more) =>
  `#${new URLSearchParams({ ...PROCESS, assets: "108", rate: "3%", ...more })}`;

/** @type {(scene: Parameters<typeof timeSliders>[1]) => Measure} */
const slowestSlider = (scene) => async (build) => {
  const [slowest] = await timeSliders(build, scene);
  if (!slowest) throw new Error("Price has no slider to time.");
  return { seconds: slowest.median / 1000, note: `${slowest.name}; nine in ten under ${slowest.most.toFixed(1)} ms` };
};

/** @type {(fragment: string) => Measure} */
const opening = (fragment) => (build) =>
  timeUntilIdle(build, (page) => page.evaluate((hash) => location.assign(hash), fragment));

/** @type {(files: () => string | string[], fragment?: string) => Measure} */
const dropping = (files, fragment) => (build) => {
  const paths = files();
  return timeUntilIdle(build, (page) => page.getByTestId("file-input").setInputFiles(paths), fragment);
};

/** @param {number} banks */
const readingFolder = (banks) => native(() => ["read", dirname(filesOfBanks(banks)[0] ?? "")], 1);

/** @satisfies {Record<string, Workload>} */
export const WORKLOADS = {
  garch: { work: "GARCH fit, errors and daily paths; wasm", needs: JPMORGAN, measure: fit({}) },
  native: {
    work: "GARCH fit, native, as a whole process",
    needs: JPMORGAN,
    measure: native(() => ["fit", JPMORGAN, "--debt", "1671324", "--rate", "1.82%", "--json"], 11),
  },
  penalised: {
    work: "Penalised GARCH, with the plain fit beside it; wasm",
    needs: JPMORGAN,
    measure: fit({ estimator: "penalised", draws: "0" }),
  },
  posterior: {
    work: "Penalised GARCH with its posterior; wasm",
    needs: JPMORGAN,
    measure: fit({ estimator: "penalised" }),
  },
  constant: {
    work: "Black-Scholes fit and errors; wasm",
    needs: JPMORGAN,
    measure: fit({ model: "black-scholes", path: "last-day" }, 200),
  },
  paths: {
    work: "Black-Scholes with daily paths and bands; wasm",
    needs: JPMORGAN,
    measure: fit({ model: "black-scholes" }, 100),
  },
  price: {
    work: "One GARCH price under both measures; wasm",
    measure: inWorker(() => ({ task: "price", settings: PROCESS }), 200),
  },

  slider: { work: "A frame of the slowest slider in Price", measure: slowestSlider({}) },
  garchSlider: { work: "A frame under GARCH", measure: slowestSlider({ fragment: linkWith({}) }) },
  everyChart: {
    work: "A frame with every chart in sight",
    measure: slowestSlider({ height: 2600, fragment: linkWith({}), topics: ["inputs", "losses", "figures"] }),
  },
  classes: {
    work: "A frame with three classes of debt",
    measure: slowestSlider({ fragment: linkWith({ senior: "20%", subordinated: "5%" }) }),
  },
  sweep: {
    work: "A frame with a sweep of 41 processes",
    measure: slowestSlider({ height: 1600, fragment: linkWith({ sweep: "beta" }) }),
  },

  year: { work: "A GARCH fit of a simulated year; wasm", measure: simulatedFit(253) },
  decade: { work: "A GARCH fit of ten simulated years; wasm", measure: simulatedFit(2530) },
  panel: {
    work: "A panel of over 400 GARCH bank-years; page",
    measure: opening("#task=panel&example=sector&example-banks=43&example-years=10&model=garch"),
  },
  sector: {
    work: "A sector of 300 banks over 40 years; page",
    measure: opening("#task=sector&example=sector&example-banks=300&example-years=40"),
  },
  fund: { work: "A fund of 5,000 banks from a table; page", measure: dropping(() => tableOfBanks(5000), "#task=fund") },
  largeFund: { work: "A fund of 50,000 banks; page", measure: dropping(() => tableOfBanks(50_000), "#task=fund") },
  garchFund: {
    work: "A fund of 171 banks under GARCH; page",
    needs: LISTED_BANKS,
    measure: dropping(() => LISTED_BANKS, "#task=fund&estimator=penalised"),
  },

  rows: { work: "Reading 100,000 rows; page", measure: dropping(() => longFile(10)) },
  million: { work: "Reading a million rows, 57 MB; page", measure: dropping(() => longFile(100)) },
  nativeMillion: { work: "Reading a million rows; native", measure: native(() => ["read", longFile(100)], 1) },
  files: { work: "Reading 200 files; page", measure: dropping(() => filesOfBanks(100)) },
  manyFiles: { work: "Reading 2,000 files; page", measure: dropping(() => filesOfBanks(1000)) },
  nativeFiles: { work: "Reading 200 files; native", measure: readingFolder(100) },
  nativeManyFiles: { work: "Reading 2,000 files; native", measure: readingFolder(1000) },
};

/** @param {Workload} workload */
export const canRun = ({ needs }) => needs === undefined || existsSync(needs);

/** @param {number} seconds */
export const shownTime = (seconds) =>
  seconds < 1 ? `${(1000 * seconds).toPrecision(3)} ms` : `${seconds.toPrecision(3)} s`;
