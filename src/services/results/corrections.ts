import { randomUUID } from 'node:crypto';
import { inChunks, type Queries } from '#platform/database/database.ts';
import type { Correction, Results, ResultTables } from './context.ts';

const SEALED_BYTES = 128;

/** The results that were overwritten, kept until the service that depends on them has acted. */
export interface Corrections {
  pending(limit: number): Promise<(Correction & { id: string })[]>;
  settle(ids: string[]): Promise<void>;
}

/** Written with the upload itself, so that no crash can leave a wrong certificate standing. */
export async function noteCorrections(
  { keyring }: Results,
  tx: Queries<ResultTables>,
  corrections: Correction[],
): Promise<void> {
  const rows = corrections.map((correction) => {
    const id = randomUUID();

    return { id, sealed: keyring.sealJson(placeOf(id), correction, SEALED_BYTES) };
  });

  for (const chunk of inChunks(rows)) await tx.insertInto('corrections').values(chunk).execute();
}

export function correctionsOf({ db, keyring }: Results): Corrections {
  return {
    async pending(limit) {
      const rows = await db.read.selectFrom('corrections').selectAll().limit(limit).execute();

      return rows.map(({ id, sealed }) => ({ id, ...keyring.openJson(placeOf(id), sealed) }));
    },

    async settle(ids) {
      if (ids.length === 0) return;

      await db.write(({ tx }) => tx.deleteFrom('corrections').where('id', 'in', ids).execute());
    },
  };
}

function placeOf(id: string): string {
  return `corrections/${id}`;
}
