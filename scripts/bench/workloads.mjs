// The pieces of work that every release can do, and how each is timed.

import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { root } from "../lib/shell.mjs";
import { timeInWorker } from "./core.mjs";
import { filesOfBanks, longFile } from "./inputs.mjs";
import { timeProcess } from "./interfaces.mjs";
import { timeSliders, timeUntilIdle } from "./page.mjs";
import { TASK_WORKLOADS } from "./tasks.mjs";

/** @typedef {import("./build.mjs").Build} Build */
/** @typedef {import("./interfaces.mjs").Timing} Timing */
/** @typedef {(build: Build) => Promise<Timing>} Measure */
/**
 * @typedef {object} Workload
 * @property {string} work
 * @property {Measure} measure
 * @property {string} [needs] A file of real data.
 * @property {[times: number, of: string]} [limit] How many times another workload's time and memory it may take.
 */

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
      settings: { debt: "1671324", rate: "1.82%", tails: "normal", path: "every-day", ...more },
      data: readFileSync(JPMORGAN, "utf8"),
    }),
    runs,
  );

/** @type {(args: () => string[]) => Measure} */
const native = (args) => async (build) => timeProcess(build.program, args());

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
const readingFolder = (banks) => native(() => ["read", dirname(filesOfBanks(banks)[0] ?? "")]);

/** @type {Record<string, Workload>} */
export const WORKLOADS = {
  ...TASK_WORKLOADS,

  garch: {
    work: "A plain GARCH fit, errors and daily paths; wasm",
    needs: JPMORGAN,
    measure: fit({ estimator: "maximum-likelihood" }),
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

  sector: {
    work: "A sector of 300 banks over 40 years; page",
    measure: opening("#task=sector&example=sector&example-banks=300&example-years=40"),
  },
  garchFund: {
    work: "A fund of 171 banks under GARCH; page",
    needs: LISTED_BANKS,
    measure: dropping(() => LISTED_BANKS, "#task=fund&estimator=penalised&tails=fat"),
  },

  rows: { work: "Reading 100,000 rows; page", measure: dropping(() => longFile(10)) },
  million: { work: "Reading a million rows, 57 MB; page", measure: dropping(() => longFile(100)), limit: [12, "rows"] },
  nativeMillion: { work: "Reading a million rows; native", measure: native(() => ["read", longFile(100)]) },
  files: { work: "Reading 200 files; page", measure: dropping(() => filesOfBanks(100)) },
  manyFiles: { work: "Reading 2,000 files; page", measure: dropping(() => filesOfBanks(1000)), limit: [12, "files"] },
  nativeFiles: { work: "Reading 200 files; native", measure: readingFolder(100) },
  nativeManyFiles: { work: "Reading 2,000 files; native", measure: readingFolder(1000), limit: [12, "nativeFiles"] },
};

/** @param {Workload} workload */
export const canRun = ({ needs }) => needs === undefined || existsSync(needs);

/** @param {number} seconds */
export const shownTime = (seconds) =>
  seconds < 1 ? `${(1000 * seconds).toPrecision(3)} ms` : `${seconds.toPrecision(3)} s`;
