// Finds the compiler that can build WebAssembly, the tools around it, and the browsers.

import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { capture, findProgram, root, watch } from "./shell.mjs";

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
 * The wasm-bindgen program, whose version must be the library's. If none such is on the PATH, it is built into the
 * user's cache, where it clashes with no other.
 */
export async function provideBindgen() {
  const lock = readFileSync(join(root, "Cargo.lock"), "utf8");
  const version = /name = "wasm-bindgen"\r?\nversion = "(.+)"/.exec(lock)?.[1] ?? "";
  const folder = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "backstop", `wasm-bindgen-${version}`);
  const own = join(folder, "bin", "wasm-bindgen");
  const found = ["wasm-bindgen", own].find((program) => capture(program, ["--version"])?.split(" ")[1] === version);
  if (found) return found;

  // Every build waits for these two crates' work. The rest of the program is not worth the time to optimise.
  const profile = [
    "debug=false",
    "debug-assertions=false",
    "package.walrus.opt-level=1",
    "package.wasmparser.opt-level=1",
  ];
  const settings = profile.flatMap((setting) => ["--config", `profile.dev.${setting}`]);
  // Its own lock file does not build.
  const wanted = ["wasm-bindgen-cli", "--version", version, "--bin", "wasm-bindgen"];
  await watch("cargo", ["install", "--quiet", ...wanted, "--debug", "--root", folder, ...settings]);
  return own;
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
