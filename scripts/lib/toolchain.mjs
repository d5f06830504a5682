// Finds the compiler that can build WebAssembly, the tools around it, and the browsers.

import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { capture, executable, findProgram, root, stop, targetFolder, watch } from "./shell.mjs";

export const WASM_TARGET = "wasm32-unknown-unknown";

/** Debian's Rust comes with the standard library's source, from which cargo can build the wasm target. */
export const DEBIAN_RUST_PACKAGES = ["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy"];

export function hasWasmTarget() {
  const folder = capture("rustc", ["--print", "target-libdir", "--target", WASM_TARGET]);
  return folder !== undefined && existsSync(folder);
}

export function hasDebianRust() {
  const sysroot = capture("/usr/bin/rustc", ["--print", "sysroot"]);
  return (
    sysroot !== undefined &&
    existsSync(join(sysroot, "lib/rustlib/src/rust/library")) &&
    existsSync("/usr/bin/cargo-clippy")
  );
}

/**
 * A program that writes the modules' bindings, whose version must be the library's. If no such wasm-bindgen is on the
 * PATH, the smaller one in scripts/bindgen is built into the user's cache, where every checkout finds it.
 */
export async function provideBindgen() {
  const lock = readFileSync(join(root, "Cargo.lock"), "utf8");
  const version = /name = "wasm-bindgen"\r?\nversion = "(.+)"/.exec(lock)?.[1] ?? "";
  if (capture("wasm-bindgen", ["--version"])?.split(" ")[1] === version) return "wasm-bindgen";

  const source = join(root, "scripts", "bindgen");
  const files = ["Cargo.toml", "main.rs"].map((name) => readFileSync(join(source, name), "utf8")).join("");
  if (!files.includes(`"=${version}"`)) stop(`Set the version in scripts/bindgen to wasm-bindgen's, ${version}.`);

  const cache = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "backstop");
  const folder = join(cache, `bindgen-${createHash("sha256").update(files).digest("hex").slice(0, 10)}`);
  const program = join(folder, "bin", executable("bindgen"));
  if (!existsSync(program)) {
    const where = ["--path", source, "--root", folder, "--target-dir", join(targetFolder, "bindgen")];
    await watch("cargo", ["install", "--quiet", "--locked", "--debug", "--example", "bindgen", ...where]);
  }
  return program;
}

/**
 * The environment and extra cargo arguments that compile for WebAssembly.
 * @param {string[]} rustflags
 * @returns {{ env: Record<string, string>, cargoArgs: string[] }}
 */
export function wasmCompiler(rustflags) {
  const cargoHome = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
  // Panic messages hold source paths, and the builder's own should not be published.
  const flags = [...rustflags, `--remap-path-prefix=${join(cargoHome, "registry", "src")}=crates`];
  const env = { CARGO_ENCODED_RUSTFLAGS: flags.join("\x1f") };
  if (hasWasmTarget()) return { env, cargoArgs: [] };

  // Debian ships no wasm linker, but rustup's toolchain has one.
  const linker = join(capture("rustc", ["--print", "target-libdir"]) ?? "", "..", "bin", "rust-lld");
  return {
    env: {
      ...env,
      PATH: ["/usr/bin", process.env.PATH].join(delimiter),
      RUSTC: "/usr/bin/rustc",
      RUSTC_BOOTSTRAP: "1",
      ...(existsSync(linker) && { CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: linker }),
    },
    cargoArgs: ["-Zbuild-std=std,panic_abort"],
  };
}

export function findChromium() {
  const installed = [
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    join(process.env.ProgramFiles ?? "", "Google", "Chrome", "Application", "chrome.exe"),
  ];
  // The shell is the same engine with no toolbars, which a whole browser draws anew for each test, even unseen.
  const onPath =
    findProgram(["chromium-headless-shell"]) ??
    findProgram(["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"]);
  return process.env.BACKSTOP_CHROMIUM ?? onPath ?? installed.find(existsSync);
}

export function findFirefox() {
  return process.env.BACKSTOP_FIREFOX ?? findProgram(["firefox-esr", "firefox"]);
}
