// Builds the WebAssembly modules, as wasm-pack.toml says.

import { createHash } from "node:crypto";
import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, join } from "node:path";
import { parse } from "smol-toml";
import { root, run, targetFolder, watch } from "./shell.mjs";
import { provideBindgen, WASM_TARGET, wasmCompiler } from "./toolchain.mjs";

const config = /** @type {{ target: string, "out-dir": string, rustflags: string[], "wasm-opt": string[] }} */ (
  parse(readFileSync(join(root, "wasm-pack.toml"), "utf8"))
);

/** Holds each module as NAME.js, NAME.d.ts and NAME_bg.wasm. */
export const packageFolder = join(root, config["out-dir"]);

export const PAGE_MODULES = ["core", "fitter", "reader"];
export const PACKAGE_MODULES = ["api", "reader"];
export const ALL_MODULES = [...new Set([...PAGE_MODULES, ...PACKAGE_MODULES])];

/** The folders within cargo's that the published build fills. */
export const PUBLISHED_FOLDERS = ["wasm", join(WASM_TARGET, "wasm")];

/** @param {string[]} names */
const packagesOf = (names) => names.flatMap((name) => ["--package", `backstop-wasm-${name}`]);

/** @param {string} name */
export const moduleFile = (name) => join(packageFolder, `${name}_bg.wasm`);

/**
 * @param {string[]} names
 * @param {{ isQuick?: boolean }} options A quick build is incremental, and its modules are several times as large.
 */
export async function buildModules(names, { isQuick = false } = {}) {
  const profile = isQuick ? "wasm-quick" : "wasm";
  const { env, cargoArgs } = wasmCompiler(config.rustflags);
  const build = [
    "build",
    "--locked",
    "--profile",
    profile,
    "--target",
    WASM_TARGET,
    ...packagesOf(names),
    ...cargoArgs,
  ];
  const bindgen = await provideBindgen();
  await watch("cargo", build, { env });

  mkdirSync(packageFolder, { recursive: true });
  const folder = join(targetFolder, WASM_TARGET, profile);
  // No more at once than there are cores, since they would only slow each other.
  const waiting = names.values();
  const finishInTurn = async () => {
    for (const name of waiting) await finish(name, folder, bindgen, isQuick ? [] : config["wasm-opt"]);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, finishInTurn));
}

/**
 * Puts a compiled module and its bindings in the package's folder. Work is redone only if the module has changed.
 * @param {string} name
 * @param {string} folder Where cargo left it.
 * @param {string} bindgen
 * @param {string[]} optimisations
 */
async function finish(name, folder, bindgen, optimisations) {
  const compiled = join(folder, `backstop_wasm_${name}.wasm`);
  const finished = join(folder, "finished");
  const stamp = join(finished, `${name}.stamp`);
  const module = join(finished, basename(moduleFile(name)));
  const digest = createHash("sha256").update(readFileSync(compiled)).update(JSON.stringify(config)).digest("hex");

  if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== digest) {
    rmSync(stamp, { force: true });
    await watch(bindgen, [compiled, "--target", config.target, "--out-dir", finished, "--out-name", name]);
    if (optimisations.length > 0) await watch("wasm-opt", [module, ...optimisations, "--output", module]);
    writeFileSync(stamp, digest);
  }
  for (const file of [`${name}.js`, `${name}.d.ts`, basename(module)]) {
    copyFileSync(join(finished, file), join(packageFolder, file));
  }
}

export function lintModules() {
  const { env, cargoArgs } = wasmCompiler(config.rustflags);
  // With the published build's profile, the macros and build scripts that it has compiled serve again.
  const what = ["--locked", "--profile", "wasm", "--target", WASM_TARGET, ...packagesOf(ALL_MODULES), ...cargoArgs];
  // Called by its own name, because cargo would look for it in rustup's folder before the PATH.
  run("cargo-clippy", ["clippy", ...what, "--", "-D", "warnings"], { env });
}
