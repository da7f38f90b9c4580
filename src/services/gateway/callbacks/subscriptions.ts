import { HttpError } from '#platform/http/errors.ts';
import type { Subscription } from '#protocol/federation/answers.ts';
import type { Gateway } from '../ground/context.ts';
import { lastPlace } from '../keys/batching.ts';
import { CallbackError, targetOf } from './targets.ts';

const MAX_PER_COUNTRY = 20;

interface Name {
  country: string;
  id: string;
}

/** A new subscription hears of the batches from now on. A replaced one keeps its backlog. */
export async function subscribe(
  { db, settings }: Gateway,
  { country, id, url }: Name & { url: string },
): Promise<void> {
  await targetOf(url, settings.callbackRanges).catch((error: unknown) => {
    throw error instanceof CallbackError ? new HttpError(400, 'bad-url', error.message) : error;
  });

  await db.write(async ({ tx, lock }) => {
    await lock(`subscriptions/${country}`);

    const own = await tx
      .selectFrom('subscriptions')
      .select(['id', 'url'])
      .where('country', '=', country)
      .execute();
    const earlier = own.find((row) => row.id === id);

    if (!earlier && own.length >= MAX_PER_COUNTRY) {
      const message = `A country may have ${MAX_PER_COUNTRY} subscriptions. Delete one first.`;
      throw new HttpError(400, 'too-many-subscriptions', message);
    }

    // The same URL again asks for the next try now. Its failures stand until one succeeds.
    const fresh = { url, failures: 0, last_failure: null, due_at: 0 };
    const change = earlier?.url === url ? { due_at: 0 } : fresh;

    await tx
      .insertInto('subscriptions')
      .values({ country, id, announced: await lastPlace(tx), ...fresh })
      .onConflict((conflict) => conflict.columns(['country', 'id']).doUpdateSet(change))
      .execute();
  });
}

export async function unsubscribe({ db }: Gateway, { country, id }: Name): Promise<void> {
  const { numDeletedRows } = await db.write(({ tx }) =>
    tx
      .deleteFrom('subscriptions')
      .where('country', '=', country)
      .where('id', '=', id)
      .executeTakeFirst(),
  );

  if (numDeletedRows === 0n) {
    throw new HttpError(404, 'no-subscription', 'There is no such subscription.');
  }
}

/** One country's subscriptions, or everyone's. */
export async function listSubscriptions(
  { db, clock }: Gateway,
  country?: string,
): Promise<(Subscription & { country: string })[]> {
  const all = db.read.selectFrom('subscriptions').selectAll().orderBy('country').orderBy('id');
  const rows = await (country ? all.where('country', '=', country) : all).execute();

  return rows.map((row) => ({
    country: row.country,
    callbackId: row.id,
    url: row.url,
    ...(row.last_failure !== null && {
      failures: row.failures,
      lastFailure: row.last_failure,
      nextAttempt: new Date(Math.max(row.due_at, clock.now().getTime())).toISOString(),
    }),
  }));
}
