import type { Scheduler } from './scheduler.ts';

/** For a service without background work, which then needs no database for leases. */
export const NO_JOBS: Scheduler = {
  start() {},
  wake() {},
  runAll: async () => [],
  stop: async () => undefined,
};
