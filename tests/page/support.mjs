// Loads the page's TypeScript into Node, for the tests that need no browser.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { root } from "../../scripts/lib/shell.mjs";

export const www = join(root, "www");

/** The exports of some modules of www/. It fails if they touch the DOM as they load. */
export function load(...paths) {
  const contents = paths.map((path) => `export * from "./${path}";`).join("\n");
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: www },
    alias: { "#reader": pathToFileURL(join(root, "pkg", "reader.js")).href },
    external: ["file:*"],
    bundle: true,
    format: "esm",
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
