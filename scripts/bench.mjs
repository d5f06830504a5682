// Times the product beside the NumPy oracle and some Python packages, in one run, and prints the ratios.
// Rows whose data or peer is missing say so. BACKSTOP_PYTHON names the Python that has them.

import { cpus } from "node:os";
import { join } from "node:path";
import { thisBuild } from "./bench/build.mjs";
import { timeQuestions, times } from "./bench/questions.mjs";
import { canRun, JPMORGAN, shared, shownTime, WORKLOADS } from "./bench/workloads.mjs";
import { launchChromium } from "./lib/browser.mjs";
import { capture, root, run } from "./lib/shell.mjs";

/** @typedef {import("./bench/workloads.mjs").Timing} Timing */
/** @typedef {(timing: Timing) => string} Verdict */

run("cargo", ["build", "--release", "--locked"]);

/**
 * @param {string[]} args
 * @returns {Record<string, number | undefined>}
 */
const python = (...args) => JSON.parse(capture(process.env.BACKSTOP_PYTHON ?? "python3", ["-B", ...args]) ?? "{}");
const oracle = python(join(shared, "reference", "make_cases.py"), "--time");
const peers = python(join(root, "scripts", "bench", "peers.py"), JPMORGAN);

/** @type {Record<string, Timing>} */
const timings = {};

/** @type {(theirs: number | undefined, name: string, target: string) => Verdict} */
const against =
  (theirs, name, target) =>
  ({ seconds }) =>
    theirs ? `${Number((theirs / seconds).toPrecision(3))}× ${name} (target ${target})` : `${name} is not here`;

/** @type {(workload: import("./bench/workloads.mjs").Workload, timing: Timing) => string | undefined} */
function againstLimit({ limit }, { seconds, megabytes }) {
  const base = limit && timings[limit[1]];
  if (!base) return undefined;
  const memory = megabytes && base.megabytes ? ` and ${times(megabytes / base.megabytes)} the memory` : "";
  return `${times(seconds / base.seconds)} the time${memory} of ${limit[1]} (at most ${limit[0]})`;
}

/** @type {Record<string, Verdict[]>} */
const VERDICTS = {
  garch: [against(oracle.garch_fit_seconds, "the oracle", "100")],
  constant: [against(oracle.black_scholes_fit_seconds, "the oracle", "3"), against(peers.merton, "merton", "1,000")],
  price: [against(peers.hngoption, "hngoption", "300")],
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

for (const [name, workload] of Object.entries(WORKLOADS)) {
  if (!canRun(workload)) {
    console.log(`${workload.work.padEnd(52)}  skipped: ../shared/data is not here`);
    continue;
  }
  const timing = await workload.measure(build);
  timings[name] = timing;
  const memory = timing.megabytes && `${timing.megabytes.toFixed(0)} MB`;
  const verdicts = (VERDICTS[name] ?? []).map((verdict) => verdict(timing));
  print(
    workload.work,
    timing.seconds,
    [memory, againstLimit(workload, timing), ...verdicts, timing.note].filter(Boolean).join(", "),
  );
}
for (const row of await timeQuestions(build, 5)) print(...row);
await build.browser.close();
run(process.execPath, ["scripts/bench/fits.mjs"]);

if (!process.argv.includes("--quick")) {
  run(process.execPath, ["scripts/bench/trust.mjs", build.program]);
  run("cargo", ["test", "--locked", "--lib", "--", "--ignored", "--nocapture"]);
}
