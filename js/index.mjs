// Backstop for JavaScript, in Node or a browser. The types are in index.d.mts.

import startApi, { openFile, openLink, report, withArrays } from "../pkg/api.js";
import startReader, { Library } from "../pkg/reader.js";
import { asSeries, asSettings } from "./inputs.mjs";

/** @typedef {import("../pkg/api.js").Job} Job */
/** @typedef {import("../pkg/api.js").Problem} Problem */

export class BackstopError extends Error {
  /** @param {Problem} problem */
  constructor({ message, setting, code, fields }) {
    super(message);
    this.name = "BackstopError";
    this.setting = setting;
    this.code = code;
    this.fields = fields;
  }
}

/**
 * Starts a module on first use.
 * @param {(options: { module_or_path: URL | Uint8Array<ArrayBuffer> }) => Promise<unknown>} start
 * @param {URL} url
 */
function once(start, url) {
  /** @type {Promise<unknown> | undefined} */
  let started;
  // Node cannot fetch a file. The name is in a variable so that bundlers for browsers leave it alone.
  const files = "node:fs/promises";
  const load = async () =>
    start({ module_or_path: url.protocol === "file:" ? await (await import(files)).readFile(url) : url });
  return () => {
    started ??= load();
    return started;
  };
}

const loadApi = once(startApi, new URL("../pkg/api_bg.wasm", import.meta.url));
const loadReader = once(startReader, new URL("../pkg/reader_bg.wasm", import.meta.url));

/**
 * @param {import("./index.d.mts").DataFile[]} files
 * @returns {Promise<Pick<Job, "data">>}
 */
async function read(files) {
  await loadReader();
  const library = new Library();
  try {
    for (const [key, { name, contents }] of files.entries()) {
      library.load(
        String(key),
        name,
        typeof contents === "string" ? new TextEncoder().encode(contents) : contents,
        undefined,
        () => {},
      );
    }
    const preview = library.combine(files.map((_, key) => ({ key: String(key), corrections: {} })));
    const faulty = preview.files.find((file) => file.problem);
    if (faulty?.problem) throw { ...faulty.problem, message: `${faulty.name}: ${faulty.problem.message}` };
    return { data: library.tidy() };
  } finally {
    library.free();
  }
}

/**
 * @param {import("./index.d.mts").Scenario | string} scenario
 * @returns {Promise<Job>}
 */
async function asJob(scenario) {
  if (typeof scenario === "string") {
    const { job, problems } = scenario.trimStart().startsWith("{") ? openFile(scenario) : openLink(scenario);
    if (problems[0]) throw problems[0];
    return job;
  }
  const settings = Object.fromEntries(
    Object.entries(scenario.settings ?? {}).map(([name, value]) => [name, String(value)]),
  );
  return {
    task: scenario.task,
    settings,
    data: undefined,
    ...(scenario.files?.length && (await read(scenario.files))),
  };
}

/**
 * @param {() => Job | Promise<Job>} makeJob Called once the module has started.
 * @param {import("./index.d.mts").Options} options
 */
async function answer(makeJob, { onProgress = () => {} } = {}) {
  await loadApi();
  try {
    return JSON.parse(report(await makeJob(), onProgress));
  } catch (error) {
    throw error instanceof Error ? error : new BackstopError(/** @type {Problem} */ (error));
  }
}

/**
 * @param {import("./index.d.mts").Scenario | string} scenario
 * @param {import("./index.d.mts").Options} [options]
 */
export const run = (scenario, options) => answer(() => asJob(scenario), options);

/**
 * @param {import("./index.d.mts").PriceInputs} inputs
 * @param {import("./index.d.mts").Options} [options]
 */
export const price = (inputs, options) =>
  answer(() => ({ task: "price", settings: asSettings(inputs), data: undefined }), options);

/**
 * @param {import("./index.d.mts").FitInputs} inputs
 * @param {import("./index.d.mts").Options} [options]
 */
export const fit = (inputs, options) =>
  answer(() => {
    const { equity, dates, ...rest } = inputs;
    const job = { task: /** @type {const} */ ("fit"), settings: asSettings(rest), data: undefined };
    const days = dates && Array.from(dates, String);
    return withArrays(job, asSeries(equity) ?? new Float64Array(), days, asSeries(rest.debt), asSeries(rest.rate));
  }, options);
