import type { PartnerClient } from '#client/partner.ts';
import { ClientError } from '#client/wire/errors.ts';
import { grouped } from '#platform/base/grouped.ts';
import type { Centre } from '../../0-ground/context.ts';
import { type Asker, asClientError, warnOf } from './asking.ts';
import { beginAttempt, failAsking, mark, markDelivered, withoutExhausted } from './attempts.ts';
import { type Delivery, dueDeliveries } from './queue.ts';
import { reconcile } from './reconciling.ts';

const BATCH = 500;

interface Transfer {
  centre: Centre;
  server: PartnerClient;
  asker: Asker;
  signal: AbortSignal;
}

type Tally = Record<'delivered' | 'failedAttempts', number>;

/** Works off the queue. */
export async function transferAll(transfer: Transfer): Promise<Tally> {
  const { centre, signal } = transfer;
  const tally = { delivered: 0, failedAttempts: 0 };

  // What is saved meanwhile waits for the next run, or a busy day would leave the rest no turn.
  const start = centre.clock.now();

  while (!signal.aborted) {
    const due = await dueDeliveries(centre, BATCH, start);
    if (due.length === 0) break;

    // Nothing is sent twice (C8), and nothing over what a restored centre has forgotten (S12).
    const unsure = due.filter((delivery) => delivery.in_doubt || delivery.epoch < centre.epoch);
    tally.failedAttempts += await askAbout(transfer, unsure);

    for (const batch of batchesOf(due.filter((delivery) => !unsure.includes(delivery)))) {
      if (!signal.aborted) await upload(transfer, batch, tally);
    }
  }

  return tally;
}

/** Says how many questions went unanswered. */
async function askAbout(transfer: Transfer, unsure: Delivery[]): Promise<number> {
  const { centre, server, asker, signal } = transfer;
  let failed = 0;

  async function fail(deliveries: Delivery[], error: ClientError): Promise<number> {
    warnOf(centre, error, 'cannot deliver results', deliveries.length);
    await failAsking(centre, deliveries);

    failed += deliveries.length;
    return failed;
  }

  if (unsure.some((delivery) => delivery.epoch < centre.epoch)) {
    const codes = unsure.map(({ code }) => code);
    const sightings = await asker.withReceipts(server, codes).catch(asClientError);

    if (sightings instanceof ClientError) return fail(unsure, sightings);
    if (sightings) return reconcile(centre, sightings).then(() => 0);
  }

  for (const [index, delivery] of unsure.entries()) {
    if (signal.aborted) break;

    const answer = await asker.readBack(server, delivery.code).catch(asClientError);

    // A server that does not answer would let each of the others time out in turn.
    if (!(answer instanceof ClientError)) await reconcile(centre, [answer]);
    else if (answer.status === undefined) return fail(unsure.slice(index), answer);
    else await fail([delivery], answer);
  }

  return failed;
}

async function upload(
  { centre, server }: Transfer,
  batch: Delivery[],
  tally: Tally,
): Promise<void> {
  const sent = await beginAttempt(centre, await withoutExhausted(centre, batch));
  if (!sent[0]) return;

  const { code, labId } = sent[0];
  const results = sent.map((delivery) => delivery.entry);
  const error = await server.upload({ kind: code.kind, labId, results }).catch(asClientError);

  if (!error) {
    tally.delivered += sent.length;
    return centre.db.write(({ tx }) => markDelivered(centre, tx, sent));
  }

  const fault = error.status !== undefined && error.status < 500 ? 'refused' : 'unavailable';

  tally.failedAttempts += sent.length;
  warnOf(centre, error, 'cannot deliver results', sent.length);

  await centre.db.write(({ tx }) => mark(tx, sent, { fault, in_doubt: error.inDoubt ? 1 : 0 }));
  if (!error.inDoubt) await withoutExhausted(centre, sent);
}

/** An upload has one kind and lab id. What was refused goes alone, so that it sinks no others. */
function batchesOf(deliveries: Delivery[]): Delivery[][] {
  return grouped(deliveries, ({ fault, result_id, code, labId }) =>
    fault === 'refused' ? result_id : `${code.kind}/${labId}`,
  );
}
