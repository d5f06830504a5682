// Every task through every interface, at a usual size and at ten times that.

import { oneBank, tableOfBanks, tableOfFirms } from "./inputs.mjs";
import { byProgram, INTERFACES, SOUND } from "./interfaces.mjs";

/** @typedef {import("./interfaces.mjs").Job} Job */
/** @typedef {import("./workloads.mjs").Workload} Workload */

const YEAR = 252;
/** A history begins once it has this many days to fit. */
const LEAD_IN = 120;
const TERMS = { rate: "2%" };

/** @type {(file: string, settings: Job["settings"]) => Job} */
const fit = (file, settings) => ({ task: "fit", file, settings: { ...TERMS, path: "last-day", ...settings } });

/** @type {(years: number, settings: Job["settings"]) => Job} */
const history = (years, settings) =>
  fit(oneBank(LEAD_IN + years * YEAR), { ...settings, path: "as-known", window: "12" });

/** @type {(task: string, banks: number, years: number, more?: Job["settings"]) => Job} */
const ofSector = (task, banks, years, more) => ({
  task,
  settings: { example: "sector", "example-banks": `${banks}`, "example-years": `${years}`, ...more },
});

/** @type {Record<string, { unit: string, usual: number, job: (size: number) => Job }>} */
const TASKS = {
  firms: { unit: "firms", usual: 10_000, job: (firms) => ({ task: "price", settings: {}, file: tableOfFirms(firms) }) },
  fit: {
    unit: "days",
    usual: YEAR,
    job: (days) => fit(oneBank(days), { ...SOUND, maturity: "constant", from: "1950-01-01" }),
  },
  history: { unit: "years", usual: 1, job: (years) => history(years, SOUND) },
  simulate: {
    unit: "banks",
    usual: 10,
    job: (banks) => ({ task: "simulate", settings: { preset: "garch", ...SOUND, repetitions: `${banks}` } }),
  },
  panel: { unit: "banks", usual: 5, job: (banks) => ofSector("panel", banks, 5, SOUND) },
  sector: { unit: "banks", usual: 30, job: (banks) => ofSector("sector", banks, 20) },
  fund: { unit: "banks", usual: 1000, job: (banks) => ({ task: "fund", settings: {}, file: tableOfBanks(banks) }) },
};

/** @type {(work: string, job: () => Job, limit?: Workload["limit"]) => Workload} */
const native = (work, job, limit) => ({
  work: `${work}; program`,
  measure: async (build) => byProgram(build, job()),
  limit,
});

const MERTON = { model: "black-scholes" };

/** @type {Record<string, Workload>} */
export const TASK_WORKLOADS = {};
for (const [task, { unit, usual, job }] of Object.entries(TASKS)) {
  for (const [by, time] of INTERFACES) {
    /** @type {(size: number) => Workload} */
    const at = (size) => ({
      work: `${task}, ${size} ${unit}; ${by}`,
      measure: async (build) => time(build, job(size)),
    });
    TASK_WORKLOADS[`${task}-${by}`] = at(usual);
    TASK_WORKLOADS[`${task}-${by}-large`] = { ...at(10 * usual), limit: [12, `${task}-${by}`] };
  }
}
Object.assign(TASK_WORKLOADS, {
  months: native("Merton's fits at each month's end of ten years", () => ({
    task: "panel",
    file: oneBank(LEAD_IN + 10 * YEAR),
    settings: { ...MERTON, rate: "2%", every: "month" },
  })),
  merton: native("Merton's daily history of those years", () => history(10, MERTON), [2.5, "months"]),
  fixed: native("A panel with γ fixed", () => ofSector("panel", 5, 5, { ...SOUND, fix: "gamma=0" }), [
    3,
    "panel-program",
  ]),
  year: native("A year with its interval", () => fit(oneBank(YEAR), SOUND)),
  collapse: native("The same with a fall of 99% on the last day", () => fit(oneBank(YEAR, 0.01), SOUND), [15, "year"]),
});
