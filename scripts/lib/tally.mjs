// Runs the stages of a check, and counts their seconds, the tests that passed and those that were skipped.
//
// Rust's harness cannot skip a test once it has started, and counts one that lacks its data as passed. So such a test,
// like a script that cannot run, adds its name to the file that BACKSTOP_SKIPS names.

import { appendFileSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { watch } from "./shell.mjs";

/** @typedef {[program: string, ...args: string[]]} Command */

/** @param {string} what */
export function skip(what) {
  console.log(`skipped: ${what}`);
  if (process.env.BACKSTOP_SKIPS) appendFileSync(process.env.BACKSTOP_SKIPS, `${what}\n`);
}

/**
 * The sum of the numbers that a pattern finds.
 * @param {string} text
 * @param {RegExp} pattern
 */
const total = (text, pattern) => [...text.matchAll(pattern)].reduce((sum, [, number]) => sum + Number(number), 0);

/**
 * @param {string} printed By cargo, or by Node's runner; a script's own lines of "passed:" and "skipped:" count too.
 * @param {number} unseenSkips How many tests said in the file that they skipped.
 */
export function count(printed, unseenSkips) {
  const ofCargo = total(printed, /^test result: ok\. (\d+) passed/gm);
  const passed = total(printed, /ℹ pass (\d+)/g) + (printed.match(/^passed: /gm)?.length ?? 0);
  const skipped = total(printed, /ℹ skipped (\d+)/g) + total(printed, /^test result: .* (\d+) ignored/gm);
  return { passed: passed + Math.max(0, ofCargo - unseenSkips), skipped: skipped + unseenSkips };
}

export class Tally {
  /** @type {{ name: string, seconds: number, passed: number, skipped: number }[]} */
  #rows = [];
  #folder = mkdtempSync(join(tmpdir(), "backstop-tally-"));

  constructor() {
    process.on("exit", () => rmSync(this.#folder, { recursive: true, force: true }));
  }

  /**
   * Runs some commands, one after another unless they are parallel. Other stages may run beside it.
   * @param {string} name
   * @param {Command[]} commands
   * @param {{ isInBackground?: boolean, isParallel?: boolean }} options
   */
  async stage(name, commands, { isParallel = false, ...options } = {}) {
    const began = performance.now();
    const file = join(this.#folder, name);
    const start = (/** @type {Command} */ [program, ...args]) =>
      watch(program, args, { ...options, holdsOutput: true, env: { BACKSTOP_SKIPS: file } });

    let printed = "";
    if (isParallel) printed = (await Promise.all(commands.map(start))).join("");
    else for (const command of commands) printed += await start(command);

    const skips = new Set(existsSync(file) ? readFileSync(file, "utf8").trim().split("\n") : []);
    this.#rows.push({ name, seconds: (performance.now() - began) / 1000, ...count(printed, skips.size) });
  }

  /** Stages overlap, so their seconds add up to more than the whole. */
  print() {
    const sum = (/** @type {"passed" | "skipped"} */ field) => this.#rows.reduce((all, row) => all + row[field], 0);
    const whole = { name: "In all", seconds: process.uptime(), passed: sum("passed"), skipped: sum("skipped") };
    const column = (/** @type {number} */ figure) => figure.toFixed(0).padStart(6);
    console.log();
    for (const { name, seconds, passed, skipped } of [...this.#rows, whole]) {
      const tests = passed + skipped > 0 ? `${column(passed)} passed${column(skipped)} skipped` : "";
      console.log(`${name.padEnd(24)}${column(seconds)} s${tests}`);
    }
  }
}
