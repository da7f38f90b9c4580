import { deleteUntil } from '#platform/database/database.ts';
import type { Counts, Job } from '#platform/jobs/scheduler.ts';
import { before, days, hours } from '#protocol/lib/time.ts';
import type { Verification } from './context.ts';

const TABLES = ['registrations', 'tans', 'tele_tans', 'registered_keys'] as const;

/** What was created up to this moment counts as gone. */
export function deletedUntil({ clock, settings }: Verification): Date {
  return before(clock.now(), days(settings.deleteAfterDays));
}

/** Deletes all verification data after its period, which frees the keys again (S6). */
export function retentionJob(verification: Verification): Job {
  return {
    name: 'verification-retention',
    every: hours(1),

    async run(signal) {
      const until = deletedUntil(verification);
      const counts: Counts = {};

      for (const table of TABLES) {
        const rows = { table, key: 'lookup', column: 'created_at' } as const;
        counts[table] = await deleteUntil(verification.db, signal, rows, until);
      }

      return counts;
    },
  };
}
