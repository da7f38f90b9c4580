import { after, minutes, seconds } from '../../../protocol/time.ts';
import type { Centre, CentreTables, Db } from '../context.ts';
import { change } from '../input-log/change.ts';
import { mailUnlessMailed } from '../result-pages/mailing.ts';
import { openTask } from '../tasks/tasks.ts';
import { testById } from '../tests/access.ts';
import type { Delivery } from './queue.ts';

/** The pause after each attempt. They add up to less than a person waits at a test centre. */
const PAUSES = [seconds(5), seconds(20), minutes(1), minutes(3), minutes(10)];

/** After the last attempt there is at most a question left to ask. */
const LAST_PAUSE = seconds(5);

type Changes = Partial<CentreTables['deliveries']>;

export function hasAttemptsLeft({ settings }: Centre, { attempts }: Delivery): boolean {
  return attempts <= settings.uploadRetries;
}

/**
 * Counts an attempt before it is made, and puts the deliveries in doubt. Returns those that are
 * still queued: a withdrawal up to this commit stops the upload (C5).
 */
export function beginAttempt(centre: Centre, deliveries: Delivery[]): Promise<Delivery[]> {
  return centre.db.write(async ({ tx }) => {
    const begun: Delivery[] = [];

    for (const delivery of deliveries) {
      const counted = { ...delivery, attempts: delivery.attempts + 1 };
      const pause = hasAttemptsLeft(centre, counted) ? PAUSES[delivery.attempts] : undefined;
      const due_at = after(centre.clock.now(), pause ?? LAST_PAUSE).getTime();

      const changes = { attempts: counted.attempts, in_doubt: 1, due_at } as const;
      if (await changeQueued(tx, delivery, changes)) begun.push(counted);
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
    if (!(await changeQueued(tx, delivery, { state: 'failed' }))) return;

    await mailUnlessMailed(centre, tx, await testById(tx, delivery.testId));
    await openTask(centre, tx, delivery.testId, 'delivery-failed');
  });
}

async function changeQueued(tx: Db, { result_id }: Delivery, changes: Changes): Promise<boolean> {
  const { numUpdatedRows } = await tx
    .updateTable('deliveries')
    .set(changes)
    .where('result_id', '=', result_id)
    .where('state', '=', 'queued')
    .executeTakeFirst();

  return numUpdatedRows > 0n;
}
