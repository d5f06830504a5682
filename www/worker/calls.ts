// What a worker can be asked to do. The bridge takes its types from here.

import { type Job, present, readFile } from "#core";

export type OnProgress = (fraction: number, stage: string) => void;

export const calls = {
  present: (job: Job, progress: OnProgress) => present(job, progress),
  read: async (file: File) => readFile(file.name, new Uint8Array(await file.arrayBuffer())),
};
