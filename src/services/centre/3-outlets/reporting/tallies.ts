import { type Centre, type Db, placeOf } from '../../0-ground/context.ts';
import type { TestRow } from '../../2-record/test-record/access.ts';
import type { RecordedResult } from '../../2-record/test-record/tables.ts';
import type { Tally } from './tables.ts';

/** So that a count's number of digits does not show in the length (S3). */
const SEALED_BYTES = 1024;

type Outcome = RecordedResult['outcome'];

export interface ResultChange {
  outcome: Outcome;
  previous: Outcome | undefined;
}

export interface Period {
  from: string;
  until: string;
}

const placeFor = (siteId: string, day: string): string => placeOf('tallies', `${siteId}/${day}`);

/** A test counts once, by its standing result. Hold the organisation's lock. */
export async function countResult(
  centre: Centre,
  tx: Db,
  { site_id, day, disease, kind, reason, payer }: TestRow,
  { outcome, previous }: ResultChange,
): Promise<void> {
  const [stored] = await talliesOf(centre, tx, site_id, { from: day, until: day });
  const tallies = stored?.tallies ?? [];
  const sort = { disease, kind, reason, payer };

  let tally = tallies.find((other) => sortOf(other) === sortOf(sort));

  if (!tally) {
    tally = { ...sort, negative: 0, positive: 0, invalid: 0 };
    tallies.push(tally);
  }

  if (previous && previous !== 'withdrawn') tally[previous]--;
  if (outcome !== 'withdrawn') tally[outcome]++;

  const sealed = centre.keyring.sealJson(placeFor(site_id, day), tallies, SEALED_BYTES);

  await tx
    .insertInto('tallies')
    .values({ site_id, day, sealed })
    .onConflict((conflict) => conflict.columns(['site_id', 'day']).doUpdateSet({ sealed }))
    .execute();
}

/** The same for tests that are counted together. */
export function sortOf(tally: Pick<Tally, 'disease' | 'kind' | 'reason' | 'payer'>): string {
  return [tally.reason, tally.payer, tally.disease, tally.kind].join('/');
}

export async function talliesOf(
  { keyring }: Centre,
  db: Db,
  siteId: string,
  { from, until }: Period,
): Promise<{ day: string; tallies: Tally[] }[]> {
  const rows = await db
    .selectFrom('tallies')
    .select(['day', 'sealed'])
    .where('site_id', '=', siteId)
    .where('day', '>=', from)
    .where('day', '<=', until)
    .orderBy('day')
    .execute();

  return rows.map(({ day, sealed }) => ({
    day,
    tallies: keyring.openJson(placeFor(siteId, day), sealed),
  }));
}
