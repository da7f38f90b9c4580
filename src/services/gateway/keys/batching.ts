import { inChunks, type Queries } from '#platform/database/database.ts';
import type { Job } from '#platform/jobs/scheduler.ts';
import { MAX_BATCH_KEYS } from '#protocol/federation/keys.ts';
import { placeBeforeDay } from '#protocol/federation/tags.ts';
import { minutes } from '#protocol/lib/time.ts';
import type { Gateway, GatewayTables } from '../ground/context.ts';

/** Packs waiting uploads into download batches, in their order, and never splits one (G4). */
export function batchingJob(gateway: Gateway): Job {
  return {
    name: 'gateway-batching',
    every: minutes(gateway.settings.batchMinutes),

    async run(signal) {
      const counts = { batches: 0, keys: 0 };

      while (!signal.aborted) {
        const keys = await packBatch(gateway);
        if (keys === 0) break;

        counts.batches += 1;
        counts.keys += keys;
      }

      return counts;
    },
  };
}

/** The place of the chain's last batch, or 0. */
export async function lastPlace(db: Queries<GatewayTables>): Promise<number> {
  const { last } = await db
    .selectFrom('batches')
    .select(({ fn }) => fn.max<number | null>('place').as('last'))
    .executeTakeFirstOrThrow();

  return last ?? 0;
}

/** The place of the first batch after the given one. */
export async function placeAfter({ db }: Gateway, place: number): Promise<number | undefined> {
  const later = db.read.selectFrom('batches').select('place').where('place', '>', place);

  return (await later.orderBy('place').limit(1).executeTakeFirst())?.place;
}

function packBatch({ db, clock }: Gateway): Promise<number> {
  return db.write(async ({ tx, lock }) => {
    await lock('uploads');

    const waiting = await tx
      .selectFrom('uploads')
      .select(['id', 'amount'])
      .where('batch', 'is', null)
      .orderBy('position')
      .limit(MAX_BATCH_KEYS)
      .execute();

    const ids: string[] = [];
    let keys = 0;

    for (const { id, amount } of waiting) {
      if (keys + amount > MAX_BATCH_KEYS) break;

      ids.push(id);
      keys += amount;
    }

    if (keys === 0) return 0;

    // The chain leads forward even if the clock was set back.
    const batch = Math.max(await lastPlace(tx), placeBeforeDay(clock.now())) + 1;
    await tx.insertInto('batches').values({ place: batch }).execute();

    for (const chunk of inChunks(ids)) {
      await tx.updateTable('uploads').set({ batch }).where('id', 'in', chunk).execute();
    }

    return keys;
  });
}
