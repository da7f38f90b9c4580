import { deleteUntil } from '#platform/database/database.ts';
import type { Job } from '#platform/jobs/scheduler.ts';
import { placeBeforeDay } from '#protocol/federation/tags.ts';
import { before, days, hours, minutes } from '#protocol/lib/time.ts';
import { admittedCountries } from '../admission/standing.ts';
import type { Gateway } from '../ground/context.ts';

/** After its download, a country still needs the audit route, and perhaps a second try. */
const GRACE_AFTER_FETCH = hours(1);

type Upload = { id: string; amount: number };

/** Keys that arrived up to this moment are due to go. */
export function keptSince({ clock, settings }: Gateway): Date {
  return before(clock.now(), days(settings.keyDays));
}

/** Deletes keys (G6), batches that nobody can ask for any more, and old events (G7). */
export function retentionJob(gateway: Gateway): Job {
  const { db, clock, settings } = gateway;

  return {
    name: 'gateway-retention',
    every: settings.deleteFetched ? minutes(10) : hours(1),

    run: async (signal) => ({
      expired: await deleteUploads(gateway, await expiredUploads(gateway), signal),
      fetched: await deleteUploads(gateway, await fetchedUploads(gateway), signal),
      batches: await deleteOldBatches(gateway),
      events: await deleteUntil(
        db,
        signal,
        { table: 'events', key: 'id', column: 'logged_at' },
        before(clock.now(), days(settings.logDays)),
      ),
    }),
  };
}

function expiredUploads(gateway: Gateway): Promise<Upload[]> {
  return gateway.db.read
    .selectFrom('uploads')
    .select(['id', 'amount'])
    .where('arrived_at', '<=', keptSince(gateway).getTime())
    .execute();
}

/** Those that every other admitted country has fetched, if there is such a country. */
async function fetchedUploads(gateway: Gateway): Promise<Upload[]> {
  const { db, clock, settings } = gateway;
  if (!settings.deleteFetched) return [];

  const countries = [...(await admittedCountries(gateway))];
  const uploads = await db.read
    .selectFrom('uploads')
    .select(['id', 'amount', 'country', 'batch'])
    .execute();

  const fetches = await db.read
    .selectFrom('fetches')
    .select(['batch', 'country'])
    .where('fetched_at', '<=', before(clock.now(), GRACE_AFTER_FETCH).getTime())
    .execute();
  const fetched = new Set(fetches.map(({ batch, country }) => `${batch} ${country}`));

  return uploads.filter((upload) => {
    const others = countries.filter((country) => country !== upload.country);

    return others.length > 0 && others.every((other) => fetched.has(`${upload.batch} ${other}`));
  });
}

/** An upload goes whole, so that what remains of a batch can still be verified. Counts keys. */
async function deleteUploads(
  { db }: Gateway,
  uploads: Upload[],
  signal: AbortSignal,
): Promise<number> {
  let keys = 0;

  for (const { id, amount } of uploads) {
    if (signal.aborted) break;

    await db.write(({ tx }) => tx.deleteFrom('uploads').where('id', '=', id).execute());
    keys += amount;
  }

  return keys;
}

/** Until its date is refused, an emptied batch stays as a link of the chain. */
function deleteOldBatches(gateway: Gateway): Promise<number> {
  return gateway.db.write(async ({ tx }) => {
    const filled = tx.selectFrom('uploads').select('batch').where('batch', 'is not', null);

    const { numDeletedRows } = await tx
      .deleteFrom('batches')
      .where('place', '<', placeBeforeDay(keptSince(gateway)))
      .where('place', 'not in', filled.$narrowType<{ batch: number }>())
      .executeTakeFirst();

    return Number(numDeletedRows);
  });
}
