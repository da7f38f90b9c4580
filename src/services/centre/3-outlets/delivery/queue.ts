import { type NotNull, sql } from 'kysely';
import { fromChunks } from '#platform/database/database.ts';
import { before, days } from '#protocol/lib/time.ts';
import type { Outcome, RapidTestKind } from '#protocol/results/codes.ts';
import type { TestId } from '#protocol/results/ids.ts';
import { type Centre, type CentreTables, type Db, placeOf } from '../../0-ground/context.ts';
import type { TestRow } from '../../2-record/test-record/access.ts';
import { linkOf } from '../../2-record/test-record/link.ts';
import type { RecordedResult } from '../../2-record/test-record/tables.ts';
import { resultIdsOf, type Standing } from '../../2-record/test-record/ways.ts';

export type DeliveryRow = CentreTables['deliveries'];

/** A test's code, as the result server knows it. */
export interface Code {
  organisationId: string;
  testId: string;
  kind: RapidTestKind;
  id: TestId;
}

/** A queued result, with all that the result server is told of it (C7). */
export interface Delivery extends DeliveryRow {
  code: Code;
  epoch: number;
  labId: string;
  entry: { id: TestId; outcome: Outcome; sampledAt: Date };
}

/** The wire has no word for a withdrawal: the test is pending again. */
export function onTheWire({ outcome }: RecordedResult): Outcome {
  return outcome === 'withdrawn' ? 'pending' : outcome;
}

export function codeOf(
  centre: Centre,
  test: Pick<TestRow, 'id' | 'organisation_id' | 'kind' | 'link'>,
): Code | undefined {
  const link = linkOf(centre, test);

  return link
    ? { organisationId: test.organisation_id, testId: test.id, kind: test.kind, id: link.id }
    : undefined;
}

/** The server keeps a result for a time from its first upload, which is never before its sample. */
export function hasExpired(
  { clock, operator }: Centre,
  test: Pick<TestRow, 'sampled_at'>,
): boolean {
  return test.sampled_at <= before(clock.now(), days(operator.resultDays)).getTime();
}

/** Queues a result, or begins anew with one that was queued before. */
export async function queueDelivery({ clock }: Centre, tx: Db, resultId: string): Promise<void> {
  const fresh = {
    state: 'queued',
    attempts: 0,
    in_doubt: 0,
    fault: null,
    is_stale: 0,
    receipt: null,
    ask_at: null,
    due_at: clock.now().getTime(),
  } as const;

  const has_left = sql<0 | 1>`case when deliveries.state = 'delivered' or deliveries.in_doubt = 1
    then 1 else deliveries.has_left end`;

  await tx
    .insertInto('deliveries')
    .values({ ...fresh, result_id: resultId, round: 0, has_left: 0 })
    .onConflict((conflict) =>
      conflict
        .column('result_id')
        .doUpdateSet({ ...fresh, has_left, round: sql`deliveries.round + 1` }),
    )
    .execute();
}

/** Stops what is queued for a test, and asks for no more of its receipts. */
export async function stopDeliveries(
  tx: Db,
  testId: string,
  changes?: Partial<DeliveryRow>,
): Promise<void> {
  const state = sql<
    DeliveryRow['state']
  >`case when state = 'queued' then 'cancelled' else state end`;

  await tx
    .updateTable('deliveries')
    .set({ ...changes, state, ask_at: null })
    .where('result_id', 'in', tx.selectFrom('results').select('id').where('test_id', '=', testId))
    .execute();
}

export async function dueDeliveries(
  centre: Centre,
  limit: number,
  until = centre.clock.now(),
): Promise<Delivery[]> {
  const { db, keyring } = centre;

  const rows = await db.read
    .selectFrom('deliveries')
    .innerJoin('results', 'results.id', 'result_id')
    .innerJoin('tests', 'tests.id', 'results.test_id')
    .innerJoin('organisations', 'organisations.id', 'organisation_id')
    .leftJoin('codes', 'codes.test_id', 'tests.id')
    .selectAll('deliveries')
    .select(['results.sealed', 'results.test_id', 'organisation_id', 'kind', 'link'])
    .select(['sampled_at', 'lab_id', 'epoch'])
    .where('state', '=', 'queued')
    .where('due_at', '<=', until.getTime())
    .where('link', 'is not', null)
    .orderBy('due_at')
    .limit(limit)
    .$narrowType<{ link: NotNull }>()
    .execute();

  return rows.map(
    ({ sealed, link, kind, test_id: testId, organisation_id, sampled_at, lab_id, ...row }) => {
      const { id } = keyring.openJson(placeOf('tests', testId, 'link'), link);
      const outcome = onTheWire(keyring.openJson(placeOf('results', row.result_id), sealed));

      return {
        ...row,
        code: { organisationId: organisation_id, testId, kind, id },
        epoch: row.epoch ?? 0,
        labId: lab_id,
        entry: { id, outcome, sampledAt: new Date(sampled_at) },
      };
    },
  );
}

/** By the id of the result. One that does not go to the app has none. */
export async function deliveriesOf(db: Db, tests: Standing[]): Promise<Map<string, DeliveryRow>> {
  const rows = await fromChunks(resultIdsOf(tests), (ids) =>
    db.selectFrom('deliveries').selectAll().where('result_id', 'in', ids).execute(),
  );

  return new Map(rows.map((row) => [row.result_id, row]));
}
