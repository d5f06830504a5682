// A worker's whole life: start the core, then answer one call at a time.

import { initSync } from "#core";
import { isProblem } from "../problem";
import { calls, type OnProgress } from "./calls";
import type { Reply, Request } from "./messages";

const reply = (message: Reply) => self.postMessage(message);

self.onmessage = async ({ data: request }: MessageEvent<Request>) => {
  try {
    if ("module" in request) return void initSync(request);
    const call = calls[request.name] as (input: unknown, progress: OnProgress) => unknown;
    reply({
      type: "done",
      output: await call(request.input, (fraction, stage) => reply({ type: "progress", fraction, stage })),
    });
  } catch (error) {
    // Anything but a refusal may have left the core's memory in disorder.
    reply(isProblem(error) ? { type: "refused", problem: error } : { type: "crashed", detail: String(error) });
  }
};
