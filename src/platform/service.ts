import type { Clock } from './clock.ts';
import type { Scheduler } from './jobs/scheduler.ts';
import type { Log } from './log.ts';

/** What every service is opened with, besides its own ports. */
export interface ServiceOptions<Settings> {
  settings: Settings;
  dataFolder: string;
  clock: Clock;
  log: Log;
}

/** What every service offers, besides its own routes. */
export interface Service {
  jobs: Scheduler;

  /** Closes its database. Stop its listeners and jobs first. */
  close(): Promise<void>;
}
