// The worker that fits and simulates.

import { Fit, initSync, type Job, Parts, present, presentChange, speak } from "#fitter";
import { isSameJob } from "../same-job";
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

export type FitStep = Parameters<Fit["present"]>[0];

let kept: { job: Job; fit: Fit } | undefined;

/** Each step takes up the fit that the last one left. */
function fitStep({ job, step }: { job: Job; step: FitStep }, progress: OnProgress) {
  if (!kept || !isSameJob(kept.job, job)) {
    kept?.fit.free();
    kept = undefined;
    kept = { job, fit: new Fit(job, progress) };
  }
  return kept.fit.present(step, progress);
}

const calls = {
  present: (job: Job, progress: OnProgress) => present(job, progress),
  fitStep,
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
