import { inChunks } from '#platform/database/database.ts';
import { rowsOf } from '#platform/database/pages.ts';
import type { Results } from './context.ts';
import { openRecord } from './records.ts';

/** Redeems every result of a lab id ahead of its time. The id is sealed, so each row is opened. */
export async function voidResultsOf({ db, keyring }: Results, labId: string): Promise<void> {
  const due: Buffer[] = [];

  for await (const { lookup, sealed } of rowsOf(db.read, 'results', 'lookup')) {
    if (sealed && openRecord(keyring, lookup, sealed).labId === labId) due.push(lookup);
  }

  for (const chunk of inChunks(due)) {
    await db.write(({ tx }) =>
      tx.updateTable('results').set({ sealed: null }).where('lookup', 'in', chunk).execute(),
    );
  }
}
