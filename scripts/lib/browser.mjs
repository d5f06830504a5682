// Starts Chromium for tests and benchmarks.

import { chromium } from "playwright-core";
import { stop } from "./shell.mjs";
import { findChromium } from "./toolchain.mjs";

/** @param {string[]} flags */
export function launchChromium(flags = []) {
  const executablePath = findChromium() ?? stop("Chromium is not on the PATH. Set BACKSTOP_CHROMIUM to the program.");
  return chromium.launch({ executablePath, args: ["--disable-quic", "--disable-gpu", ...flags] });
}
