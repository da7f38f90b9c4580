import type { Queries, Transaction } from '#platform/database/database.ts';
import { prepare } from '#platform/database/prepared.ts';
import { HttpError } from '#platform/http/errors.ts';
import type { Results, ResultTables } from './context.ts';

/** A lab id belongs to the first partner that uses it. Those that are theirs cost one query. */
export async function claimLabIds(
  results: Results,
  transaction: Transaction<ResultTables>,
  uses: { partnerId: string; labId: string | undefined }[],
): Promise<void> {
  const distinct = new Map(uses.map((use) => [`${use.partnerId}/${use.labId ?? ''}`, use]));
  const claims = [...distinct.values()].flatMap(({ partnerId, labId }) =>
    labId ? [{ partnerId, lookup: results.keyring.lookup('lab-id', labId) }] : [],
  );
  if (claims.length === 0) return;

  const lookups = claims.map(({ lookup }) => lookup);
  const owned = await selectOwners(transaction.tx, lookups);

  for (const { partnerId, lookup } of claims) {
    const isTheirs = owned.some((row) => row.partner_id === partnerId && row.lookup.equals(lookup));
    if (!isTheirs) await claim(results, transaction, partnerId, lookup);
  }
}

async function claim(
  { settings }: Results,
  { tx, lock }: Transaction<ResultTables>,
  partnerId: string,
  lookup: Buffer,
): Promise<void> {
  await lock('lab-ids');
  const owner = await ownerOf(tx, lookup);

  if (owner === partnerId) return;
  if (owner) throw new HttpError(403, 'foreign-lab-id', 'This labId belongs to another partner.');

  const held = await countLabIds(tx, partnerId);

  if (held >= settings.labIdsPerPartner) {
    throw new HttpError(403, 'lab-id-quota', `A partner can hold no more than ${held} lab ids.`);
  }

  await tx.insertInto('lab_ids').values({ lookup, partner_id: partnerId }).execute();
}

/** The same outside an upload. Centres poll with their lab id, so one that is theirs costs no write. */
export async function ensureLabId(
  results: Results,
  partnerId: string,
  labId: string,
): Promise<void> {
  const { db, keyring } = results;
  const lookup = keyring.lookup('lab-id', labId);
  if ((await ownerOf(db.read, lookup)) === partnerId) return;

  await db.write((transaction) => claim(results, transaction, partnerId, lookup));
}

export async function labIdsLeft({ db, settings }: Results, partnerId: string): Promise<number> {
  return Math.max(0, settings.labIdsPerPartner - (await countLabIds(db.read, partnerId)));
}

async function countLabIds(db: Queries<ResultTables>, partnerId: string): Promise<number> {
  const { held } = await db
    .selectFrom('lab_ids')
    .select((row) => row.fn.countAll<number>().as('held'))
    .where('partner_id', '=', partnerId)
    .executeTakeFirstOrThrow();

  return held;
}

const selectOwners = prepare((db: Queries<ResultTables>, lookups: Buffer[]) =>
  db.selectFrom('lab_ids').selectAll().where('lookup', 'in', lookups),
);

async function ownerOf(db: Queries<ResultTables>, lookup: Buffer): Promise<string | undefined> {
  const [row] = await selectOwners(db, [lookup]);

  return row?.partner_id;
}
