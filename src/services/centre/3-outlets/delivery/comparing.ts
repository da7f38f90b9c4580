import { sql } from 'kysely';
import { before, days, type Milliseconds } from '#protocol/lib/time.ts';
import type { Centre } from '../../0-ground/context.ts';
import type { Asker } from './asking.ts';
import { isRestored } from './epochs.ts';
import type { Errand } from './errands.ts';
import { type Code, codeOf } from './queue.ts';
import { reconcile } from './reconciling.ts';

const BATCH = 500;

/** Covers a nightly backup that was put back by other means than ours. */
const AFTER_ANY_START = days(2);

/**
 * Compares the codes of earlier epochs with the result server. After a restore that is all that it
 * may still hold. After any other start it is the newest, and only where receipts make that cheap.
 */
export function comparisonErrand(centre: Centre, asker: Asker): Errand {
  const { db, clock, operator, epoch } = centre;
  let isStartChecked = false;

  async function uncompared(span: Milliseconds): Promise<Code[]> {
    const rows = await db.read
      .selectFrom('organisations')
      .innerJoin('tests', 'organisation_id', 'organisations.id')
      .leftJoin('codes', 'test_id', 'tests.id')
      .select(['tests.id', 'organisation_id', 'kind', 'link'])
      .where('sampled_at', '>', before(clock.now(), span).getTime())
      .where('link', 'is not', null)
      .where(sql<number>`coalesce(epoch, 0)`, '<', epoch)
      .limit(BATCH)
      .execute();

    return rows.flatMap((row) => codeOf(centre, row) ?? []);
  }

  return {
    name: 'comparisons',
    isDue: async () => !isStartChecked || isRestored(db.read),

    async run(server, signal) {
      const isThorough = await isRestored(db.read);
      if (isStartChecked && !isThorough) return 0;

      const codes = await uncompared(isThorough ? days(operator.resultDays) : AFTER_ANY_START);
      const sightings = codes.length > 0 ? await asker.withReceipts(server, codes) : [];
      if (sightings) await reconcile(centre, sightings);

      for (const code of !sightings && isThorough ? codes : []) {
        if (signal.aborted) return 0;

        await reconcile(centre, [await asker.readBack(server, code)]);
      }

      if (codes.length < BATCH || !(sightings || isThorough)) {
        isStartChecked = true;
        if (isThorough)
          await db.write(({ tx }) => tx.updateTable('epochs').set({ is_restored: 0 }).execute());
      }

      return codes.length;
    },
  };
}
