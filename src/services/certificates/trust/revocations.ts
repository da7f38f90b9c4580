import { sql } from 'kysely';
import { inChunks, type Queries } from '#platform/database/database.ts';
import { HASH_BYTES, type Revocation } from '#protocol/certificates/revocation.ts';
import type { CertificateTables } from '../ground/context.ts';
import { unknownName } from './entries.ts';
import { markUnpublished } from './unpublished.ts';

type Db = Queries<CertificateTables>;

const HASH_DIGITS = 2 * HASH_BYTES;

/** It is published until the certificate that it revokes has expired anyway. */
export interface TimedRevocation extends Revocation {
  expiresAt: Date;
}

export function idOf({ kid, type, hash }: Revocation): string {
  return kid + type + hash;
}

/** Says how many were new, or now last longer. */
export async function storeRevocations(tx: Db, revocations: TimedRevocation[]): Promise<number> {
  const ascending = revocations.toSorted((a, b) => a.expiresAt.getTime() - b.expiresAt.getTime());
  const latest = new Map(ascending.map((entry) => [idOf(entry), entry.expiresAt.getTime()]));
  let changed = 0;

  for (const chunk of inChunks([...latest].sort())) {
    const { numInsertedOrUpdatedRows } = await tx
      .insertInto('revocations')
      .values(chunk.map(([id, expires_at]) => ({ id, expires_at })))
      .onConflict((conflict) =>
        conflict
          .column('id')
          .doUpdateSet({ expires_at: sql`excluded.expires_at` })
          .whereRef('revocations.expires_at', '<', 'excluded.expires_at'),
      )
      .executeTakeFirstOrThrow();

    changed += Number(numInsertedOrUpdatedRows);
  }

  if (changed > 0) await markUnpublished(tx, 'revocations');
  return changed;
}

/** In the order of their hashes, which tells nothing of when each came. */
export async function readRevocations(db: Db): Promise<TimedRevocation[]> {
  const rows = await db.selectFrom('revocations').selectAll().execute();

  return rows
    .sort((a, b) => (a.id < b.id ? -1 : 1))
    .map(({ id, expires_at }) => ({
      kid: id.slice(0, -HASH_DIGITS - 2),
      type: id.slice(-HASH_DIGITS - 2, -HASH_DIGITS),
      hash: id.slice(-HASH_DIGITS),
      expiresAt: new Date(expires_at),
    }));
}

/** A name is an id, or a kid in Base64 for all of that signer's. */
export async function removeRevocations(tx: Db, names: string[]): Promise<number> {
  const stored = await readRevocations(tx);

  const ids = new Set(
    names.flatMap((name) => {
      const kid = Buffer.from(name, 'base64').toString('hex');
      const found = stored.filter((entry) => entry.kid === kid || idOf(entry) === name);
      if (found.length === 0) throw unknownName('revocations', name);

      return found.map(idOf);
    }),
  );

  for (const chunk of inChunks([...ids])) {
    await tx.deleteFrom('revocations').where('id', 'in', chunk).execute();
  }

  await markUnpublished(tx, 'revocations');
  return ids.size;
}

export async function dropExpiredRevocations(tx: Db, now: Date): Promise<number> {
  const deletion = tx.deleteFrom('revocations').where('expires_at', '<', now.getTime());
  const dropped = Number((await deletion.executeTakeFirst()).numDeletedRows);

  if (dropped > 0) await markUnpublished(tx, 'revocations');
  return dropped;
}
