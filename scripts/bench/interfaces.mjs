// One job, timed through the command line, the npm package or the page.

import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { stop } from "../lib/shell.mjs";
import { scratch } from "./inputs.mjs";
import { quantile, timeUntilIdle } from "./page.mjs";

/** @typedef {import("./build.mjs").Build} Build */
/** @typedef {{ seconds: number, megabytes?: number, note?: string }} Timing */
/** @typedef {{ task: string, settings: Record<string, string>, file?: string }} Job */

/** The defaults, as far as every release has these settings. */
export const SOUND = { estimator: "penalised", tails: "fat" };

const hasGnuTime = spawnSync("time", ["--format=%M", process.execPath, "--version"]).status === 0;

/**
 * The time of a whole process, and its memory if GNU time is there to tell.
 * @param {string} program
 * @param {string[]} args
 * @returns {Timing}
 */
export function timeProcess(program, args) {
  const report = join(scratch, "memory");
  const [file = "", ...words] = [
    ...(hasGnuTime ? ["time", "--format=%M", `--output=${report}`] : []),
    program,
    ...args,
  ];

  const began = performance.now();
  if (spawnSync(file, words, { stdio: "ignore" }).status !== 0) stop(`${program} ${args.join(" ")} failed.`);
  const seconds = (performance.now() - began) / 1000;
  return { seconds, megabytes: hasGnuTime ? Number(readFileSync(report, "utf8")) / 1000 : undefined };
}

/**
 * On one thread. A quick run is repeated, and the median taken.
 * @param {Build} build
 * @param {Job} job
 */
export function byProgram({ program }, { task, settings, file }) {
  const flags = Object.entries(settings).flatMap(([name, value]) => [`--${name}`, value]);
  // A fit's text has no history.
  const output = task === "fit" ? ["--json"] : [];
  const time = () => timeProcess(program, [task, ...(file ? [file] : []), ...flags, ...output, "--threads", "1"]);

  const first = time();
  if (first.seconds > 0.3) return first;
  return { ...first, seconds: quantile([first.seconds, time().seconds, time().seconds], 0.5) };
}

/**
 * In this process, with the module already started.
 * @param {Build} build
 * @param {Job} job
 * @returns {Promise<Timing>}
 */
export async function byPackage({ entry }, { task, settings, file }) {
  const { run } = await import(pathToFileURL(entry).href);
  await run({ task: "fit", settings: { example: "crisis", path: "last-day", ...SOUND } });
  const files = file ? [{ name: "data.csv", contents: readFileSync(file) }] : [];

  const began = performance.now();
  await run({ task, settings, files });
  return { seconds: (performance.now() - began) / 1000 };
}

/**
 * On a page that has only its first answer, until all of the work is shown.
 * @param {Build} build
 * @param {Job} job
 */
export function byPage(build, { task, settings, file }) {
  const fragment = `#${new URLSearchParams({ task, ...settings })}`;
  if (!file) return timeUntilIdle(build, (page) => page.evaluate((hash) => location.assign(hash), fragment));
  const drop = (/** @type {import("./page.mjs").Page} */ page) => page.getByTestId("file-input").setInputFiles(file);
  return timeUntilIdle(build, drop, task === "price" ? undefined : fragment);
}

/** @type {[name: string, time: (build: Build, job: Job) => Timing | Promise<Timing>][]} */
export const INTERFACES = [
  ["program", byProgram],
  ["package", byPackage],
  ["page", byPage],
];
