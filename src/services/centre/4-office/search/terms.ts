import { inChunks } from '#platform/database/database.ts';
import type { Centre, Db } from '../../0-ground/context.ts';
import type { Person } from '../../0-ground/person.ts';
import type { TestRow } from '../../2-record/test-record/access.ts';

export interface SearchTables {
  /**
   * A keyed hash of each person's birth date. It covers the day of the test, so the table does not
   * show who came twice (S3). Rows for whole names, which release 0.1.0 added, are not read.
   */
  search_terms: { lookup: Buffer; test_id: string };
}

declare module '../../0-ground/context.ts' {
  interface CentreTables extends SearchTables {}
}

export async function indexTest(
  centre: Pick<Centre, 'keyring'>,
  tx: Db,
  test: Pick<TestRow, 'id' | 'organisation_id' | 'day'>,
  { birthDate }: Person,
): Promise<void> {
  const lookup = termOf(centre, test.organisation_id, test.day, birthDate);

  await tx.deleteFrom('search_terms').where('test_id', '=', test.id).execute();
  await tx.insertInto('search_terms').values({ lookup, test_id: test.id }).execute();
}

/** The tests of those days whose person was entered with one of the birth dates. */
export async function testsBornOn(
  centre: Centre,
  organisationId: string,
  days: string[],
  birthDates: string[],
): Promise<TestRow[]> {
  const terms = days.flatMap((day) =>
    [...new Set(birthDates)].map((date) => termOf(centre, organisationId, day, date)),
  );
  const rows: TestRow[] = [];

  for (const chunk of inChunks(terms)) {
    const found = centre.db.read
      .selectFrom('search_terms')
      .innerJoin('tests', 'tests.id', 'test_id')
      .selectAll('tests')
      .where('lookup', 'in', chunk);

    rows.push(...(await found.execute()));
  }

  return rows;
}

function termOf(
  { keyring }: Pick<Centre, 'keyring'>,
  organisationId: string,
  day: string,
  word: string,
): Buffer {
  return keyring.lookup(`search/${organisationId}/${day}`, word).subarray(0, 16);
}
