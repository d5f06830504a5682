// Whether two jobs of one task would give the same answer.

import type { Job } from "#core";

export const isSameJob = (one: Job, other: Job): boolean =>
  one.data === other.data && JSON.stringify(one.settings) === JSON.stringify(other.settings);
