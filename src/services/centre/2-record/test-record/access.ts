import { fromChunks } from '#platform/database/database.ts';
import { HttpError } from '#platform/http/errors.ts';
import type { Actor } from '../../0-ground/actor.ts';
import { type Centre, type CentreTables, type Db, placeOf } from '../../0-ground/context.ts';
import type { Person } from '../../0-ground/person.ts';
import { worksAt } from '../../1-setup/organisations/sites.ts';

export type TestRow = CentreTables['tests'];

/** A test of another organisation or site looks like one that does not exist (C1). */
export async function requireTest(db: Db, actor: Actor, testId: string): Promise<TestRow> {
  const test = await db
    .selectFrom('tests')
    .selectAll()
    .where('id', '=', testId)
    .where('organisation_id', '=', actor.organisationId)
    .executeTakeFirst();

  if (!test || !worksAt(actor, test.site_id)) {
    throw new HttpError(404, 'unknown-test', 'There is no such test.');
  }

  return test;
}

export async function requireUncancelled(db: Db, actor: Actor, testId: string): Promise<TestRow> {
  const test = await requireTest(db, actor, testId);
  if (test.cancelled_at) throw new HttpError(409, 'test-cancelled', 'This test was cancelled.');

  return test;
}

export function testsById(db: Db, testIds: string[]): Promise<TestRow[]> {
  return fromChunks(testIds, (ids) =>
    db.selectFrom('tests').selectAll().where('id', 'in', ids).execute(),
  );
}

/** Gives the row as it is afterwards. */
export async function updateTest(
  tx: Db,
  test: TestRow,
  changes: Partial<TestRow>,
): Promise<TestRow> {
  await tx.updateTable('tests').set(changes).where('id', '=', test.id).execute();

  return { ...test, ...changes };
}

/** For an id that a stored row names. */
export function testById(db: Db, testId: string): Promise<TestRow> {
  return db.selectFrom('tests').selectAll().where('id', '=', testId).executeTakeFirstOrThrow();
}

/** By the id on its label or the barcode of its kit, in either case of letters. */
export async function testByCode(
  db: Db,
  organisationId: string,
  code: string,
): Promise<TestRow | undefined> {
  const own = db.selectFrom('tests').selectAll().where('organisation_id', '=', organisationId);

  return (
    (await own.where('sample_id', '=', code.toLowerCase()).executeTakeFirst()) ??
    (await own.where('barcode', '=', code.toUpperCase()).executeTakeFirst())
  );
}

export function personOf({ keyring }: Centre, test: Pick<TestRow, 'id' | 'person'>): Person {
  return keyring.openJson(placeOf('tests', test.id, 'person'), test.person);
}
