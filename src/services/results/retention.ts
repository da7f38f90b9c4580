import { sweep } from '#platform/database/database.ts';
import type { Job } from '#platform/jobs/scheduler.ts';
import { before, days, hours } from '#protocol/lib/time.ts';
import type { Results } from './context.ts';

/** Results first uploaded up to this moment count as redeemed. */
export function redeemedUntil({ clock, settings }: Results): Date {
  return before(clock.now(), days(settings.redeemAfterDays));
}

/** Overwrites old results with "redeemed", and later deletes the stubs (S6). */
export function retentionJob(results: Results): Job {
  return {
    name: 'results-retention',
    every: hours(1),
    run: async (signal) => ({
      redeemed: await redeemOld(results, signal),
      deleted: await deleteOldStubs(results, signal),
    }),
  };
}

function redeemOld(results: Results, signal: AbortSignal): Promise<number> {
  const until = redeemedUntil(results).getTime();

  return sweep(results.db, signal, async (tx, limit) => {
    const old = tx
      .selectFrom('results')
      .select('lookup')
      .where('sealed', 'is not', null)
      .where('created_at', '<=', until)
      .orderBy('created_at')
      .limit(limit);

    const update = tx.updateTable('results').set({ sealed: null }).where('lookup', 'in', old);
    return Number((await update.executeTakeFirst()).numUpdatedRows);
  });
}

function deleteOldStubs({ db, clock, settings }: Results, signal: AbortSignal): Promise<number> {
  const until = before(clock.now(), days(settings.deleteAfterDays)).getTime();

  return sweep(db, signal, async (tx, limit) => {
    const old = tx
      .selectFrom('results')
      .select('lookup')
      .where('sealed', 'is', null)
      .where('created_at', '<=', until)
      .orderBy('created_at')
      .limit(limit);

    const deletion = tx.deleteFrom('results').where('lookup', 'in', old);
    return Number((await deletion.executeTakeFirst()).numDeletedRows);
  });
}
