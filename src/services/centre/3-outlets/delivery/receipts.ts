import { grouped } from '#platform/base/grouped.ts';
import { days, hours, minutes, seconds } from '#protocol/lib/time.ts';
import type { Centre, Db } from '../../0-ground/context.ts';
import { change } from '../../0-ground/log/change.ts';
import type { TestRow } from '../../2-record/test-record/access.ts';
import { announce } from '../../2-record/test-record/events.ts';
import type { Asker } from './asking.ts';
import { mark } from './attempts.ts';
import type { Errand } from './errands.ts';
import { codeOf, type DeliveryRow } from './queue.ts';
import { reconcile } from './reconciling.ts';

const BATCH = 500;

/** Most people look at once, so a result is asked about less often the longer it lies there. */
const PAUSES = [
  { upTo: minutes(5), pause: seconds(3) },
  { upTo: hours(1), pause: seconds(15) },
  { upTo: days(1), pause: minutes(2) },
  { upTo: Number.POSITIVE_INFINITY, pause: minutes(30) },
];

/** Asks which results phones have fetched. The batch is filled up with those not yet due. */
export function receiptErrand(centre: Centre, asker: Asker): Errand {
  const { db, clock } = centre;

  const awaited = db.read
    .selectFrom('deliveries')
    .innerJoin('results', 'results.id', 'result_id')
    .innerJoin('tests', 'tests.id', 'test_id')
    .select(['result_id', 'round', 'due_at', 'tests.id', 'organisation_id', 'kind', 'link'])
    .where('ask_at', 'is not', null)
    .orderBy('ask_at');

  return {
    name: 'receipts',

    isDue: async () =>
      (await awaited.where('ask_at', '<=', clock.now().getTime()).limit(1).execute()).length > 0,

    async run(server) {
      const rows = await awaited.limit(BATCH).execute();
      const codes = rows.flatMap((row) => codeOf(centre, row) ?? []);
      if (rows.length === 0) return 0;

      const sightings = codes.length > 0 ? await asker.withReceipts(server, codes) : undefined;

      if (sightings) {
        await db.write(({ tx }) => postpone(centre, tx, rows));
        await reconcile(centre, sightings);
      } else {
        await giveUpAsking(centre, rows);
      }

      return rows.length;
    },
  };
}

type Unfetched = Pick<DeliveryRow, 'result_id' | 'round' | 'due_at'> &
  Pick<TestRow, 'id' | 'organisation_id'>;

async function postpone({ clock }: Centre, tx: Db, rows: Unfetched[]): Promise<void> {
  const now = clock.now().getTime();
  const pauseFor = ({ due_at }: Unfetched): number =>
    PAUSES.find(({ upTo }) => now - due_at < upTo)?.pause ?? 0;

  for (const alike of grouped(rows, pauseFor)) {
    await tx
      .updateTable('deliveries')
      .set({ ask_at: now + pauseFor(alike[0]) })
      .where(
        'result_id',
        'in',
        alike.map((row) => row.result_id),
      )
      .where('ask_at', 'is not', null)
      .execute();
  }
}

async function giveUpAsking(centre: Centre, rows: Unfetched[]): Promise<void> {
  for (const ofOne of grouped(rows, (row) => row.organisation_id)) {
    await change(centre, { organisationId: ofOne[0].organisation_id, id: null }, async ({ tx }) => {
      await mark(tx, ofOne, { receipt: 'unknown', ask_at: null });
      await announce('progressed', { centre, tx, testIds: ofOne.map(({ id }) => id) });
    });
  }
}
