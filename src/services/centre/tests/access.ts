import { HttpError } from '../../../platform/http/errors.ts';
import type { CentreTables, Db } from '../context.ts';
import { worksAt } from '../organisations/sites.ts';
import type { Actor } from '../staff/accounts.ts';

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
