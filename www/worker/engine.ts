// The page's typed bridge to one worker, which it starts, stops and restarts as needed.

import type { OnProgress } from "./calls";
import type { Input, Name, Output, Reply, Request } from "./messages";

/** The worker's bundled script. A page opened from disk cannot load a worker by URL. */
declare const WORKER_SOURCE: string;

const workerUrl = URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));

/** What a call is rejected with when it is cancelled. */
export class Cancelled extends Error {}

export class Engine {
  private worker: Worker | undefined;
  private reject: ((reason: unknown) => void) | undefined;

  constructor(private readonly module: WebAssembly.Module) {}

  get isBusy(): boolean {
    return this.reject !== undefined;
  }

  /** Cancels any call that is still running. */
  call<N extends Name>(name: N, input: Input<N>, onProgress?: OnProgress): Promise<Output<N>> {
    this.cancel();
    return new Promise((resolve, reject) => {
      const worker = this.worker ?? this.start();
      this.reject = reject;
      worker.onerror = (event) => this.stop(new Error(`the worker crashed: ${event.message || "no reason given"}`));
      worker.onmessageerror = () => this.stop(new Error("the worker's answer could not be read"));
      worker.onmessage = ({ data: reply }: MessageEvent<Reply>) => {
        if (reply.type === "progress") return onProgress?.(reply.fraction, reply.stage);
        if (reply.type === "crashed") return this.stop(new Error(`the worker crashed: ${reply.detail}`));
        this.reject = undefined;
        if (reply.type === "done") resolve(reply.output as Output<N>);
        else reject(reply.problem);
      };
      worker.postMessage({ name, input } satisfies Request);
    });
  }

  /** A call into WebAssembly cannot be interrupted, so this ends the worker. The next call starts another. */
  cancel(): void {
    if (this.isBusy) this.stop();
  }

  /** Ends the worker, busy or not, which also frees its memory. */
  stop(reason: Error = new Cancelled()): void {
    if (this.worker) this.worker.onmessage = null;
    this.worker?.terminate();
    this.reject?.(reason);
    this.worker = this.reject = undefined;
  }

  private start(): Worker {
    this.worker = new Worker(workerUrl);
    this.worker.postMessage({ module: this.module } satisfies Request);
    return this.worker;
  }
}
