import type { NotNull } from 'kysely';
import { inChunks } from '#platform/database/database.ts';
import type { Outcome, RapidTestKind } from '#protocol/results/codes.ts';
import type { TestId } from '#protocol/results/ids.ts';
import { type Centre, type CentreTables, type Db, placeOf } from '../../0-ground/context.ts';

type Row = CentreTables['deliveries'];

/** A queued result, with all that the result server is told of it (C7). */
export interface Delivery extends Row {
  organisationId: string;
  testId: string;
  kind: RapidTestKind;
  labId: string;
  entry: { id: TestId; outcome: Outcome; sampledAt: Date };
}

export async function queueDelivery({ clock }: Centre, tx: Db, resultId: string): Promise<void> {
  const due_at = clock.now().getTime();

  await tx
    .insertInto('deliveries')
    .values({ result_id: resultId, state: 'queued', attempts: 0, in_doubt: 0, due_at })
    .execute();
}

/** Returns how many results of the test were still queued. */
export async function cancelDeliveries(tx: Db, testId: string): Promise<number> {
  const { numUpdatedRows } = await tx
    .updateTable('deliveries')
    .set({ state: 'cancelled' })
    .where('state', '=', 'queued')
    .where('result_id', 'in', tx.selectFrom('results').select('id').where('test_id', '=', testId))
    .executeTakeFirst();

  return Number(numUpdatedRows);
}

export async function mayHaveArrived(db: Db, testId: string): Promise<boolean> {
  const rows = await db
    .selectFrom('results')
    .innerJoin('deliveries', 'result_id', 'id')
    .select(['state', 'in_doubt'])
    .where('test_id', '=', testId)
    .execute();

  return rows.some((row) => row.state === 'delivered' || row.in_doubt === 1);
}

export async function dueDeliveries(
  { db, keyring, clock }: Centre,
  limit: number,
  until = clock.now(),
): Promise<Delivery[]> {
  const rows = await db.read
    .selectFrom('deliveries')
    .innerJoin('results', 'results.id', 'result_id')
    .innerJoin('tests', 'tests.id', 'test_id')
    .innerJoin('organisations', 'organisations.id', 'organisation_id')
    .selectAll('deliveries')
    .select(['sealed', 'test_id', 'organisation_id', 'kind', 'link', 'sampled_at', 'lab_id'])
    .where('state', '=', 'queued')
    .where('due_at', '<=', until.getTime())
    .where('link', 'is not', null)
    .orderBy('due_at')
    .limit(limit)
    .$narrowType<{ link: NotNull }>()
    .execute();

  return rows.map(({ sealed, link, test_id, organisation_id, sampled_at, lab_id, ...row }) => {
    const { outcome } = keyring.openJson(placeOf('results', row.result_id), sealed);

    return {
      ...row,
      organisationId: organisation_id,
      testId: test_id,
      labId: lab_id,
      entry: {
        id: keyring.openJson(placeOf('tests', test_id, 'link'), link).id,

        // The wire has no word for a withdrawal: the test is pending again.
        outcome: outcome === 'withdrawn' ? 'pending' : outcome,
        sampledAt: new Date(sampled_at),
      },
    };
  });
}

/** By the id of the result. One that does not go to the app has none. */
export async function deliveriesOf(db: Db, resultIds: string[]): Promise<Map<string, Row>> {
  const rows: Row[] = [];

  for (const chunk of inChunks(resultIds)) {
    rows.push(
      ...(await db.selectFrom('deliveries').selectAll().where('result_id', 'in', chunk).execute()),
    );
  }

  return new Map(rows.map((row) => [row.result_id, row]));
}
