import type { Job } from '#platform/jobs/scheduler.ts';
import type { Identity } from '#platform/tls/authority.ts';
import { dateAt, tagAt } from '#protocol/federation/tags.ts';
import { hours, minutes } from '#protocol/lib/time.ts';
import { admittedCountries, admittedCountry } from '../admission/standing.ts';
import type { Gateway, GatewayTables } from '../ground/context.ts';
import { type GatewayEvent, logEvent } from '../ground/events.ts';
import { lastPlace, placeAfter } from '../keys/batching.ts';
import { call } from './call.ts';
import { CallbackError, targetOf } from './targets.ts';

const FIRST_PAUSE = minutes(5);
const LONGEST_PAUSE = hours(4);

/** So that one slow subscriber's backlog does not keep the others from hearing of new batches. */
const NOTICES_PER_TURN = 20;

type Subscriber = GatewayTables['subscriptions'];

/** Tells each subscriber of each batch, in order (G4). One that fails is tried again, for ever. */
export function noticesJob(gateway: Gateway, issueIdentity: () => Promise<Identity>): Job {
  return {
    name: 'gateway-callbacks',
    hasWork: async () => (await dueSubscribers(gateway)).length > 0,

    async run(signal) {
      const counts = { sent: 0, failed: 0 };
      let due = await dueSubscribers(gateway);
      if (due.length === 0) return counts;

      const identity = await issueIdentity();

      async function takeTurn(subscriber: Subscriber): Promise<void> {
        for (let turn = 0; turn < NOTICES_PER_TURN && !signal.aborted; turn++) {
          const outcome = await announceNext(gateway, subscriber, identity);

          if (outcome) counts[outcome] += 1;
          if (outcome !== 'sent') return;
        }
      }

      while (due.length > 0 && !signal.aborted) {
        await Promise.all(due.map(takeTurn));
        due = await dueSubscribers(gateway);
      }

      return counts;
    },
  };
}

async function dueSubscribers({ db, clock }: Gateway): Promise<Subscriber[]> {
  return db.read
    .selectFrom('subscriptions')
    .selectAll()
    .where('announced', '<', await lastPlace(db.read))
    .where('due_at', '<=', clock.now().getTime())
    .execute();
}

/** Nothing if the subscriber has heard of every batch, or has changed meanwhile. */
async function announceNext(
  gateway: Gateway,
  subscriber: Subscriber,
  identity: Identity,
): Promise<'sent' | 'failed' | undefined> {
  const { country } = subscriber;
  const place = await placeAfter(gateway, subscriber.announced);
  if (place === undefined) return undefined;

  const subject = tagAt(place);

  try {
    await notify(gateway, subscriber, place, identity);
  } catch (error) {
    if (!(error instanceof CallbackError)) throw error;

    const failures = subscriber.failures + 1;
    const pause = Math.min(FIRST_PAUSE * 2 ** (failures - 1), LONGEST_PAUSE);
    const due_at = gateway.clock.now().getTime() + pause;
    const event = { country, action: 'callback failed', subject };

    gateway.log.warn({ country, failures, reason: error.message }, 'a callback failed');
    await record(gateway, subscriber, { failures, last_failure: error.message, due_at }, event);
    return 'failed';
  }

  const change = { announced: place, failures: 0, last_failure: null };
  const event = { country, action: 'callback', subject };

  return (await record(gateway, subscriber, change, event)) ? 'sent' : undefined;
}

async function notify(
  gateway: Gateway,
  { country, url }: Subscriber,
  place: number,
  identity: Identity,
): Promise<void> {
  if (!(await admittedCountries(gateway)).has(country)) {
    throw new CallbackError('The country is not admitted.');
  }

  await call({
    target: await targetOf(url, gateway.settings.callbackRanges),
    query: new URLSearchParams({ batchTag: tagAt(place), date: dateAt(place) }),
    identity,
    isSubscriber: async (thumbprint) =>
      (await admittedCountry(gateway, thumbprint, 'authentication')) === country ||
      (await admittedCountry(gateway, thumbprint, 'callback')) === country,
  });
}

/** False if the subscription was deleted or given another URL in the meantime. */
async function record(
  gateway: Gateway,
  subscriber: Subscriber,
  change: Partial<Subscriber>,
  event: GatewayEvent,
): Promise<boolean> {
  const { numUpdatedRows } = await gateway.db.write(async ({ tx }) => {
    await logEvent(gateway, tx, event);

    return tx
      .updateTable('subscriptions')
      .set(change)
      .where('country', '=', subscriber.country)
      .where('id', '=', subscriber.id)
      .where('url', '=', subscriber.url)
      .executeTakeFirst();
  });

  Object.assign(subscriber, change);
  return numUpdatedRows > 0n;
}
