// Every check. With --quick, only those that need no WebAssembly to be built and no browser.
// This runs before any package is installed, so it imports none.

import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "./lib/shell.mjs";
import { Tally } from "./lib/tally.mjs";

/** @typedef {import("./lib/tally.mjs").Command} Command */

const isQuick = process.argv.includes("--quick");
const tally = new Tally();
const concurrency = Math.min(availableParallelism(), 4);

/** @type {(name: string, ...args: string[]) => Command} */
const script = (name, ...args) => [process.execPath, `scripts/${name}.mjs`, ...args];

/** @type {(folder: string) => Command} */
function nodeTests(folder) {
  const names = readdirSync(join(root, "tests", folder)).filter((name) => name.endsWith(".test.mjs"));
  const paths = names.map((name) => `tests/${folder}/${name}`);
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

const IN_SPARE_TIME = { isInBackground: true };

async function buildsForTests() {
  await tally.stage("The native build", [["cargo", "test", "--locked", "--no-run"]], IN_SPARE_TIME);
  // Last, since it shares a folder with the published build, and would wait for it.
  await tally.stage("Clippy for the browser", [script("lint-wasm")], IN_SPARE_TIME);
}

async function checksOfProducts() {
  await checkTypes(["www", "www/offline", "scripts"]);
  await tally.stage("The page's data", [nodeTests("desk")]);
  await tally.stage("The releases", [script("check-released")]);
  await tally.stage("The manual", [nodeTests("docs")]);
  await tally.stage("The packages", [script("check-packages")]);
}

async function browserTests() {
  const taken = mkdtempSync(join(tmpdir(), "backstop-lanes-"));
  process.on("exit", () => rmSync(taken, { recursive: true, force: true }));

  /** @type {Command} */
  const lane = [process.execPath, "--test-reporter=spec", "tests/browser/lane.mjs", taken];
  await tally.stage("The browser", Array(concurrency).fill(lane), { isParallel: true });
}

/**
 * Stages that compete for two cores take a quarter longer than they would one after the other. So in each pair, the
 * work that can fill every core has only the time that the other leaves.
 */
async function allChecks() {
  // A build that keeps no record for the next one takes a sixth less.
  process.env.CARGO_INCREMENTAL ??= "0";

  await lintRust();
  await Promise.all([tally.stage("The published build", [script("build")]), buildsForTests()]);
  await Promise.all([checksOfProducts(), tally.stage("Rust", [["cargo", "test", "--locked"]], IN_SPARE_TIME)]);
  await browserTests();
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
