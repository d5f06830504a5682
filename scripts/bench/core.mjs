// Times the shipped WebAssembly module in a Chromium worker.

import { serve } from "../lib/server.mjs";

/** @typedef {import("./build.mjs").Build} Build */
/** @typedef {{ task: string, settings: Record<string, string>, data?: string }} Job */

/** Runs in the worker: the median milliseconds of a job once the code is warm, and the module's memory after it. */
const WORKER = `
self.onmessage = async ({ data: { url, job, runs } }) => {
  const api = await import(url + "api.js");
  const { memory } = await api.default();
  const time = () => {
    const began = performance.now();
    for (let run = 0; run < runs; run++) api.report(job, () => {});
    return (performance.now() - began) / runs;
  };
  const times = Array.from({ length: 12 }, time).slice(3).sort((a, b) => a - b);
  self.postMessage({ milliseconds: times[4], megabytes: memory.buffer.byteLength / 1e6 });
};`;

/**
 * @param {Build} build
 * @param {Job} job
 * @param {number} runs Enough to outlast the clock's coarse tick.
 * @returns {Promise<{ milliseconds: number, megabytes: number }>}
 */
export const timeInWorker = (build, job, runs) => askWorker(build, WORKER, { job, runs });

/**
 * What a worker made from `source` answers. Its message also has the `url` of the built modules.
 * @param {Build} build
 * @param {string} source
 * @param {object} message
 * @returns {Promise<any>}
 */
async function askWorker({ browser, modules }, source, message) {
  const [server, page] = await Promise.all([serve(modules), browser.newPage()]);
  await page.goto(`${server.url}api.js`);
  const answer = await page.evaluate(
    ({ source, ...message }) =>
      new Promise((resolve, reject) => {
        const worker = new Worker(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
        worker.onmessage = ({ data }) => resolve(data);
        worker.onerror = reject;
        worker.postMessage(message);
      }),
    { source, url: server.url, ...message },
  );
  await page.close();
  server.close();
  return answer;
}
