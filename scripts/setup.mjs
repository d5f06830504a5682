// Installs whatever the build (and, with --for-tests, the tests) need and this machine lacks.

import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { capture, findProgram, root, run, stop } from "./lib/shell.mjs";
import {
  DEBIAN_RUST_PACKAGES,
  findChromium,
  findFirefox,
  hasDebianRust,
  hasWasmTarget,
  WASM_TARGET,
} from "./lib/toolchain.mjs";

const isForTests = process.argv.includes("--for-tests");

/**
 * @param {string[]} packages
 * @param {string} otherwise What to do on a system without apt.
 */
function installDebianPackages(packages, otherwise) {
  if (packages.length === 0) return;
  if (!findProgram(["apt-get"])) stop(otherwise);
  if (process.getuid?.() !== 0) {
    stop(
      `Some packages need root. Run this, then try again:\n\n  sudo sh -c 'apt-get update && apt-get install -y ${packages.join(" ")}'`,
    );
  }
  run("apt-get", ["update", "-qq"]);
  run("apt-get", ["install", "-y", "-qq", ...packages], { env: { DEBIAN_FRONTEND: "noninteractive" } });
}

function canBuildWasm() {
  return hasWasmTarget() || hasDebianRust() || capture("rustup", ["target", "add", WASM_TARGET]) !== undefined;
}

if (!capture("cargo", ["--version"])) stop("Rust is not installed. Get it from https://rustup.rs, then try again.");

const installed = join(root, "node_modules", ".package-lock.json");
if (!existsSync(installed) || statSync(installed).mtimeMs < statSync(join(root, "package-lock.json")).mtimeMs) {
  run("npm", ["ci", "--include=dev", "--ignore-scripts"]);
}

const needsRust = !canBuildWasm();
const needsChromium = isForTests && !findChromium();
// Where apt cannot supply Firefox, its one test says that it was skipped.
const needsFirefox =
  isForTests &&
  !findFirefox() &&
  existsSync("/etc/debian_version") &&
  !/ubuntu/i.test(readFileSync("/etc/os-release", "utf8"));
const needsPython =
  isForTests && existsSync(join(root, "..", "shared", "released")) && !findProgram(["python3", "python"]);
installDebianPackages(
  [
    ...(needsRust ? DEBIAN_RUST_PACKAGES : []),
    ...(needsChromium ? ["chromium", "chromium-headless-shell"] : []),
    ...(needsFirefox ? ["firefox-esr"] : []),
    ...(needsPython ? ["python3"] : []),
  ],
  needsRust
    ? `Rust cannot build WebAssembly here. Run: rustup target add ${WASM_TARGET}`
    : needsChromium
      ? "The tests need Chromium or Chrome. Put it on the PATH, or set BACKSTOP_CHROMIUM to the program."
      : "The check against the release needs Python 3 on the PATH.",
);

if (isForTests && !(capture("cargo", ["fmt", "--version"]) && capture("cargo", ["clippy", "--version"]))) {
  run("rustup", ["component", "add", "rustfmt", "clippy"]);
}
