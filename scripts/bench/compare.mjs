// Times this checkout and another in turns, and prints this one's time and memory as shares of the other's.
// Usage: node scripts/bench/compare.mjs CHECKOUT [ROUNDS] [WORKLOAD…]
// Both need `npm run build` and `cargo build --release` first.

import { resolve } from "node:path";
import { launchChromium } from "../lib/browser.mjs";
import { stop } from "../lib/shell.mjs";
import { otherBuild, thisBuild } from "./build.mjs";
import { quantile } from "./page.mjs";
import { canRun, shownTime, WORKLOADS } from "./workloads.mjs";

/** @typedef {import("./workloads.mjs").Timing} Timing */

const [checkout = stop("Name the checkout to compare with."), rounds = "5", ...wanted] = process.argv.slice(2);
const unknown = wanted.find((name) => !(name in WORKLOADS));
if (unknown) stop(`There is no workload called ${unknown}. Choose from ${Object.keys(WORKLOADS).join(", ")}.`);

const browser = await launchChromium();
const builds = { own: thisBuild(browser), other: otherBuild(browser, resolve(checkout)) };

/**
 * Each goes first in every other round, so that a machine which is slowing down favours neither.
 * @param {import("./workloads.mjs").Measure} measure
 * @param {number} round
 */
async function timePair(measure, round) {
  if (round % 2 === 0) return { own: await measure(builds.own), other: await measure(builds.other) };
  return { other: await measure(builds.other), own: await measure(builds.own) };
}

for (const [name, workload] of Object.entries(WORKLOADS)) {
  if (!canRun(workload) || (wanted.length > 0 && !wanted.includes(name))) continue;

  /** @type {{ own: Timing, other: Timing }[]} */
  const pairs = [];
  for (let round = 0; round < Number(rounds); round++) pairs.push(await timePair(workload.measure, round));

  const median = (/** @type {(pair: { own: Timing, other: Timing }) => number | undefined} */ figure) =>
    quantile(
      pairs.flatMap((pair) => figure(pair) ?? []),
      0.5,
    );
  const ratios = pairs.map(({ own, other }) => own.seconds / other.seconds);
  const range = `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`;
  const times = `${shownTime(median(({ own }) => own.seconds))} for ${shownTime(median(({ other }) => other.seconds))}`;
  const megabytes = [median(({ own }) => own.megabytes), median(({ other }) => other.megabytes)];
  const memory = megabytes.every((size) => size > 0) ? `; ${megabytes.map(Math.round).join(" MB for ")} MB` : "";
  console.log(`${workload.work.padEnd(52)}${quantile(ratios, 0.5).toFixed(2)} (${range})  ${times}${memory}`);
}
await browser.close();
