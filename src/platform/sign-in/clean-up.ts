import { before, hours } from '#protocol/lib/time.ts';
import { deleteUntil } from '../database/database.ts';
import type { Counts, Job } from '../jobs/scheduler.ts';
import { databaseOf, type Gate } from './gate.ts';
import { triesForgottenUntil } from './lock-out.ts';
import { LONGEST_SESSION } from './sessions.ts';

const SESSIONS = { table: 'sessions', key: 'lookup', column: 'created_at' } as const;
const INVITATIONS = { table: 'invitations', key: 'lookup', column: 'expires_at' } as const;
const TRIES = { table: 'sign_in_tries', key: 'lookup', column: 'last_at' } as const;

/** Deletes the sessions, invitations and counted tries that have lapsed, then the service's own. */
export function signInCleanUpJob(
  gate: Gate,
  name: string,
  cleanUpOwn: (signal: AbortSignal) => Promise<Counts>,
): Job {
  const db = databaseOf(gate);

  return {
    name,
    every: hours(1),
    async run(signal) {
      const now = gate.clock.now();

      return {
        sessions: await deleteUntil(db, signal, SESSIONS, before(now, LONGEST_SESSION)),
        invitations: await deleteUntil(db, signal, INVITATIONS, now),
        tries: await deleteUntil(db, signal, TRIES, triesForgottenUntil(gate)),
        ...(await cleanUpOwn(signal)),
      };
    },
  };
}
