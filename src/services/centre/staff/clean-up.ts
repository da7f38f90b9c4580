import { deleteUntil } from '../../../platform/database/database.ts';
import type { Job } from '../../../platform/jobs/scheduler.ts';
import { before, hours } from '../../../protocol/time.ts';
import type { Centre } from '../context.ts';
import { triesForgottenUntil } from './lock-out.ts';
import { LONGEST_SESSION } from './sessions.ts';

/** Deletes the sessions, invitations and counted tries that have lapsed. */
export function signInCleanUpJob(centre: Centre): Job {
  const { db, clock } = centre;
  const key = 'lookup';

  return {
    name: 'sign-in-clean-up',
    every: hours(1),
    run: async (signal) => ({
      sessions: await deleteUntil(
        db,
        signal,
        { table: 'sessions', key, column: 'created_at' },
        before(clock.now(), LONGEST_SESSION),
      ),
      invitations: await deleteUntil(
        db,
        signal,
        { table: 'invitations', key, column: 'expires_at' },
        clock.now(),
      ),
      tries: await deleteUntil(
        db,
        signal,
        { table: 'sign_in_tries', key, column: 'last_at' },
        triesForgottenUntil(centre),
      ),
    }),
  };
}
