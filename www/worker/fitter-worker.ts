// The worker that fits and simulates.

import { initSync, type Job, Parts, present, presentChange, speak } from "#fitter";
import { type OnProgress, serve } from "./serve";

let parts: Parts | undefined;

function openParts(job: Job): number {
  parts?.free();
  parts = undefined;
  parts = new Parts(job);
  return parts.count();
}

function opened(): Parts {
  if (!parts) throw new Error("no job is open");
  return parts;
}

const calls = {
  present: (job: Job, progress: OnProgress) => present(job, false, progress),
  presentFirst: (job: Job, progress: OnProgress) => present(job, true, progress),
  presentChange: ({ job, snapshot }: { job: Job; snapshot: Uint8Array }) => presentChange(job, snapshot),
  openParts,
  doParts: (indices: number[]) => indices.map((index) => opened().part(index)),
  presentParts: (done: Uint8Array[], progress: OnProgress) => opened().present(done, progress),
  partsCsv: (done: Uint8Array[]) => opened().csv(done),
  partsTidy: (done: Uint8Array[]) => opened().tidy(done),
  bankData: (bank: string) => opened().bankData(bank),
};

export type FitterCalls = typeof calls;

serve({ initSync, speak }, calls);
