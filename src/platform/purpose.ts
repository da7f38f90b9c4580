import { SetupError } from './base/errors.ts';
import type { Queries } from './database/database.ts';
import { levelsOf, type Migration, primaryKey, required } from './database/migrations.ts';
import type { Keyring } from './encryption/keyring.ts';

/**
 * What a database is for (C14). `mixed` is real, but release 0.1.0 also ran it with `--demo`, and
 * what was made in that training has been voided.
 */
export type Purpose = 'real' | 'training' | 'mixed';

export interface PurposeTables {
  /** One row. The proof is a keyed hash, so that nobody changes the purpose without the keys. */
  purpose: { id: number; purpose: Purpose; proof: Buffer };
}

export const purposeMigrations: Migration[] = [
  (db, { bytes }) =>
    db.schema
      .createTable('purpose')
      .addColumn('id', 'integer', primaryKey)
      .addColumn('purpose', 'text', required)
      .addColumn('proof', bytes, required)
      .execute(),
];

/** Nothing for a new database, or one of release 0.1.0. The keys are asked for only if needed. */
export async function readPurpose(
  db: Queries<PurposeTables>,
  keys: () => Promise<Keyring | undefined>,
): Promise<Purpose | undefined> {
  if (!(await levelsOf(db)).purpose) return undefined;

  const row = await db.selectFrom('purpose').selectAll().executeTakeFirst();
  const keyring = row && (await keys());

  if (keyring && !proofOf(keyring, row.purpose).equals(row.proof)) {
    throw new SetupError('damaged-value', 'its mark as real or for training was altered');
  }

  return row?.purpose;
}

export async function writePurpose(
  tx: Queries<PurposeTables>,
  keyring: Keyring,
  purpose: Purpose,
): Promise<void> {
  const mark = { purpose, proof: proofOf(keyring, purpose) };

  await tx
    .insertInto('purpose')
    .values({ id: 1, ...mark })
    .onConflict((conflict) => conflict.column('id').doUpdateSet(mark))
    .execute();
}

function proofOf(keyring: Keyring, purpose: Purpose): Buffer {
  return keyring.lookup('purpose', purpose);
}
