import { inChunks } from '#platform/database/database.ts';
import { minutes } from '#protocol/lib/time.ts';
import type { RapidTestKind } from '#protocol/results/codes.ts';
import { type Centre, type Db, placeOf } from '../../0-ground/context.ts';
import { toInstant } from '../../0-ground/fields.ts';
import type { Person } from '../../0-ground/person.ts';
import { kitOf, lastMinuteOf, minutesOf, type UsedKit } from '../../1-setup/kits/use.ts';
import { personOf, type TestRow } from './access.ts';
import type { AuthoredResult } from './tables.ts';
import type { Standing } from './ways.ts';

/** More than a list shows: a route's schema lets through what that route may tell. */
export interface OpenedTest extends Standing {
  id: string;
  sampleId: string;
  kind: RapidTestKind;
  sampledAt: string;
  readyAt: string;
  readBy: string;
  isCancelled: boolean;
  usesApp: boolean;
  latest: AuthoredResult | null;
  person: Person;
  kit: UsedKit | null;
}

/** Opens tests, each with its results in order. */
export async function openTests(
  centre: Centre,
  rows: TestRow[],
  db = centre.db.read,
): Promise<OpenedTest[]> {
  const byTest = await resultsOf(
    centre,
    db,
    rows.map((row) => row.id),
  );

  return rows.map((row) => {
    const results = byTest.get(row.id) ?? [];
    const kit = kitOf(row);

    return {
      row,
      id: row.id,
      sampleId: row.sample_id,
      kind: row.kind,
      kit,
      person: personOf(centre, row),
      sampledAt: toInstant(row.sampled_at),
      readyAt: toInstant(row.sampled_at + minutes(minutesOf(kit))),
      readBy: toInstant(row.sampled_at + minutes(lastMinuteOf(kit))),
      isCancelled: row.cancelled_at !== null,
      usesApp: row.link !== null,
      latest: results.at(-1) ?? null,
      results,
    };
  });
}

export async function openTest(
  centre: Centre,
  row: TestRow,
  db = centre.db.read,
): Promise<OpenedTest> {
  const [test] = await openTests(centre, [row], db);
  if (!test) throw new Error('A test did not open.');

  return test;
}

async function resultsOf(
  { keyring }: Centre,
  db: Db,
  testIds: string[],
): Promise<Map<string, AuthoredResult[]>> {
  const byTest = new Map<string, AuthoredResult[]>(testIds.map((testId) => [testId, []]));

  for (const chunk of inChunks(testIds)) {
    const rows = await db
      .selectFrom('results')
      .selectAll()
      .where('test_id', 'in', chunk)
      .orderBy('number')
      .execute();

    for (const row of rows) {
      byTest.get(row.test_id)?.push({
        ...keyring.openJson(placeOf('results', row.id), row.sealed),
        id: row.id,
        number: row.number,
        at: toInstant(row.created_at),
        staffId: row.staff_id,
      });
    }
  }

  return byTest;
}
