import type { FederationClient } from '#client/federation/client.ts';
import type { Clock } from '#platform/base/clock.ts';
import type { Log } from '#platform/base/log.ts';
import type { Store } from '#platform/store.ts';
import type { Border } from '../stored/border.ts';
import type { FederationSettings } from './settings.ts';

export type TaskName = 'upload' | 'download' | 'subscription';

export interface FederationTables {
  tasks: {
    name: TaskName;
    due_at: number;
    succeeded_at: number | null;
    last_failure: string | null;
  };

  /** Every batch up to `place` in this gateway's chain is stored, or is among the open ones. */
  cursors: { gateway: string; place: number };

  /** Batches to fetch outside the walk: announced ones, and refused ones for another try. */
  open_batches: { place: number; due_at: number; refusals: number; reason: string | null };
}

export interface Federation extends Store<FederationTables> {
  clock: Clock;
  log: Log;
  settings: FederationSettings;
  border: Border;

  /** Keys are exchanged only with a gateway of the same kind (C14). */
  training: boolean;
}

/** One run of a task, with a connection of its own. */
export interface Run extends Federation {
  gateway: FederationClient;
  signal: AbortSignal;
}
