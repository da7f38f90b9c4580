import { inChunks } from '#platform/database/database.ts';
import type { Centre, Db } from '../../0-ground/context.ts';
import type { Person } from '../../0-ground/person.ts';
import type { TestRow } from '../../2-record/test-record/access.ts';
import { wordsOfPerson } from '../../2-record/test-record/names.ts';

export interface SearchTables {
  /**
   * Keyed hashes of a person's names and birth date. Each covers the day of the test, so the table
   * shows neither who came twice nor which name is the most common (S3).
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
  person: Person,
): Promise<void> {
  const rows = [...new Set(wordsOfPerson(person))].map((word) => ({
    lookup: termOf(centre, test.organisation_id, test.day, word),
    test_id: test.id,
  }));

  await tx.deleteFrom('search_terms').where('test_id', '=', test.id).execute();
  await tx.insertInto('search_terms').values(rows).execute();
}

/** The ids of the tests of those days whose person has every one of the words. */
export async function testsWithWords(
  centre: Centre,
  organisationId: string,
  days: string[],
  words: string[],
): Promise<string[]> {
  const distinct = [...new Set(words)];
  const terms = days.flatMap((day) =>
    distinct.map((word) => termOf(centre, organisationId, day, word)),
  );
  const hits = new Map<string, number>();

  for (const chunk of inChunks(terms)) {
    const found = centre.db.read
      .selectFrom('search_terms')
      .select('test_id')
      .where('lookup', 'in', chunk);

    for (const { test_id } of await found.execute())
      hits.set(test_id, (hits.get(test_id) ?? 0) + 1);
  }

  return [...hits].filter(([, count]) => count === distinct.length).map(([testId]) => testId);
}

function termOf(
  { keyring }: Pick<Centre, 'keyring'>,
  organisationId: string,
  day: string,
  word: string,
): Buffer {
  return keyring.lookup(`search/${organisationId}/${day}`, word).subarray(0, 16);
}
