// Times the product beside the NumPy oracle and two Python packages, in one run, and prints the ratios.
// Rows whose data or peer is missing say so. BACKSTOP_PYTHON names the Python that has them.

import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { timeInWorker } from "./bench/core.mjs";
import { timeSliders, timeUntilIdle } from "./bench/page.mjs";
import { timeQuestions } from "./bench/questions.mjs";
import { launchChromium } from "./lib/browser.mjs";
import { capture, programIn, root, run, targetFolder } from "./lib/shell.mjs";

const shared = join(root, "..", "shared");
const jpm = join(shared, "data", "jpm_2008.csv");
const scratch = mkdtempSync(join(tmpdir(), "backstop-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

run("cargo", ["build", "--release", "--locked"]);
const program = programIn(targetFolder, "release");

/**
 * @param {string[]} args
 * @returns {Record<string, number | undefined>}
 */
const python = (...args) => JSON.parse(capture(process.env.BACKSTOP_PYTHON ?? "python3", ["-B", ...args]) ?? "{}");
const oracle = python(join(shared, "reference", "make_cases.py"), "--time");
const peers = python(join(root, "scripts", "bench", "peers.py"), jpm);

/**
 * @param {string} work
 * @param {number} seconds
 * @param {string} verdict
 */
function print(work, seconds, verdict) {
  const time = seconds < 1 ? `${(1000 * seconds).toPrecision(3)} ms` : `${seconds.toPrecision(3)} s`;
  console.log(`${work.padEnd(52)}${time.padStart(9)}   ${verdict}`);
}

/**
 * @param {number} seconds
 * @param {number | undefined} theirs
 * @param {string} name
 * @param {string} target
 */
const against = (seconds, theirs, name, target) =>
  theirs ? `${Number((theirs / seconds).toPrecision(3))}× ${name} (target ${target})` : `${name} is not here`;

/** @param {number} banks Each with 10,000 days, in the layout of a CRSP export. */
function longFile(banks) {
  const path = join(scratch, `${banks}.csv`);
  const dates = Array.from({ length: 10_000 }, (_, day) =>
    new Date(Date.UTC(1990, 0, 1 + day)).toISOString().slice(0, 10),
  );
  const rows = (/** @type {number} */ bank) =>
    dates
      .map(
        (date, day) =>
          `${bank},${date},BANK ${bank},${(30 + Math.sin(day * day + bank)).toFixed(3)},431200,0.000100,97770\n`,
      )
      .join("");
  writeFileSync(
    path,
    `PERMNO,date,COMNAM,PRC,VOL,RET,SHROUT\n${Array.from({ length: banks }, (_, bank) => rows(10_000 + bank)).join("")}`,
  );
  return path;
}

/** @param {number} banks Their sizes fall as one over their rank, as real banks' do. */
function tableOfBanks(banks) {
  const path = join(scratch, `table-${banks}.csv`);
  const row = (/** @type {number} */ k) =>
    `Bank ${k},${Math.round(1e9 / (k + 1))},${0.001 * (1 + ((k * 7) % 20))},0.2\n`;
  writeFileSync(
    path,
    `bank,insured_deposits,default_probability,loss_given_default\n${Array.from({ length: banks }, (_, k) => row(k)).join("")}`,
  );
  return path;
}

/**
 * The median of some runs of the native program.
 * @param {string[]} args
 */
function nativeSeconds(args) {
  const time = () => {
    const began = performance.now();
    capture(program, args);
    return (performance.now() - began) / 1000;
  };
  return Array.from({ length: 11 }, time).sort((a, b) => a - b)[5] ?? Number.NaN;
}

const browser = await launchChromium();
console.log(`\n${cpus().length} × ${cpus()[0]?.model}; Chromium ${browser.version()}`);
console.log(`Peers, in seconds: ${JSON.stringify({ ...oracle, ...peers })}\n`);

/** @param {Parameters<typeof timeInWorker>[1]} job */
const wasmSeconds = async (job, runs = 1) => (await timeInWorker(browser, job, runs)).milliseconds / 1000;

if (existsSync(jpm)) {
  const fit = (/** @type {Record<string, string>} */ more) => ({
    task: "fit",
    settings: { debt: "1671324", rate: "1.82%", ...more },
    data: readFileSync(jpm, "utf8"),
  });
  const garch = await wasmSeconds(fit({}));
  print(
    "GARCH fit, errors and daily paths; wasm",
    garch,
    against(garch, oracle.garch_fit_seconds, "the oracle", "100"),
  );
  const native = nativeSeconds(["fit", jpm, "--debt", "1671324", "--rate", "1.82%", "--json"]);
  print("The same, native, as a whole process", native, against(native, oracle.garch_fit_seconds, "the oracle", "150"));
  const estimate = await wasmSeconds(fit({ estimator: "penalised", draws: "0" }));
  print(
    "Penalised GARCH, with the plain fit beside it; wasm",
    estimate,
    against(estimate, oracle.garch_fit_seconds, "the oracle", "300"),
  );
  const posterior = await wasmSeconds(fit({ estimator: "penalised" }));
  print("The same with its posterior", posterior, against(posterior, oracle.garch_fit_seconds, "the oracle", "15"));
  const constant = await wasmSeconds(fit({ model: "black-scholes", path: "last-day" }), 200);
  print(
    "Black-Scholes fit and errors; wasm",
    constant,
    `${against(constant, oracle.black_scholes_fit_seconds, "the oracle", "3")}, ${against(constant, peers.merton, "merton", "1,000")}`,
  );
  const withPaths = await wasmSeconds(fit({ model: "black-scholes" }), 100);
  print(
    "The same with daily paths and bands",
    withPaths,
    against(withPaths, oracle.black_scholes_fit_seconds, "the oracle", "none"),
  );
} else console.log("The fits of JPMorgan 2008 are skipped: ../shared/data is not here.");

const settings = {
  lambda: "7.46",
  omega: "2.73e-8",
  alpha: "2.82e-6",
  gamma: "26.52",
  beta: "0.91",
  "next-variance": "2.03e-5",
  assets: "104",
  debt: "100",
};
const price = await wasmSeconds({ task: "price", settings }, 200);
print("One GARCH price under both measures; wasm", price, against(price, peers.hngoption, "hngoption", "300"));

const linkWith = (/** @type {Record<string, string>} */ more) =>
  `#${new URLSearchParams({ ...settings, assets: "108", rate: "3%", ...more })}`;
for (const { work, ...scene } of [
  { work: "A frame of the slowest slider in Price" },
  { work: "The same under GARCH", fragment: linkWith({}) },
  {
    work: "The same with every chart in sight",
    height: 2600,
    fragment: linkWith({}),
    topics: ["inputs", "losses", "figures"],
  },
  { work: "The same with three classes of debt", fragment: linkWith({ senior: "20%", subordinated: "5%" }) },
  { work: "The same with a sweep of 41 processes", height: 1600, fragment: linkWith({ sweep: "beta" }) },
]) {
  const [slowest] = await timeSliders(browser, scene);
  if (!slowest) throw new Error("Price has no slider to time.");
  print(work, slowest.median / 1000, `(target 16 ms) ${slowest.name}; nine in ten under ${slowest.most.toFixed(1)} ms`);
}

for (const row of await timeQuestions(browser, 5)) print(...row);

const [short, long] = [253, 2530].map((rows) => ({
  task: "simulate",
  settings: { preset: "garch", maturity: "constant", assets: "130", repetitions: "5", observations: String(rows) },
}));
if (short && long) {
  const [small, large] = [await timeInWorker(browser, short, 1), await timeInWorker(browser, long, 1)];
  print(
    "Ten times the observations, a fit; wasm",
    large.milliseconds / 5000,
    `${(large.milliseconds / small.milliseconds).toFixed(1)}× the time (at most 12), ${large.megabytes.toFixed(0)} MB (under 64)`,
  );
}

/** @param {string} fragment */
const opening = (fragment) =>
  timeUntilIdle(browser, (page) => page.evaluate((hash) => location.assign(hash), fragment));
const panel = await opening("#task=panel&example=sector&example-banks=43&example-years=10&model=garch");
print(
  "A panel of over 400 GARCH bank-years; page",
  panel.seconds,
  against(panel.seconds / 3, oracle.garch_fit_seconds, "three oracle fits", "1"),
);
const sector = await opening("#task=sector&example=sector&example-banks=300&example-years=40");
print(
  "A sector of 300 banks over 40 years; page",
  sector.seconds,
  `${against(sector.seconds / 2, oracle.garch_fit_seconds, "two oracle fits", "1")}, ${sector.megabytes.toFixed(0)} MB (under 1,000)`,
);

/**
 * @param {string} path
 * @param {string} settings
 */
const fundOf = (path, settings) =>
  timeUntilIdle(browser, (page) => page.getByTestId("file-input").setInputFiles(path), `#task=fund${settings}`);
const [fund, tenfold] = [await fundOf(tableOfBanks(5000), ""), await fundOf(tableOfBanks(50_000), "")];
print(
  "A fund of 5,000 banks from a table; page",
  fund.seconds,
  against(5 * fund.seconds, oracle.garch_fit_seconds, "a fifth of an oracle fit", "1"),
);
print(
  "The same with ten times the banks",
  tenfold.seconds,
  `${(tenfold.seconds / fund.seconds).toFixed(1)}× the time (at most 12), ${tenfold.megabytes.toFixed(0)} MB (under 500)`,
);
const listedBanks = join(shared, "data", "many_banks", "banks_2009.csv");
if (existsSync(listedBanks)) {
  const { seconds } = await fundOf(listedBanks, "&estimator=penalised");
  print(
    "A fund of 171 banks under GARCH; page",
    seconds,
    against(seconds, oracle.garch_fit_seconds, "an oracle fit", "1"),
  );
}

for (const banks of [10, 100]) {
  const path = longFile(banks);
  const { seconds, megabytes } = await timeUntilIdle(browser, (page) =>
    page.getByTestId("file-input").setInputFiles(path),
  );
  print(
    `Reading ${(10_000 * banks).toLocaleString("en")} rows, ${Math.round(readFileSync(path).length / 1e6)} MB; page`,
    seconds,
    `${megabytes.toFixed(0)} MB`,
  );
}
await browser.close();

if (!process.argv.includes("--quick")) {
  run(process.execPath, ["scripts/bench/trust.mjs", program]);
  run("cargo", ["test", "--locked", "--lib", "--", "--ignored", "--nocapture"]);
}
