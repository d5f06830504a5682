// Times the default fit on a seeded sample of real bank-years, beside Python's `arch` and any other checkout.
// Usage: node scripts/bench/fits.mjs [CHECKOUT]

import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { launchChromium } from "../lib/browser.mjs";
import { capture, root, stop } from "../lib/shell.mjs";
import { otherBuild, thisBuild } from "./build.mjs";
import { written } from "./inputs.mjs";
import { INTERFACES, SOUND } from "./interfaces.mjs";
import { quantile } from "./page.mjs";
import { shared, shownTime } from "./workloads.mjs";

const EACH_SOURCE = 20;
const FULL_YEAR = 240;

const data = (/** @type {string[]} */ ...names) => join(shared, "data", ...names);
if (!existsSync(data())) {
  console.log("The real bank-years are skipped: ../shared/data is not here.");
  process.exit();
}

const browser = await launchChromium();
const builds = [thisBuild(browser), ...process.argv.slice(2, 3).map((path) => otherBuild(browser, resolve(path)))];

/**
 * Each bank's rows of each full year as a file, with the reports of the year before.
 * @param {string} path
 */
function bankYears(path) {
  const tidy = capture(thisBuild(browser).program, ["read", path]) ?? stop(`${path} could not be read.`);
  const [header = [], ...rows] = tidy.split("\n").map((line) => line.split(","));
  const value = Math.max(header.indexOf("equity"), header.indexOf("price"));
  const debt = header.indexOf("debt");

  return [...new Set(rows.map(([date = "", bank]) => `${bank} ${date.slice(0, 4)}`))].flatMap((name) => {
    const [bank, year] = [name.slice(0, -5), Number(name.slice(-4))];
    const inYear = (/** @type {number} */ wanted) =>
      rows.filter((row) => row[1] === bank && row[0]?.startsWith(`${wanted}`));
    const [own, reports] = [inYear(year), inYear(year - 1).filter((row) => row[debt])];
    const values = own.filter((row) => row[value]).map((row) => Number(row[value]));
    if (values.length < FULL_YEAR || !(own[0]?.[debt] || reports.length > 0)) return [];

    const file = () => written(`${name}.csv`, () => [header, ...reports, ...own].join("\n"));
    return [{ file, values, settings: { ...SOUND, rate: "2%", from: `${year}-01-01`, path: "last-day" } }];
  });
}

let state = 1;
/** @type {<T>(all: T[]) => T[]} */
const sampleOf = (all) =>
  all
    .map((item) => {
      state = (state * 48271) % 2147483647;
      return { item, place: state };
    })
    .sort((one, other) => one.place - other.place)
    .slice(0, EACH_SOURCE)
    .map(({ item }) => item);

const listed = [2009, 2014].flatMap((year) => bankYears(data("many_banks", `banks_${year}.csv`)));
const sample = [...sampleOf(listed), ...sampleOf(bankYears(data("crisis_2008")))];

/** @type {(work: string, own: number[], other?: number[]) => void} */
function print(work, own, other) {
  const figure = (/** @type {number} */ share) => {
    const ratio = other ? ` (${(quantile(own, share) / quantile(other, share)).toFixed(2)} of the other's)` : "";
    return `${shownTime(quantile(own, share))}${ratio}`;
  };
  console.log(`${work.padEnd(36)} median ${figure(0.5)}, slowest twentieth ${figure(0.95)}, most ${figure(0.999)}`);
}

console.log(`\n${sample.length} real bank-years`);
for (const [by, time] of INTERFACES) {
  for (const draws of by === "page" ? ["500"] : ["0", "500"]) {
    const seconds = builds.map(() => /** @type {number[]} */ ([]));
    for (const { file, settings } of sample) {
      const job = { task: "fit", file: file(), settings: { ...settings, draws } };
      for (const [k, build] of builds.entries()) seconds[k]?.push((await time(build, job)).seconds);
    }
    print(`${draws === "0" ? "The estimate" : "With its interval"}; ${by}`, seconds[0] ?? [], seconds[1]);
  }
}
await browser.close();

const series = written("series.json", () => JSON.stringify(sample.map(({ values }) => values)));
const peer = capture(process.env.BACKSTOP_PYTHON ?? "python3", [
  "-B",
  join(root, "scripts", "bench", "peers.py"),
  series,
]);
const { arch } = JSON.parse(peer ?? "{}");
if (arch) print("arch, on the observed returns", arch);
else console.log("arch is not here.");
