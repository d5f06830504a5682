// A checkout whose page, modules and program are timed.

import { join } from "node:path";
import { programIn, root, targetFolder } from "../lib/shell.mjs";
import { packageFolder } from "../lib/wasm.mjs";

/** @typedef {{ browser: import("playwright-core").Browser, site: string, modules: string, program: string, entry: string }} Build */

/** @type {(browser: Build["browser"]) => Build} */
export const thisBuild = (browser) => ({
  browser,
  site: join(root, "dist"),
  modules: packageFolder,
  entry: join(root, "js", "index.mjs"),
  program: programIn(targetFolder, "release"),
});

/** @type {(browser: Build["browser"], checkout: string) => Build} */
export const otherBuild = (browser, checkout) => ({
  browser,
  site: join(checkout, "dist"),
  modules: join(checkout, "pkg"),
  entry: join(checkout, "js", "index.mjs"),
  program: programIn(checkout, "target", "release"),
});
