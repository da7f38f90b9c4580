import type { PartnerClient } from '#client/partner.ts';
import { ClientError } from '#client/wire/errors.ts';
import type { Counts, Job } from '#platform/jobs/scheduler.ts';
import type { Centre } from '../../0-ground/context.ts';
import { certificatePolling } from '../eu-certificates/polling.ts';
import { beginAttempt, giveUp, hasAttemptsLeft, mark, markDelivered } from './attempts.ts';
import { type Delivery, dueDeliveries } from './queue.ts';

const BATCH = 500;

interface Transfer {
  centre: Centre;
  server: PartnerClient;
  counts: { delivered: number; failedAttempts: number };
}

/**
 * Works off the queue, then answers requests for certificates. Both are one job, whose lease keeps
 * all replicas to one connection (C7).
 */
export function deliveryJob(centre: Centre): Job {
  const certificates = certificatePolling(centre);

  return {
    name: 'deliver-results',

    hasWork: async () => (await dueDeliveries(centre, 1)).length > 0 || certificates.isDue(),

    async run(signal) {
      const server = await centre.connect();

      try {
        return {
          ...(await transferAll(centre, server, signal)),
          ...(await certificates.run(server, signal)),
        };
      } finally {
        server.close();
      }
    },
  };
}

async function transferAll(
  centre: Centre,
  server: PartnerClient,
  signal: AbortSignal,
): Promise<Counts> {
  const transfer = { centre, server, counts: { delivered: 0, failedAttempts: 0 } };

  // What is saved meanwhile waits for the next run, or a busy day would leave certificates no turn.
  const start = centre.clock.now();

  while (!signal.aborted) {
    const due = await dueDeliveries(centre, BATCH, start);
    if (due.length === 0) break;

    await askAbout(
      transfer,
      due.filter((delivery) => delivery.in_doubt),
      signal,
    );

    for (const batch of batchesOf(due.filter((delivery) => !delivery.in_doubt))) {
      if (!signal.aborted) await upload(transfer, batch);
    }
  }

  return transfer.counts;
}

/** A delivered result is never sent again (C8), so one that may have arrived is asked about. */
async function askAbout(
  transfer: Transfer,
  doubtful: Delivery[],
  signal: AbortSignal,
): Promise<void> {
  const { centre, server, counts } = transfer;

  for (const [index, delivery] of doubtful.entries()) {
    if (signal.aborted) return;

    const { kind, entry } = delivery;
    const answer = await server.read({ kind, id: entry.id }).catch(asClientError);

    if (answer instanceof ClientError) {
      // A server that does not answer would let each of the others time out in turn.
      const isSilent = answer.status === undefined;
      await failAsking(transfer, isSilent ? doubtful.slice(index) : [delivery], answer);
      if (isSilent) return;
    } else if (answer.outcome === entry.outcome) {
      await markDelivered(centre, [delivery]);
      counts.delivered += 1;
    } else {
      await mark(centre, [delivery], { in_doubt: 0 });
    }
  }
}

/** An unanswered question counts as an attempt, or the doubt would keep staff from their task. */
async function failAsking(
  transfer: Transfer,
  deliveries: Delivery[],
  error: ClientError,
): Promise<void> {
  const { centre } = transfer;

  report(transfer, deliveries, error);
  await mark(centre, deliveries, { fault: 'unavailable' });
  await beginAttempt(centre, await withoutExhausted(centre, deliveries));
}

async function upload(transfer: Transfer, batch: Delivery[]): Promise<void> {
  const { centre, server, counts } = transfer;

  const sent = await beginAttempt(centre, await withoutExhausted(centre, batch));
  if (!sent[0]) return;

  const { kind, labId } = sent[0];
  const results = sent.map((delivery) => delivery.entry);
  const error = await server.upload({ kind, labId, results }).catch(asClientError);

  if (!error) {
    counts.delivered += sent.length;
    return markDelivered(centre, sent);
  }

  const fault = error.status !== undefined && error.status < 500 ? 'refused' : 'unavailable';

  report(transfer, sent, error);
  await mark(centre, sent, { fault, in_doubt: error.inDoubt ? 1 : 0 });
  if (!error.inDoubt) await withoutExhausted(centre, sent);
}

/** Gives up the deliveries that have had all their attempts, and returns the rest. */
async function withoutExhausted(centre: Centre, deliveries: Delivery[]): Promise<Delivery[]> {
  const rest: Delivery[] = [];

  for (const delivery of deliveries) {
    if (hasAttemptsLeft(centre, delivery)) rest.push(delivery);
    else await giveUp(centre, delivery);
  }

  return rest;
}

/** An upload has one kind and lab id. What was refused goes alone, so that it sinks no others. */
function batchesOf(deliveries: Delivery[]): Delivery[][] {
  const batches = new Map<string, Delivery[]>();

  for (const delivery of deliveries) {
    const { fault, result_id, kind, labId } = delivery;
    const key = fault === 'refused' ? result_id : `${kind}/${labId}`;

    batches.set(key, [...(batches.get(key) ?? []), delivery]);
  }

  return [...batches.values()];
}

/** Another operator's server may quote an id in its refusal, so its words stay out of the log. */
function report({ centre, counts }: Transfer, deliveries: Delivery[], error: ClientError): void {
  const { code, status, message } = error;
  const reason = status === undefined ? message : undefined;

  counts.failedAttempts += deliveries.length;
  centre.log.warn({ code, status, reason, results: deliveries.length }, 'cannot deliver results');
}

function asClientError(error: unknown): ClientError {
  if (error instanceof ClientError) return error;

  throw error;
}
