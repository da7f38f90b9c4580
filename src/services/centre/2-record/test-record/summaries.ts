import { inChunks } from '#platform/database/database.ts';
import { minutes } from '#protocol/lib/time.ts';
import type { RapidTestKind } from '#protocol/results/codes.ts';
import { type Centre, placeOf } from '../../0-ground/context.ts';
import { toInstant } from '../../0-ground/fields.ts';
import type { Person } from '../../0-ground/person.ts';
import { kitOf, minutesOf, type UsedKit } from '../../1-setup/kits/use.ts';
import { personOf, type TestRow } from './access.ts';
import type { RecordedResult } from './tables.ts';

export interface AuthoredResult extends RecordedResult {
  id: string;
  number: number;
  at: string;
  staffId: string;
}

/** More than a list shows: a route's schema lets through what that route may tell. */
export interface OpenedTest {
  id: string;
  sampleId: string;
  kind: RapidTestKind;
  sampledAt: string;
  readyAt: string;
  usesApp: boolean;
  latest: AuthoredResult | null;
  person: Person;
  kit: UsedKit | null;
  results: AuthoredResult[];
}

/** Opens tests, each with its results in order. */
export async function openTests(centre: Centre, rows: TestRow[]): Promise<OpenedTest[]> {
  const byTest = await resultsOf(
    centre,
    rows.map((row) => row.id),
  );

  return rows.map((row) => {
    const results = byTest.get(row.id) ?? [];
    const kit = kitOf(row);

    return {
      id: row.id,
      sampleId: row.sample_id,
      kind: row.kind,
      kit,
      person: personOf(centre, row),
      sampledAt: toInstant(row.sampled_at),
      readyAt: toInstant(row.sampled_at + minutes(minutesOf(kit))),
      usesApp: row.link !== null,
      latest: results.at(-1) ?? null,
      results,
    };
  });
}

export async function openTest(centre: Centre, row: TestRow): Promise<OpenedTest> {
  const [test] = await openTests(centre, [row]);
  if (!test) throw new Error('A test did not open.');

  return test;
}

async function resultsOf(
  { db, keyring }: Centre,
  testIds: string[],
): Promise<Map<string, AuthoredResult[]>> {
  const byTest = new Map<string, AuthoredResult[]>(testIds.map((testId) => [testId, []]));

  for (const chunk of inChunks(testIds)) {
    const rows = await db.read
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
