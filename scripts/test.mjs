// Every check. With --quick, only those that need no WebAssembly to be built and no browser.
// This runs before any package is installed, so it imports none.

import { existsSync, readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { root } from "./lib/shell.mjs";
import { Tally } from "./lib/tally.mjs";

/** @typedef {import("./lib/tally.mjs").Command} Command */

const isQuick = process.argv.includes("--quick");
const tally = new Tally();

/** @type {(name: string, ...args: string[]) => Command} */
const script = (name, ...args) => [process.execPath, `scripts/${name}.mjs`, ...args];

/** @type {(folder: string) => Command} */
function nodeTests(folder) {
  const names = readdirSync(join(root, "tests", folder)).filter((name) => name.endsWith(".test.mjs"));
  const paths = names.map((name) => `tests/${folder}/${name}`);
  const concurrency = Math.min(availableParallelism(), 4);
  return [process.execPath, "--test", `--test-concurrency=${concurrency}`, "--test-reporter=spec", ...paths];
}

const lintRust = () =>
  tally.stage("Clippy", [["cargo", "clippy", "--locked", "--all-targets", "--", "-D", "warnings"]]);

// A quick build's declarations lack the types of which the linker kept no code.
const typeFlags = isQuick ? ["--skipLibCheck"] : [];

/** @param {string[]} projects */
const checkTypes = (projects) =>
  tally.stage(
    "Types",
    projects.map((project) => ["tsc", "--project", project, ...typeFlags]),
  );

async function quickChecks() {
  await lintRust();
  // The tests that feed the program random input take longer than all the others.
  const slow = ["::robustness::", "::random_input::"].flatMap((module) => ["--skip", module]);
  await tally.stage("Rust", [["cargo", "test", "--locked", "--lib", "--", ...slow]]);

  const has = (/** @type {string} */ module) => existsSync(join(root, "pkg", `${module}.d.ts`));
  if (has("core")) await checkTypes(["www", "www/offline", ...(has("api") ? ["scripts"] : [])]);
  else console.log("\nThe types are checked once a build has made the modules' own.");
}

async function nativeChecks() {
  await lintRust();
  await tally.stage("The native build", [["cargo", "test", "--locked", "--no-run"]]);
  await tally.stage("Rust", [["cargo", "test", "--locked"]]);
  await tally.stage("The releases", [script("check-released")]);
}

/**
 * A stage fills two cores by itself, and two that compete for them take a quarter longer than one after the other.
 * So the second of each pair has only the time that the first leaves.
 */
async function allChecks() {
  // A build that keeps no record for the next one takes a sixth less.
  process.env.CARGO_INCREMENTAL ??= "0";

  /** @type {(name: string, command: Command) => Promise<void>} */
  const inSpareTime = (name, command) => tally.stage(name, [command], { isInBackground: true });

  await Promise.all([nativeChecks(), inSpareTime("The published build", script("build"))]);
  await checkTypes(["www", "www/offline", "scripts"]);
  await Promise.all([
    tally.stage("The packages", [script("check-packages")]),
    inSpareTime("The manual", nodeTests("docs")),
  ]);
  // This clippy writes in the published build's folder, which the check of the packages must have finished copying.
  await Promise.all([
    tally.stage("The browser", [nodeTests("browser")]),
    inSpareTime("Clippy for the browser", script("lint-wasm")),
  ]);
}

await tally.stage("Set-up", [isQuick ? script("setup") : script("setup", "--for-tests")]);
await tally.stage("Formats and lints", [
  ["cargo", "fmt", "--all", "--check"],
  ["cargo", "fmt", "--check", "--manifest-path", ".fuzz/Cargo.toml"],
  ["cargo", "fmt", "--check", "--manifest-path", "scripts/bindgen/Cargo.toml"],
  ["biome", "ci", "--error-on-warnings"],
]);
await tally.stage("The page's logic", [nodeTests("page")]);

await (isQuick ? quickChecks() : allChecks());
tally.print();
