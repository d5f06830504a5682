// What passes between the page and a worker.

import type { Problem } from "#core";
import type { calls } from "./calls";

export type Name = keyof typeof calls;
export type Input<N extends Name> = Parameters<(typeof calls)[N]>[0];
export type Output<N extends Name> = Awaited<ReturnType<(typeof calls)[N]>>;

export type Request = { module: WebAssembly.Module } | { name: Name; input: unknown };

export type Reply =
  | { type: "progress"; fraction: number; stage: string }
  | { type: "done"; output: unknown }
  | { type: "refused"; problem: Problem }
  | { type: "crashed"; detail: string };
