// The page's typed bridge to one worker, which it starts, stops and restarts as needed.

import { compiled } from "../modules";
import { translation, words } from "../words";
import type { FitterCalls } from "./fitter-worker";
import type { ReaderCalls } from "./reader-calls";
import { WORKER_URLS } from "./scripts";
import type { Calls, OnProgress, Reply, Request } from "./serve";

export type FitterEngine = Engine<FitterCalls>;
export const fitterEngine = (): FitterEngine => new Engine("fitter");
export const readerEngine = () => new Engine<ReaderCalls>("reader");

/** What a call is rejected with when it is cancelled. */
export class Cancelled extends Error {}

interface Running {
  worker: Worker;
  /** Settles once the worker has been sent its module. */
  ready: Promise<void>;
}

class Engine<C extends Calls> {
  private running: Running | undefined;
  private reject: ((reason: unknown) => void) | undefined;

  constructor(private readonly name: keyof typeof WORKER_URLS) {}

  get isBusy(): boolean {
    return this.reject !== undefined;
  }

  /** Cancels any call that is still running. */
  call<N extends keyof C & string>(
    name: N,
    input: Parameters<C[N]>[0],
    onProgress?: OnProgress,
  ): Promise<Awaited<ReturnType<C[N]>>> {
    this.cancel();
    return new Promise((resolve, reject) => {
      const { worker, ready } = this.running ?? this.start();
      this.reject = reject;
      worker.onerror = (event) => this.stop(new Error(words.crashed({ detail: event.message })));
      worker.onmessageerror = () => this.stop(new Error(words.garbled));
      worker.onmessage = ({ data: reply }: MessageEvent<Reply>) => {
        if (reply.type === "progress") return onProgress?.(reply.fraction, reply.stage);
        if (reply.type === "crashed") return this.stop(new Error(words.crashed({ detail: reply.detail })));
        this.reject = undefined;
        if (reply.type === "done") resolve(reply.output as Awaited<ReturnType<C[N]>>);
        else reject(reply.problem);
      };
      ready
        .then(() => worker.postMessage({ name, input } satisfies Request))
        .catch((error) => this.running?.worker === worker && this.stop(error));
    });
  }

  /** A call into WebAssembly cannot be interrupted, so this ends the worker. The next call starts another. */
  cancel(): void {
    if (this.isBusy) this.stop();
  }

  /** Ends the worker, busy or not, which also frees its memory. */
  stop(reason: Error = new Cancelled()): void {
    if (this.running) this.running.worker.onmessage = this.running.worker.onerror = null;
    this.running?.worker.terminate();
    this.reject?.(reason);
    this.running = this.reject = undefined;
  }

  private start(): Running {
    const worker = new Worker(WORKER_URLS[this.name]);
    this.running = {
      worker,
      ready: compiled(this.name).then((module) =>
        worker.postMessage({ module, catalogue: translation?.catalogue } satisfies Request),
      ),
    };
    return this.running;
  }
}
