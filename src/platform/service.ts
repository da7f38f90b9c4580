import type { Clock } from './base/clock.ts';
import type { Log } from './base/log.ts';
import type { RouteGroup } from './http/listener.ts';
import type { Scheduler } from './jobs/scheduler.ts';
import type { Store } from './store.ts';

/** What every service is opened with, besides its own ports. */
export interface ServiceOptions<Settings> {
  settings: Settings;
  dataFolder: string;
  clock: Clock;
  log: Log;

  /** Is told of the service's database, for those who watch or back up all of them. */
  onStore?(store: Store<unknown>): void;
}

/** The listeners, each named after whom it serves. */
export type Audience = 'portal' | 'public' | 'partner' | 'gateway' | 'internal';

export interface Service {
  routes: Partial<Record<Audience, RouteGroup[]>>;
  jobs: Scheduler;

  /** Closes its database. Stop its listeners and jobs first. */
  close(): Promise<void>;
}
