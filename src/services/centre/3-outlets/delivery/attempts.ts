import { grouped } from '#platform/base/grouped.ts';
import { after, minutes, seconds } from '#protocol/lib/time.ts';
import type { Centre, CentreTables, Db } from '../../0-ground/context.ts';
import { change } from '../../0-ground/log/change.ts';
import { testById } from '../../2-record/test-record/access.ts';
import { announce } from '../../2-record/test-record/events.ts';
import { countUploads } from './codes.ts';
import type { Delivery, DeliveryRow } from './queue.ts';

/** The pause after each attempt. They add up to less than a person waits at a test centre. */
const PAUSES = [seconds(5), seconds(20), minutes(1), minutes(3), minutes(10)];

/** After the last attempt there is at most a question left to ask. */
const LAST_PAUSE = seconds(5);

type Changes = Partial<CentreTables['deliveries']>;

function hasAttemptsLeft({ settings }: Centre, { attempts }: Pick<Delivery, 'attempts'>): boolean {
  return attempts <= settings.uploadRetries;
}

/**
 * Counts an attempt before it is made, and puts the deliveries in doubt. Returns those that are
 * still queued: a withdrawal or a new code up to this commit stops the upload (C5, C13).
 */
export function beginAttempt(centre: Centre, deliveries: Delivery[]): Promise<Delivery[]> {
  return centre.db.write(async ({ tx }) => {
    const begun = await countAttempt(centre, tx, deliveries, { in_doubt: 1 });

    await countUploads(
      tx,
      begun.map(({ code }) => code.testId),
    );
    return begun;
  });
}

/** An unanswered question counts as an attempt, or the doubt would keep staff from their task. */
export async function failAsking(centre: Centre, deliveries: Delivery[]): Promise<void> {
  const rest = await withoutExhausted(centre, deliveries);

  await centre.db.write(({ tx }) => countAttempt(centre, tx, rest, { fault: 'unavailable' }));
}

async function countAttempt(
  centre: Centre,
  tx: Db,
  deliveries: Delivery[],
  changes: Changes,
): Promise<Delivery[]> {
  const counted: Delivery[] = [];

  for (const alike of grouped(deliveries, ({ attempts }) => attempts)) {
    const attempts = alike[0].attempts + 1;
    const pause = hasAttemptsLeft(centre, { attempts }) ? PAUSES[attempts - 1] : undefined;
    const due_at = after(centre.clock.now(), pause ?? LAST_PAUSE).getTime();

    const changed = await mark(tx, alike, { ...changes, attempts, due_at }, { ifQueued: true });
    counted.push(...changed.map((delivery) => ({ ...delivery, attempts })));
  }

  return counted;
}

/** Also marks a delivery that was cancelled on its way: it did arrive. */
export async function markDelivered(
  { clock }: Centre,
  tx: Db,
  deliveries: Marked[],
): Promise<void> {
  const now = clock.now().getTime();

  await mark(tx, deliveries, { ask_at: now }, { ifQueued: true });
  await mark(tx, deliveries, { state: 'delivered', in_doubt: 0, fault: null, due_at: now });
}

/** Gives up the deliveries that have had all their attempts, and returns the rest. */
export async function withoutExhausted(
  centre: Centre,
  deliveries: Delivery[],
): Promise<Delivery[]> {
  const rest: Delivery[] = [];

  for (const delivery of deliveries) {
    if (hasAttemptsLeft(centre, delivery)) rest.push(delivery);
    else await giveUp(centre, delivery);
  }

  return rest;
}

/** Ends the retries, so that the result takes another way (C9). */
function giveUp(centre: Centre, delivery: Delivery): Promise<void> {
  const { organisationId, testId } = delivery.code;

  return change(centre, { organisationId, id: null }, async ({ tx }) => {
    const [changed] = await mark(tx, [delivery], { state: 'failed' }, { ifQueued: true });

    if (changed) await announce('setBack', { centre, tx, test: await testById(tx, testId) });
  });
}

type Marked = Pick<DeliveryRow, 'result_id' | 'round'>;

/** Gives those that it changed. It leaves a row that has begun anew since it was read. */
export async function mark<Row extends Marked>(
  tx: Db,
  deliveries: Row[],
  changes: Changes,
  { ifQueued = false } = {},
): Promise<Row[]> {
  const changed = new Set<string>();

  for (const alike of grouped(deliveries, ({ round }) => round)) {
    const rows = await tx
      .updateTable('deliveries')
      .set(changes)
      .where(
        'result_id',
        'in',
        alike.map((row) => row.result_id),
      )
      .where('round', '=', alike[0].round)
      .$if(ifQueued, (update) => update.where('state', '=', 'queued'))
      .returning('result_id')
      .execute();

    for (const row of rows) changed.add(row.result_id);
  }

  return deliveries.filter((row) => changed.has(row.result_id));
}
