// Builds the crate for the browser, as wasm-pack.toml says.

import { createHash } from "node:crypto";
import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { parse } from "smol-toml";
import { root, run } from "./shell.mjs";
import { WASM_TARGET, wasmCompiler } from "./toolchain.mjs";

/** @typedef {{ target: string, profile: string, "out-dir": string, rustflags: string[], "wasm-opt": string[] }} Config */

const config = /** @type {Config} */ (parse(readFileSync(join(root, "wasm-pack.toml"), "utf8")));

export const packageFolder = join(root, config["out-dir"]);

/** Returns the path of the module. */
export function buildWasm() {
  const { env, cargoArgs } = wasmCompiler(config.rustflags);
  // "force" skips the check for a rustup target. The tools are on the PATH, so nothing is downloaded.
  const mode = cargoArgs.length > 0 ? "force" : "no-install";
  const options = [
    "--mode",
    mode,
    "--target",
    config.target,
    `--${config.profile}`,
    "--out-dir",
    packageFolder,
    "--no-pack",
  ];
  run("wasm-pack", ["--log-level", "warn", "build", ...options, ".", "--", "--locked", ...cargoArgs], { env });
  const module = join(packageFolder, "backstop_bg.wasm");
  optimise(module);
  return module;
}

/**
 * wasm-opt is the slowest step, so its last result is kept for when only the page has changed.
 * @param {string} module
 */
function optimise(module) {
  const key = createHash("sha256").update(readFileSync(module)).update(config["wasm-opt"].join()).digest("hex");
  const folder = join(root, "target", "wasm-opt");
  const optimised = join(folder, `${key}.wasm`);
  if (!existsSync(optimised)) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    run("wasm-opt", [module, ...config["wasm-opt"], "--output", optimised]);
  }
  copyFileSync(optimised, module);
}

export function lintWasm() {
  const { env, cargoArgs } = wasmCompiler(config.rustflags);
  // Called by its own name, because cargo would look for it in rustup's folder before the PATH.
  run("cargo-clippy", ["clippy", "--locked", "--lib", "--target", WASM_TARGET, ...cargoArgs, "--", "-D", "warnings"], {
    env,
  });
}
