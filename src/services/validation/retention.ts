import { deleteUntil } from '#platform/database/database.ts';
import type { Counts, Job } from '#platform/jobs/scheduler.ts';
import { minutes } from '#protocol/lib/time.ts';
import type { Validation } from './context.ts';

export function retentionJob({ db, clock }: Validation): Job {
  return {
    name: 'validation-retention',
    every: minutes(15),

    async run(signal) {
      const counts: Counts = {};

      for (const table of ['checks', 'used_tokens'] as const) {
        const rows = { table, key: 'lookup', column: 'expires_at' } as const;
        counts[table] = await deleteUntil(db, signal, rows, clock.now());
      }

      return counts;
    },
  };
}
