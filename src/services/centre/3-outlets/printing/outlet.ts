import { fromChunks } from '#platform/database/database.ts';
import type { Happening, Outlet } from '../../2-record/test-record/events.ts';
import { latestResult } from '../../2-record/test-record/results.ts';
import { resultIdsOf } from '../../2-record/test-record/ways.ts';

export interface PrintoutTables {
  /** The results that were printed. Of those from before this was noted, any may have been. */
  printouts: { result_id: string; is_certain: 0 | 1 };
}

declare module '../../0-ground/context.ts' {
  interface CentreTables extends PrintoutTables {}
}

/** Paper never arrives by itself: staff say when they have handed it over. */
export const printingOutlet: Outlet = {
  async ways({ db, tests }) {
    const rows = await fromChunks(resultIdsOf(tests), (ids) =>
      db.selectFrom('printouts').selectAll().where('result_id', 'in', ids).execute(),
    );
    const isCertain = new Map(rows.map((row) => [row.result_id, row.is_certain === 1]));

    return ({ results }) => [
      {
        way: 'paper',
        state: isCertain.get(results.at(-1)?.id ?? '') ? 'sent' : undefined,
        hasEarlierLeft: results.slice(0, -1).some(({ id }) => isCertain.has(id)),
      },
    ];
  },
};

/** Noted before the paper is drawn, so that a correction meanwhile knows of it. */
export async function notePrintout({ centre, tx, test }: Happening): Promise<void> {
  const latest = await latestResult(centre, tx, test.id);
  if (!latest || latest.outcome === 'withdrawn') return;

  await tx
    .insertInto('printouts')
    .values({ result_id: latest.id, is_certain: 1 })
    .onConflict((conflict) => conflict.column('result_id').doUpdateSet({ is_certain: 1 }))
    .execute();
}
