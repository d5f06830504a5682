// Installs each package outside the checkout, as a user would, and has it fit the same bank.

import assert from "node:assert/strict";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { launchChromium } from "./lib/browser.mjs";
import { serve } from "./lib/server.mjs";
import { capture, programIn, root, run, targetFolder } from "./lib/shell.mjs";
import { skip } from "./lib/tally.mjs";
import { PUBLISHED_FOLDERS } from "./lib/wasm.mjs";

const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
// Everything is installed, and the npm package also built, under a path with spaces and Chinese characters.
const outside = mkdtempSync(join(tmpdir(), "backstop 存款 保险 "));
process.on("exit", () => rmSync(outside, { recursive: true, force: true }));

const bank = join(outside, "bank.csv");
writeFileSync(bank, JSON.parse(readFileSync(join(root, "tests", "fixtures", "scenario-v1.json"), "utf8")).data);
const DEBT = "100000";
const CRATES = ["foundation", "engine", "import", "presentation", "scenario"].map((part) => `backstop-${part}`);
// The libraries that the tests were built with serve again. Backstop's own crates are compiled from each package.
const cargo = { cwd: outside, env: { CARGO_TARGET_DIR: join(outside, "target"), CARGO_BUILD_BUILD_DIR: targetFolder } };
const UNOPTIMISED = CRATES.flatMap((name) => ["--config", `profile.dev.package.${name}.opt-level=0`]);

/** @param {"site" | "one file"} form */
async function fromPage(form) {
  cpSync(join(root, "dist"), join(outside, "site"), { recursive: true });
  const [server, browser] = await Promise.all([
    serve(join(outside, "site"), { prefix: "/research/backstop/" }),
    launchChromium(),
  ]);
  try {
    const page = await browser.newPage();
    const address = form === "site" ? server.url : pathToFileURL(join(outside, "site", "backstop.html")).href;
    await page.goto(`${address}#task=fit&debt=${DEBT}&rate=0.02`);
    await page.locator("nav a").first().waitFor();
    await page.getByTestId("file-input").setInputFiles(bank);
    return `${await page.getByTestId("premium-bp").textContent()} bp`;
  } finally {
    await browser.close();
    server.close();
  }
}

function packTarball() {
  run("npm", ["pack", "--ignore-scripts", "--silent", "--pack-destination", outside]);
  return join(outside, `backstop-${version}.tgz`);
}

/** @param {string} source What `npm install` is given. */
function fromNpm(source) {
  const cwd = mkdtempSync(join(outside, "node "));
  writeFileSync(join(cwd, "package.json"), '{ "private": true, "type": "module" }');
  // npm builds a package from git in its cache.
  const env = { CARGO_TARGET_DIR: cargo.env.CARGO_TARGET_DIR, npm_config_cache: join(outside, "npm cache") };
  run("npm", ["install", "--no-audit", "--no-fund", source], { cwd, env });
  const examples = ["fit.mjs", "arrays.mjs"];
  for (const name of examples) cpSync(join(root, "examples", name), join(cwd, name));
  const typeRoots = ["--typeRoots", join(root, "node_modules", "@types"), "--types", "node"];
  run("tsc", ["--noEmit", "--strict", "--checkJs", "--module", "nodenext", ...typeRoots, ...examples], { cwd });
  assert.match(capture(process.execPath, ["arrays.mjs"], { cwd }) ?? "", /^[\d.]+ bp\s+[\d.]+ bp$/);
  return capture(process.execPath, ["fit.mjs", bank, DEBT], { cwd });
}

/** @param {string[]} source Where `cargo install` gets the crate from. */
function fromInstalled(source) {
  const options = ["--quiet", "--locked", "--debug", "--force", "--root", outside, ...UNOPTIMISED];
  run("cargo", ["install", ...options, ...source], cargo);
  const json = capture(programIn(outside, "bin"), ["fit", bank, "--debt", DEBT, "--rate", "2%", "--json"], {
    cwd: outside,
  });
  return `${JSON.parse(json ?? "{}").premium_bp?.toFixed(2)} bp`;
}

/** Unpacks every crate's package, and returns the main one's folder. There the others stand in for the registry. */
function unpackCrate() {
  const names = ["backstop", ...CRATES];
  const packages = names.flatMap((name) => ["--package", name]);
  run("cargo", ["package", "--quiet", "--locked", "--no-verify", "--allow-dirty", ...packages], { env: cargo.env });
  for (const name of names) {
    // GNU tar would take a Windows drive for a host, so it is given no path.
    cpSync(join(cargo.env.CARGO_TARGET_DIR, "package", `${name}-${version}.crate`), join(outside, "crate.tgz"));
    run("tar", ["-xzf", "crate.tgz"], { cwd: outside });
  }
  const main = join(outside, `backstop-${version}`);
  const patches = CRATES.map((name) => `${name}.path = "../${name}-${version}"\n`);
  mkdirSync(join(main, ".cargo"));
  writeFileSync(join(main, ".cargo", "config.toml"), `[patch.crates-io]\n${patches.join("")}`);
  run("cargo", ["update", "--quiet", "--offline", "--workspace"], { cwd: main });
  return main;
}

/** Copies the published build's folders, since another checkout would overwrite this one's crates in them. */
function lendLibraries() {
  for (const folder of PUBLISHED_FOLDERS) {
    const copy = join(cargo.env.CARGO_TARGET_DIR, folder);
    cpSync(join(targetFolder, folder), copy, { recursive: true, preserveTimestamps: true });
    if (capture("git", ["status", "--porcelain"]) === "") keepOwnCrates(copy);
  }
}

/**
 * Cargo goes by the dates of files, and would compile a new clone of the same commit all over again. A later date on a
 * crate's list of sources stops that, unless the clone lacks one of them. The package's own module is left to be compiled.
 * @param {string} folder
 */
function keepOwnCrates(folder) {
  const tomorrow = new Date(Date.now() + 86_400_000);
  const fingerprints = join(folder, ".fingerprint");
  for (const path of readdirSync(fingerprints, { recursive: true, encoding: "utf8" })) {
    const isKept = /^backstop-(?!wasm-api-)/.test(path) && basename(path).startsWith("dep-");
    if (isKept) utimesSync(join(fingerprints, path), tomorrow, tomorrow);
  }
}

const expected = await fromPage("site");
assert.match(expected, /^\d+\.\d\d bp$/);

/**
 * @param {string} name
 * @param {string | undefined} answer
 */
function check(name, answer) {
  assert.equal(answer, expected, name);
  console.log(`passed: ${name} gives ${answer}`);
}

check("the site", expected);
check("the one file", await fromPage("one file"));
check("the npm package from a tarball", fromNpm(packTarball()));
const crate = unpackCrate();
check("the crate's program", fromInstalled(["--path", crate, "--bin", "backstop", "--example", "fit"]));
check("the crate's example", capture(join(outside, "bin", "fit"), [bank, DEBT]));
if (existsSync(join(root, ".git"))) {
  check("the crate from git", fromInstalled(["--git", pathToFileURL(root).href]));
  lendLibraries();
  check("the npm package from git", fromNpm(`git+${pathToFileURL(root).href}`));
} else for (const name of ["the crate", "the npm package"]) skip(`${name} from git, as this is not a git checkout`);
