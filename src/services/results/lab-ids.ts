import type { Queries, Transaction } from '../../platform/database/database.ts';
import { prepare } from '../../platform/database/prepared.ts';
import { HttpError } from '../../platform/http/errors.ts';
import type { Results, ResultTables } from './context.ts';

/** A lab id belongs to the first partner that uses it. */
export async function claimLabId(
  { keyring, settings }: Results,
  { tx, lock }: Transaction<ResultTables>,
  partnerId: string,
  labId: string,
): Promise<void> {
  const lookup = keyring.lookup('lab-id', labId);
  let owner = await ownerOf(tx, lookup);

  if (!owner) {
    await lock('lab-ids');
    owner = await ownerOf(tx, lookup);
  }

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
  if ((await ownerOf(db.read, keyring.lookup('lab-id', labId))) === partnerId) return;

  await db.write((transaction) => claimLabId(results, transaction, partnerId, labId));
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

const selectOwner = prepare((db: Queries<ResultTables>, { lookup }: { lookup: Buffer }) =>
  db.selectFrom('lab_ids').select('partner_id').where('lookup', '=', lookup),
);

async function ownerOf(db: Queries<ResultTables>, lookup: Buffer): Promise<string | undefined> {
  const [row] = await selectOwner(db, { lookup });

  return row?.partner_id;
}
