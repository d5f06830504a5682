// Running programs, with nothing but Node: set-up uses this before any package is installed.

import { spawnSync, spawn as start } from "node:child_process";
import { once } from "node:events";
import { accessSync, constants, existsSync, readFileSync } from "node:fs";
import { setPriority, constants as system } from "node:os";
import { delimiter, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const targetFolder = resolve(root, process.env.CARGO_TARGET_DIR ?? "target");

/** @param {string} name */
export const executable = (name) => (process.platform === "win32" ? `${name}.exe` : name);

/**
 * The path of the native program in a folder.
 * @param {...string} folder
 */
export const programIn = (...folder) => join(...folder, executable("backstop"));

/** The program that `cargo test` and `cargo build` both make. */
export const debugProgram = programIn(targetFolder, "debug");

/** @typedef {{ env?: Record<string, string>, cwd?: string }} RunOptions */

/** @type {Record<string, string>} */
const PACKAGE_OF = { biome: "@biomejs/biome", tsc: "typescript", "wasm-opt": "binaryen" };

/**
 * On Windows npm and the packages' programs are batch files, and the shell that those need would split a path at its
 * spaces. So Node is given their scripts directly.
 * @param {string} program
 */
function scriptOf(program) {
  const name = PACKAGE_OF[program];
  if (name) {
    const folder = join(root, "node_modules", name);
    return join(folder, JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).bin[program]);
  }
  const npm = [process.env.npm_execpath, join(dirname(process.execPath), "node_modules", "npm", "bin", "npm-cli.js")];
  return program === "npm" ? npm.find((path) => path?.endsWith("npm-cli.js") && existsSync(path)) : undefined;
}

/**
 * @param {string} program
 * @param {string[]} args
 * @param {RunOptions} options
 * @returns {[string, string[], { cwd: string, env: NodeJS.ProcessEnv }]}
 */
function invocation(program, args, { env = {}, cwd = root }) {
  const [script, options] = [scriptOf(program), { cwd, env: { ...process.env, ...env } }];
  return script ? [process.execPath, [script, ...args], options] : [program, args, options];
}

/**
 * @param {string} program
 * @param {string[]} args
 * @param {RunOptions} options
 * @param {"inherit" | "pipe"} stdio
 */
function spawn(program, args, options, stdio) {
  const [file, all, where] = invocation(program, args, options);
  return spawnSync(file, all, { ...where, stdio, encoding: "utf8", maxBuffer: 1 << 30 });
}

/**
 * Like `run`, but lets other work go on, and returns what the program printed.
 * @param {string} program
 * @param {string[]} args
 * @param {RunOptions & { holdsOutput?: boolean, isInBackground?: boolean }} options Output that is held appears in one
 *   piece at the end, and so does not mix with another program's. A program in the background gets only idle cores.
 */
export async function watch(program, args, { holdsOutput = false, isInBackground = false, ...options } = {}) {
  const heading = `\n> ${program} ${args.join(" ")}`;
  console.log(heading);
  const [file, all, where] = invocation(program, args, options);
  const child = start(file, all, { ...where, stdio: ["ignore", "pipe", holdsOutput ? "pipe" : "inherit"] });
  if (isInBackground && child.pid) setPriority(child.pid, system.priority.PRIORITY_LOW);
  const kill = () => child.kill();
  process.on("exit", kill);

  let printed = "";
  /** @param {string} text */
  const keep = (text) => {
    printed += text;
    if (!holdsOutput) process.stdout.write(text);
  };
  for (const stream of [child.stdout, child.stderr]) stream?.setEncoding("utf8").on("data", keep);
  const [status] = await once(child, "close");
  process.off("exit", kill);

  // An exit would cut short what is still on its way down a pipe.
  if (holdsOutput) await new Promise((resolve) => process.stdout.write(`${heading} printed:\n${printed}`, resolve));
  return status === 0 ? printed : stop(`${program} failed.`);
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
