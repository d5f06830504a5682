// Writes dist/: the static site, and the whole product as the one file backstop.html.
// With --quick, it is a build to work with and not to publish: larger, and without the npm package.

import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { renderMethods } from "./lib/methods.mjs";
import { root } from "./lib/shell.mjs";
import { writeInputTypes } from "./lib/typed.mjs";
import { ALL_MODULES, buildModules, moduleFile, PAGE_MODULES, packageFolder } from "./lib/wasm.mjs";

const isQuick = process.argv.includes("--quick");
const dist = join(root, "dist");
const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** @param {string} name */
const bindings = (name) => join(packageFolder, `${name}.js`);

/**
 * @param {string} entry
 * @param {Record<string, unknown>} constants
 * @param {import("esbuild").BuildOptions} options
 */
function bundle(entry, constants = {}, { alias, ...options } = {}) {
  // The bindings name their own URL only as a default that the page never uses.
  const values = Object.entries({ ...constants, "import.meta.url": "" });
  const { outputFiles } = buildSync({
    entryPoints: [join(root, "www", entry)],
    ...options,
    alias: { ...Object.fromEntries(PAGE_MODULES.map((name) => [`#${name}`, bindings(name)])), ...alias },
    charset: "utf8",
    define: Object.fromEntries(values.map(([name, value]) => [name, JSON.stringify(value)])),
    bundle: true,
    minify: true,
    write: false,
    target: ["chrome110", "firefox115", "safari16.4"],
  });
  return outputFiles[0]?.text ?? "";
}

/** @param {string | Buffer} contents */
const sha256 = (contents) => createHash("sha256").update(contents).digest();

/**
 * @param {string} name
 * @param {string | Buffer} contents
 */
function write(name, contents) {
  writeFileSync(join(dist, name), contents);
  if (isQuick) return name;
  const kilobytes = [Buffer.byteLength(contents), gzipSync(contents).length].map((bytes) => Math.round(bytes / 1000));
  console.log(`dist/${name}: ${kilobytes[0]} kB, ${kilobytes[1]} kB gzipped`);
  return name;
}

/**
 * Writes a file under a name that changes with its contents, so that no cache can mix two releases.
 * @param {string} stem
 * @param {string} extension
 * @param {string | Buffer} contents
 */
const asset = (stem, extension, contents) =>
  write(`${stem}-${sha256(contents).toString("hex").slice(0, 10)}.${extension}`, contents);

/** @param {{ sources: string, head: string, scripts: string }} parts */
function page({ sources, head, scripts }) {
  const policy = `default-src 'none'; ${sources}; img-src data: blob:; base-uri 'none'; form-action 'none'`;
  /** @type {Record<string, string>} */
  const slots = {
    head: `<meta http-equiv="Content-Security-Policy" content="${policy}">\n${head}`,
    methods,
    scripts,
    version,
  };
  return readFileSync(join(root, "index.html"), "utf8").replace(/<!-- (\w+) -->/g, (_, slot) => slots[slot] ?? "");
}

await buildModules(isQuick ? PAGE_MODULES : ALL_MODULES, { isQuick });
if (!isQuick) await writeInputTypes();
const modules = PAGE_MODULES.map((name) => ({ name, bytes: readFileSync(moduleFile(name)) }));
const methods = renderMethods("methods.md");
const styles = bundle("styles/index.css");
const constants = {
  FITTER_WORKER: bundle("worker/fitter-worker.ts"),
  READER_WORKER: bundle("worker/reader-worker.ts"),
  RELEASE_VERSION: version,
};
const catalogue = join(root, "src", "presentation", "src", "chinese");
const CATALOGUE = readdirSync(catalogue)
  .map((name) => readFileSync(join(catalogue, name), "utf8"))
  .join("");
/** What the page loads only when it is needed. */
const extras = Object.entries({ chinese: { CATALOGUE, METHODS: renderMethods("zh/methods.md") }, workbook: {} }).map(
  ([name, values]) => ({ name, code: bundle(`extras/${name}.ts`, values, { globalName: `backstop.${name}` }) }),
);

rmSync(dist, { recursive: true, force: true });
mkdirSync(dist);

write(
  "index.html",
  page({
    sources: "script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; connect-src 'self'; worker-src 'self' blob:",
    head: `<link rel="stylesheet" href="${asset("styles", "css", styles)}">`,
    scripts: [
      ...modules.map(
        ({ name, bytes }) =>
          `<script id="${name}" type="application/wasm" data-url="${asset(name, "wasm", bytes)}"></script>`,
      ),
      ...extras.map(
        ({ name, code }) => `<script id="${name}" type="text/plain" data-url="${asset(name, "js", code)}"></script>`,
      ),
      `<script src="${asset("page", "js", bundle("main.ts", constants))}"></script>`,
    ].join("\n"),
  }),
);

/** @param {string} contents */
const allowed = (contents) => `'sha256-${sha256(contents).toString("base64")}'`;
// The fitter holds the core too, so here it stands in for it.
const script = bundle("main.ts", constants, { alias: { "#core": bindings("fitter") } });
const packed = modules.filter(({ name }) => name !== "core");
write(
  "backstop.html",
  page({
    sources: `script-src ${[script, ...extras.map(({ code }) => code)].map(allowed).join(" ")} 'wasm-unsafe-eval'; style-src ${allowed(styles)}; worker-src blob:`,
    head: `<style>${styles}</style>`,
    scripts: [
      ...packed.map(
        ({ name, bytes }) =>
          `<script id="${name}" type="application/wasm">${gzipSync(bytes, { level: isQuick ? 1 : 9 }).toString("base64")}</script>`,
      ),
      ...extras.map(({ name, code }) => `<script id="${name}" type="text/plain">${code}</script>`),
      `<script>${script}</script>`,
    ].join("\n"),
  }),
);

// Each file is pinned by its hash, so a release that changes during the download is never half cached.
const site = readdirSync(dist).map((name) => ({
  name,
  // Both hold the Chinese text, which an English visitor should not have to download.
  extra: name === "backstop.html" ? "one-file" : name.startsWith("chinese-") ? "chinese" : undefined,
  integrity: `sha256-${sha256(readFileSync(join(dist, name))).toString("base64")}`,
}));
write(
  "service-worker.js",
  bundle("offline/service-worker.ts", {
    SITE: site,
    RELEASE: sha256(JSON.stringify(site)).toString("hex").slice(0, 12),
  }),
);
