import { deleteUntil } from '#platform/database/database.ts';
import type { Counts, Job } from '#platform/jobs/scheduler.ts';
import { before, days, hours } from '#protocol/lib/time.ts';
import type { Warnings } from '../ground/context.ts';

/** What arrived up to this moment counts as gone. */
export function deletedUntil({ clock, settings }: Warnings): Date {
  return before(clock.now(), days(settings.deleteAfterDays));
}

/** Deletes keys and check-ins after their period (S6). Publishing removes their packages. */
export function retentionJob(warnings: Warnings): Job {
  const { db, clock } = warnings;

  return {
    name: 'warnings-retention',
    every: hours(1),

    async run(signal) {
      const counts: Counts = {};

      for (const table of ['exposure_keys', 'check_in_reports'] as const) {
        const rows = { table, key: 'lookup', column: 'arrived_at' } as const;
        counts[table] = await deleteUntil(db, signal, rows, deletedUntil(warnings));
      }

      for (const table of ['outgoing_keys', 'spent_tans'] as const) {
        const rows = { table, key: 'lookup', column: 'expires_at' } as const;
        counts[table] = await deleteUntil(db, signal, rows, clock.now());
      }

      return counts;
    },
  };
}
