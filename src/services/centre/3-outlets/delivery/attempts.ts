import { after, minutes, seconds } from '#protocol/lib/time.ts';
import type { Centre, CentreTables, Db } from '../../0-ground/context.ts';
import { change } from '../../0-ground/log/change.ts';
import { testById } from '../../2-record/test-record/access.ts';
import { mailUnlessMailed } from '../result-pages/mailing.ts';
import { openTask } from '../tasks/tasks.ts';
import type { Delivery } from './queue.ts';

/** The pause after each attempt. They add up to less than a person waits at a test centre. */
const PAUSES = [seconds(5), seconds(20), minutes(1), minutes(3), minutes(10)];

/** After the last attempt there is at most a question left to ask. */
const LAST_PAUSE = seconds(5);

type Changes = Partial<CentreTables['deliveries']>;

export function hasAttemptsLeft(
  { settings }: Centre,
  { attempts }: Pick<Delivery, 'attempts'>,
): boolean {
  return attempts <= settings.uploadRetries;
}

/**
 * Counts an attempt before it is made, and puts the deliveries in doubt. Returns those that are
 * still queued: a withdrawal up to this commit stops the upload (C5).
 */
export function beginAttempt(centre: Centre, deliveries: Delivery[]): Promise<Delivery[]> {
  return centre.db.write(async ({ tx }) => {
    const begun: Delivery[] = [];

    for (const earlier of new Set(deliveries.map(({ attempts }) => attempts))) {
      const attempts = earlier + 1;
      const pause = hasAttemptsLeft(centre, { attempts }) ? PAUSES[earlier] : undefined;
      const due_at = after(centre.clock.now(), pause ?? LAST_PAUSE).getTime();

      const alike = deliveries.filter((delivery) => delivery.attempts === earlier);
      const changed = await changeQueued(tx, alike, { attempts, in_doubt: 1, due_at });

      begun.push(...changed.map((delivery) => ({ ...delivery, attempts })));
    }

    return begun;
  });
}

/** Also marks a delivery that was cancelled on its way: it did arrive. */
export function markDelivered(centre: Centre, deliveries: Delivery[]): Promise<void> {
  return mark(centre, deliveries, { state: 'delivered', in_doubt: 0, fault: null });
}

export async function mark(
  { db }: Centre,
  deliveries: Delivery[],
  changes: Changes,
): Promise<void> {
  const ids = deliveries.map((delivery) => delivery.result_id);

  await db.write(({ tx }) =>
    tx.updateTable('deliveries').set(changes).where('result_id', 'in', ids).execute(),
  );
}

/** Ends the retries and starts the other way (C9): a mail if it can, and always a task. */
export function giveUp(centre: Centre, delivery: Delivery): Promise<void> {
  return change(centre, { organisationId: delivery.organisationId, id: null }, async ({ tx }) => {
    const [changed] = await changeQueued(tx, [delivery], { state: 'failed' });
    if (!changed) return;

    await mailUnlessMailed(centre, tx, await testById(tx, delivery.testId));
    await openTask(centre, tx, delivery.testId, 'delivery-failed');
  });
}

/** Gives those that were still queued. */
async function changeQueued(tx: Db, deliveries: Delivery[], changes: Changes): Promise<Delivery[]> {
  const ids = deliveries.map((delivery) => delivery.result_id);

  const rows = await tx
    .updateTable('deliveries')
    .set(changes)
    .where('result_id', 'in', ids)
    .where('state', '=', 'queued')
    .returning('result_id')
    .execute();

  const changed = new Set(rows.map((row) => row.result_id));
  return deliveries.filter((delivery) => changed.has(delivery.result_id));
}
