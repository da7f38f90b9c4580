/** What the rest of the centre tells reporting, and asks of it. */

import type { Centre, Db } from '../../0-ground/context.ts';
import { toInstant } from '../../0-ground/fields.ts';
import type { TestRow } from '../../2-record/test-record/access.ts';
import { reviseReports } from './duty.ts';
import { reportsOf, testLookup } from './records.ts';
import { countResult, type ResultChange } from './tallies.ts';

export async function noteResult(
  centre: Centre,
  tx: Db,
  test: TestRow,
  change: ResultChange,
): Promise<void> {
  await countResult(centre, tx, test, change);

  if (change.outcome === 'positive' || change.previous) await reviseReports(centre, tx, test);
}

export async function forgetReports(centre: Centre, tx: Db, testIds: string[]): Promise<void> {
  if (testIds.length === 0) return;

  const lookups = testIds.map((testId) => testLookup(centre, testId));
  await tx.deleteFrom('reports').where('test_lookup', 'in', lookups).execute();
}

/** For a person who asks who was told about them. */
export async function reportsAbout(centre: Centre, db: Db, testId: string): Promise<object[]> {
  const reports = await reportsOf(centre, db, testId);

  return reports.map(({ result, closing }) => ({
    outcome: result.outcome,
    state: closing?.as ?? 'open',
    ...(closing?.as === 'sent' && {
      sentAt: toInstant(closing.at),
      way: closing.way,
      recipient: closing.recipient,
    }),
  }));
}
