import { sql } from 'kysely';
import { fromChunks, inChunks } from '#platform/database/database.ts';
import type { Outcome } from '#protocol/results/codes.ts';
import { type Centre, type CentreTables, type Db, placeOf } from '../../0-ground/context.ts';
import type { Standing } from '../../2-record/test-record/ways.ts';
import { newestEpoch } from './epochs.ts';

export type CodeRow = CentreTables['codes'];

/** Notes that the centre knows what the server holds under these tests' codes. */
export async function trustCodes(
  centre: Centre,
  tx: Db,
  known: Pick<CodeRow, 'test_id' | 'uploads'>[],
): Promise<void> {
  for (const chunk of inChunks(known)) {
    await tx
      .insertInto('codes')
      .values(chunk.map((row) => ({ ...row, epoch: newestEpoch(centre) })))
      .onConflict((conflict) =>
        conflict
          .column('test_id')
          .doUpdateSet({ epoch: sql`excluded.epoch`, uploads: sql`excluded.uploads` }),
      )
      .execute();
  }
}

export async function countUploads(tx: Db, testIds: string[]): Promise<void> {
  if (testIds.length === 0) return;

  await tx
    .updateTable('codes')
    .set({ uploads: sql`uploads + 1` })
    .where('test_id', 'in', testIds)
    .execute();
}

/** Without `onServer`, staff have decided, and the difference is forgotten. */
export async function noteDifference(
  { keyring }: Centre,
  tx: Db,
  testId: string,
  onServer?: Outcome,
): Promise<void> {
  const sealed = onServer ? keyring.sealJson(placeOf('codes', testId), { onServer }) : null;

  await tx.updateTable('codes').set({ sealed }).where('test_id', '=', testId).execute();
}

export function differenceIn({ keyring }: Centre, row: CodeRow | undefined): Outcome | undefined {
  return row?.sealed
    ? keyring.openJson(placeOf('codes', row.test_id), row.sealed).onServer
    : undefined;
}

export async function codesOf(db: Db, tests: Standing[]): Promise<Map<string, CodeRow>> {
  const testIds = tests.map(({ row }) => row.id);
  const rows = await fromChunks(testIds, (ids) =>
    db.selectFrom('codes').selectAll().where('test_id', 'in', ids).execute(),
  );

  return new Map(rows.map((row) => [row.test_id, row]));
}
