/** A backup can be put back by any means while the centre is down, so no start trusts the last. */

import { type Expression, sql } from 'kysely';
import type { Database } from '#platform/database/database.ts';
import type { Centre, CentreTables, Db } from '../../0-ground/context.ts';

declare module '../../0-ground/context.ts' {
  interface Centre {
    /** The one that this process began. It trusts what is known of a code from then on. */
    epoch: number;
  }
}

/** A replica that started later has begun a newer one. */
export function newestEpoch({ epoch }: Centre): Expression<number> {
  return sql`coalesce((select number from epochs where number > ${epoch}), ${epoch})`;
}

export async function beginEpoch(db: Database<CentreTables>): Promise<number> {
  const { number } = await db.write(({ tx }) =>
    tx
      .insertInto('epochs')
      .values({ id: 1, number: 1, is_restored: 0 })
      .onConflict((conflict) =>
        conflict.column('id').doUpdateSet({ number: sql`epochs.number + 1` }),
      )
      .returning('number')
      .executeTakeFirstOrThrow(),
  );

  return number;
}

/** From now on every code that the server may hold is compared, whatever that costs. */
export async function noteRestore(tx: Db): Promise<void> {
  await tx.updateTable('epochs').set({ is_restored: 1 }).execute();
}

export async function isRestored(db: Db): Promise<boolean> {
  return (await db.selectFrom('epochs').selectAll().executeTakeFirst())?.is_restored === 1;
}
