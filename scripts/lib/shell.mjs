// Running programs, with nothing but Node: set-up uses this before any package is installed.

import { spawnSync } from "node:child_process";
import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** @typedef {{ env?: Record<string, string>, cwd?: string }} RunOptions */

/**
 * @param {string} program
 * @param {string[]} args
 * @param {RunOptions} options
 * @param {"inherit" | "pipe"} stdio
 */
function spawn(program, args, { env = {}, cwd = root }, stdio) {
  // On Windows npm and the packages' programs are batch files, which only a shell starts.
  const shell = process.platform === "win32" && ["npm", "biome", "tsc", "wasm-opt"].includes(program);
  const PATH = [join(root, "node_modules", ".bin"), env.PATH ?? process.env.PATH].join(delimiter);
  return spawnSync(program, args, {
    cwd,
    env: { ...process.env, ...env, PATH },
    stdio,
    shell,
    encoding: "utf8",
    maxBuffer: 1 << 30,
  });
}

/**
 * Runs a program in view of the user, and stops the script if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {RunOptions} options
 */
export function run(program, args, options = {}) {
  console.log(`\n> ${program} ${args.join(" ")}`);
  const { status, error } = spawn(program, args, options, "inherit");
  if (status !== 0) stop(`${program} failed${error ? `: ${error.message}` : "."}`);
}

/**
 * What a program prints, or undefined if it is missing or fails.
 * @param {string} program
 * @param {string[]} args
 * @param {RunOptions} options
 */
export function capture(program, args, options = {}) {
  const { status, stdout } = spawn(program, args, options, "pipe");
  return status === 0 ? stdout.trim() : undefined;
}

/**
 * @param {string} message
 * @returns {never}
 */
export function stop(message) {
  console.error(`\n${message}`);
  process.exit(1);
}

/**
 * The first of these programs that is on the PATH.
 * @param {string[]} names
 */
export function findProgram(names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const paths = names.flatMap((name) => folders.flatMap((folder) => [join(folder, name), join(folder, `${name}.exe`)]));
  return paths.find((path) => {
    try {
      accessSync(path, constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}
