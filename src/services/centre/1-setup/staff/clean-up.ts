import { deleteUntil } from '#platform/database/database.ts';
import type { Job } from '#platform/jobs/scheduler.ts';
import { signInCleanUpJob } from '#platform/sign-in/clean-up.ts';
import type { Centre } from '../../0-ground/context.ts';

const RESETS = { table: 'password_resets', key: 'lookup', column: 'expires_at' } as const;

export function staffCleanUpJob(centre: Centre): Job {
  return signInCleanUpJob(centre, 'sign-in-clean-up', async (signal) => ({
    resets: await deleteUntil(centre.db, signal, RESETS, centre.clock.now()),
  }));
}
