// Runs files of the browser's tests in turn in one process, so that they share a browser and its compiled modules.
// Several lanes can run side by side. They are given the same empty folder, in which each notes the files it takes.

import { mkdirSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { after, describe } from "node:test";
// Imported here, so that the browser outlasts the first file.
import "./tabs.mjs";

const [taken] = process.argv.slice(2);

const sizeOf = (name) => statSync(new URL(name, import.meta.url)).size;

/** The longest come first, so that the lanes end at about the same time. */
const names = readdirSync(new URL(".", import.meta.url))
  .filter((name) => name.endsWith(".test.mjs"))
  .sort((one, other) => sizeOf(other) - sizeOf(one));

/** Only one process can make a folder, and only that one is told its path. */
const take = (name) => mkdirSync(join(taken, name), { recursive: true }) !== undefined;

const run = (name) =>
  new Promise((done) =>
    describe(name, async () => {
      after(done);
      await import(`./${name}`);
    }),
  );

for (const name of names) {
  if (take(name)) await run(name);
}
