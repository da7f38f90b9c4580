import type { Centre, Db } from '../context.ts';
import type { TestRow } from '../tests/access.ts';
import type { RecordedResult } from '../tests/tables.ts';

type Outcome = RecordedResult['outcome'];

export async function noteResult(
  _centre: Centre,
  _tx: Db,
  _test: TestRow,
  _change: { outcome: Outcome; previous: Outcome | undefined },
): Promise<void> {}

export async function forgetReports(_centre: Centre, _tx: Db, _testIds: string[]): Promise<void> {}

export async function reportsAbout(_centre: Centre, _db: Db, _testId: string): Promise<object[]> {
  return [];
}
