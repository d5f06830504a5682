// Times the product beside the NumPy oracle and two Python packages, in one run, and prints the ratios.
// Rows whose data or peer is missing say so. BACKSTOP_PYTHON names the Python that has them.

import { cpus } from "node:os";
import { join } from "node:path";
import { thisBuild } from "./bench/build.mjs";
import { timeQuestions } from "./bench/questions.mjs";
import { canRun, JPMORGAN, shared, shownTime, WORKLOADS } from "./bench/workloads.mjs";
import { launchChromium } from "./lib/browser.mjs";
import { capture, root, run } from "./lib/shell.mjs";

/** @typedef {import("./bench/workloads.mjs").Timing} Timing */
/** @typedef {keyof typeof WORKLOADS} Name */
/** @typedef {(timing: Timing) => string} Verdict */

run("cargo", ["build", "--release", "--locked"]);

/**
 * @param {string[]} args
 * @returns {Record<string, number | undefined>}
 */
const python = (...args) => JSON.parse(capture(process.env.BACKSTOP_PYTHON ?? "python3", ["-B", ...args]) ?? "{}");
const oracle = python(join(shared, "reference", "make_cases.py"), "--time");
const peers = python(join(root, "scripts", "bench", "peers.py"), JPMORGAN);

/** @type {Partial<Record<Name, Timing>>} */
const timings = {};

/** @type {(theirs: number | undefined, name: string, target: string) => Verdict} */
const against =
  (theirs, name, target) =>
  ({ seconds }) =>
    theirs ? `${Number((theirs / seconds).toPrecision(3))}× ${name} (target ${target})` : `${name} is not here`;

/** @type {(target: string) => Verdict} */
const againstOracle = (target) => against(oracle.garch_fit_seconds, "the oracle", target);

/** @type {(count: number, name: string) => Verdict} */
const againstOracleFits = (count, name) => against(count * (oracle.garch_fit_seconds ?? 0), name, "1");

/** @type {(tenth: Name) => Verdict} */
const tenTimes =
  (tenth) =>
  ({ seconds }) =>
    `${(seconds / (timings[tenth]?.seconds ?? Number.NaN)).toFixed(1)}× the time (at most 12)`;

/** @type {(limit?: string) => Verdict} */
const memory =
  (limit) =>
  ({ megabytes }) =>
    megabytes ? `${megabytes.toFixed(0)} MB${limit ? ` (under ${limit})` : ""}` : "memory not measured";

/** @type {Verdict} */
const frame = ({ note }) => `(target 16 ms) ${note}`;

/** @type {Record<Name, Verdict[]>} */
const VERDICTS = {
  garch: [againstOracle("100")],
  native: [againstOracle("150")],
  penalised: [againstOracle("300")],
  posterior: [againstOracle("15")],
  constant: [against(oracle.black_scholes_fit_seconds, "the oracle", "3"), against(peers.merton, "merton", "1,000")],
  paths: [against(oracle.black_scholes_fit_seconds, "the oracle", "none")],
  price: [against(peers.hngoption, "hngoption", "300")],
  slider: [frame],
  garchSlider: [frame],
  everyChart: [frame],
  classes: [frame],
  sweep: [frame],
  year: [],
  decade: [tenTimes("year"), memory("64")],
  panel: [againstOracleFits(3, "three oracle fits")],
  sector: [againstOracleFits(2, "two oracle fits"), memory("1,000")],
  fund: [againstOracleFits(0.2, "a fifth of an oracle fit")],
  largeFund: [tenTimes("fund"), memory("500")],
  garchFund: [againstOracleFits(1, "an oracle fit")],
  rows: [memory()],
  million: [tenTimes("rows"), memory()],
  nativeMillion: [memory()],
  files: [],
  manyFiles: [tenTimes("files")],
  nativeFiles: [],
  nativeManyFiles: [tenTimes("nativeFiles")],
};

/**
 * @param {string} work
 * @param {number} seconds
 * @param {string} verdict
 */
const print = (work, seconds, verdict) =>
  console.log(`${work.padEnd(52)}${shownTime(seconds).padStart(9)}   ${verdict}`);

const build = thisBuild(await launchChromium());
console.log(`\n${cpus().length} × ${cpus()[0]?.model}; Chromium ${build.browser.version()}`);
console.log(`Peers, in seconds: ${JSON.stringify({ ...oracle, ...peers })}\n`);

for (const name of /** @type {Name[]} */ (Object.keys(WORKLOADS))) {
  const workload = WORKLOADS[name];
  if (!canRun(workload)) {
    console.log(`${workload.work.padEnd(52)}  skipped: ../shared/data is not here`);
    continue;
  }
  const timing = await workload.measure(build);
  timings[name] = timing;
  print(workload.work, timing.seconds, VERDICTS[name].map((verdict) => verdict(timing)).join(", "));
}
for (const row of await timeQuestions(build, 5)) print(...row);
await build.browser.close();

if (!process.argv.includes("--quick")) {
  run(process.execPath, ["scripts/bench/trust.mjs", build.program]);
  run("cargo", ["test", "--locked", "--lib", "--", "--ignored", "--nocapture"]);
}
