// How far each method can be trusted: on some hundreds of real banks, and on simulated ones.
// The one argument is the path of the program.

import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { capture, root, stop } from "../lib/shell.mjs";

/** @typedef {import("../../js/index.d.mts").Report<"panel">} Panel */
/** @typedef {NonNullable<Panel["rows"][number]["fits"][number]["figures"]>} Figures */

const FULL_YEAR_ROWS = 230;
const DROPPED_DAYS = 10;
/** Added to every premium before a ratio is taken, so that two which no one would pay count as the same. */
const NEGLIGIBLE_BP = 0.1;
const DESIGNS = {
  "A crisis": "--lambda 7.46 --omega 2.73e-8 --alpha 2.82e-6 --gamma 26.52 --beta 0.91 --assets 104",
  "Strong asymmetry": "--lambda 2 --omega 0 --alpha 2e-7 --gamma 900 --beta 0.818 --assets 103",
  "Constant variance": "--lambda 2 --omega 1e-5 --alpha 0 --gamma 0 --beta 0 --assets 104",
};

const FAULTS = ["", "--true-freedom 4.5", "--true-freedom 4.5 --true-noise 1"];
const STUDIES = [500, 0].flatMap((draws) => FAULTS.map((faults) => `--draws ${draws} ${faults}`.trim()));

const program = process.argv[2] ?? stop("Give the path of the backstop program.");
const scratch = mkdtempSync(join(tmpdir(), "backstop-trust-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/**
 * @param {string} line
 * @param {string[]} files
 */
const report = (line, ...files) =>
  JSON.parse(capture(program, [...line.split(" "), ...files, "--json"]) ?? stop(`backstop ${line} failed.`));

/**
 * @param {number} one
 * @param {number} other
 */
const ratio = (one, other) => (one + NEGLIGIBLE_BP) / (other + NEGLIGIBLE_BP);

/** @param {Figures} figures */
const isDoubtful = ({ warnings }) => warnings.some(({ serious }) => serious);

/** @param {string} path A file whose rows are in order of date within each bank, which is its second column. */
function withoutFirstDays(path) {
  const [header, ...rows] = readFileSync(path, "utf8").trim().split("\n");
  const banks = rows.map((row) => row.split(",")[1]);
  const later = rows.filter((_, index) => banks[index - DROPPED_DAYS] === banks[index]);
  writeFileSync(join(scratch, "later.csv"), [header, ...later].join("\n"));
  return join(scratch, "later.csv");
}

/**
 * Each bank's GARCH and Black-Scholes figures, and GARCH's without the first days.
 * @param {string} path
 * @param {string} method Its flags.
 */
function fitEveryBank(path, method) {
  /** @type {Panel} */
  const whole = report(`panel ${method} --draws 500`, path);
  /** @type {Panel} */
  const later = report(`panel ${method} --model garch`, withoutFirstDays(path));
  return whole.rows.map(({ bank, fits: [garch, constant] }) => ({
    bank,
    garch: garch?.figures,
    constant: constant?.figures,
    later: later.rows.find((row) => row.bank === bank)?.fits[0]?.figures,
  }));
}

/**
 * @param {string[]} paths
 * @param {string} method Its flags.
 */
function judgeOnRealBanks(paths, method) {
  const all = paths.flatMap((path) => fitEveryBank(path, method));
  const full = all.flatMap(({ bank, garch, constant, later }) =>
    garch && constant && later && garch.observations >= FULL_YEAR_ROWS ? [{ bank, garch, constant, later }] : [],
  );
  const moved = full.filter(
    ({ garch, later }) => Math.abs(Math.log(ratio(garch.premium_bp, later.premium_bp))) > Math.log(3),
  );
  const collapsed = full.filter(({ garch, constant }) => ratio(garch.premium_bp, constant.premium_bp) < 0.01);
  const forewarned = moved.filter(({ garch, later }) => {
    const { low = Number.NaN, high = Number.NaN } = garch.premium_interval ?? {};
    return isDoubtful(garch) || [garch, later].every(({ premium_bp: bp }) => low <= bp && bp <= high);
  });
  const share = (/** @type {unknown[]} */ some) => `${some.length}, ${((100 * some.length) / full.length).toFixed(1)}%`;
  console.log(`
${method}: ${all.filter(({ garch }) => garch).length} of ${all.length} banks fitted. Of the ${full.length} with a full year:
  move threefold without ${DROPPED_DAYS} days (target 2%): ${share(moved)}
    of which Doubtful, or with both figures in the interval (target nine in ten): ${forewarned.length}
  under a hundredth of Black-Scholes (target 1%): ${share(collapsed)}
    of which Doubtful: ${collapsed.filter(({ garch }) => isDoubtful(garch)).length}
  Doubtful (target 3%): ${share(full.filter(({ garch }) => isDoubtful(garch)))}`);
  const causes = full.flatMap(({ garch }) => garch.warnings.filter(({ serious }) => serious).map(({ code }) => code));
  for (const cause of new Set(causes)) console.log(`    ${cause}: ${causes.filter((each) => each === cause).length}`);
}

const paths = [2009, 2014].map((year) => join(root, "..", "shared", "data", "many_banks", `banks_${year}.csv`));
if (paths.every(existsSync)) {
  for (const method of ["--method robust", "--method plain"]) judgeOnRealBanks(paths, method);
} else console.log("The real banks are skipped: ../shared/data is not here.");

/** @param {{ fits: number, missed: number }} misses */
const missedOf = ({ fits, missed }) => `${missed} of ${fits}`;

/** @param {string} flags */
function judgeOnSimulatedBanks(flags) {
  console.log(`\n${flags}`);
  for (const [name, design] of Object.entries(DESIGNS)) {
    /** @type {import("../../js/index.d.mts").Report<"simulate">} */
    const study = report(`simulate --debt 100 --rate 2% --repetitions 200 ${flags} ${design}`);
    for (const { model, estimator, fits, quantities, log_premium_error: error, marks } of study.estimators) {
      if (model !== "garch") continue;
      const coverage = (100 * (quantities[0]?.coverage ?? Number.NaN)).toFixed(1);
      console.log(`  ${name}, ${estimator}: covers ${coverage}%; error ${error?.toFixed(2)} in ${fits} fits`);
      if (!marks) continue;

      const causes = Object.entries(marks.by_cause).map(([cause, misses]) => `; ${cause} ${missedOf(misses)}`);
      console.log(
        `    missed: unmarked ${missedOf(marks.sound)}; Doubtful ${missedOf(marks.doubtful)}${causes.join("")}`,
      );
    }
  }
}

console.log("\n200 simulated banks: coverage of the premium, and the root mean square error of its log");
for (const flags of STUDIES) judgeOnSimulatedBanks(flags);
