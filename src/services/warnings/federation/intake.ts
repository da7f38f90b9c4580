import type { DownloadedBatch } from '#client/federation/client.ts';
import { placeOf } from '#protocol/federation/tags.ts';
import { hours, minutes } from '#protocol/lib/time.ts';
import type { Federation } from './context.ts';

const FIRST_PAUSE = minutes(5);
const LONGEST_PAUSE = hours(6);

export type IntakeCounts = Record<
  'batches' | 'stored' | 'repeated' | 'skipped' | 'ignored' | 'refused',
  number
>;

/** Stores a batch's verified keys, but none of an ignored country (G8), and adds up `counts`. */
export async function takeIn(
  federation: Federation,
  batch: DownloadedBatch,
  counts: IntakeCounts,
): Promise<void> {
  const ignored = new Set<string | undefined>(federation.settings.ignoredCountries);
  const trusted = batch.keys.filter(({ origin }) => !ignored.has(origin));
  const keys = trusted.filter((key) => key.visitedCountries.every(isCountryCode));
  const refused = batch.refused.filter(({ country }) => !ignored.has(country));

  const { stored, repeated, skipped } = await federation.border.storeForeign(keys);

  counts.batches += 1;
  counts.stored += stored;
  counts.repeated += repeated;
  counts.skipped += skipped + trusted.length - keys.length;
  counts.ignored += batch.keys.length - trusted.length;
  counts.refused += refused.reduce((sum, { count }) => sum + count, 0);

  const [first] = refused;
  if (!first) return closeBatch(federation, placeOf(batch.tag));

  // The country is the gateway's word, and ends up in a log and on a terminal.
  const origin = isCountryCode(first.country ?? '') ? `${first.country}: ` : '';
  await keepForRetry(federation, batch.tag, origin + first.reason);
}

export async function closeBatch({ db }: Federation, place: number): Promise<void> {
  await db.write(({ tx }) => tx.deleteFrom('open_batches').where('place', '=', place).execute());
}

function isCountryCode(text: string): boolean {
  return /^[A-Z]{2}$/.test(text);
}

/** The fault may be the gateway's or the anchor file's, and may be put right. */
async function keepForRetry(
  { db, clock, log }: Federation,
  tag: string,
  reason: string,
): Promise<void> {
  const place = placeOf(tag);
  log.error({ batch: tag, reason }, 'keys in a downloaded batch were refused');

  await db.write(async ({ tx }) => {
    const earlier = tx.selectFrom('open_batches').select('refusals').where('place', '=', place);
    const refusals = ((await earlier.executeTakeFirst())?.refusals ?? 0) + 1;

    const pause = Math.min(FIRST_PAUSE * 2 ** (refusals - 1), LONGEST_PAUSE);
    const state = { refusals, reason, due_at: clock.now().getTime() + pause };

    await tx
      .insertInto('open_batches')
      .values({ place, ...state })
      .onConflict((conflict) => conflict.column('place').doUpdateSet(state))
      .execute();
  });
}
