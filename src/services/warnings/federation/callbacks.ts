import type { Socket } from 'node:net';
import { TLSSocket } from 'node:tls';
import { z } from 'zod';
import { HttpError, refusals } from '#platform/http/errors.ts';
import type { RouteGroup } from '#platform/http/listener.ts';
import type { Counts } from '#platform/jobs/scheduler.ts';
import { MUTUAL_TLS } from '#platform/peers/guard.ts';
import { placeOfTag } from '#protocol/federation/tags.ts';
import type { Federation, Run } from './context.ts';
import { readCursor } from './downloads.ts';
import { makeDue } from './tasks.ts';

const PATH = '/version/v1/callback';

/** One for each country: a changed URL replaces the old one, which would only fail. */
const SUBSCRIPTION_ID = 'befund';

const NOT_THE_GATEWAY = "The client certificate is not the gateway's.";

const schema = {
  summary: 'Announce a new download batch',
  security: MUTUAL_TLS,
  querystring: z.object({ batchTag: z.string().min(1).max(64), date: z.iso.date() }),
  response: {
    200: z.undefined().describe('The batch will be fetched.'),
    ...refusals({ 400: 'The tag or the date is missing or malformed.', 403: NOT_THE_GATEWAY }),
  },
};

/** A callback carries no keys. It only starts a download, which is verified like any other. */
export function callbackRoute(federation: Federation, wake: () => void): RouteGroup {
  return async (routes) => {
    routes.addHook('onRequest', async ({ raw }) => {
      if (nameOfCaller(raw.socket) !== federation.settings.gatewayName) {
        throw new HttpError(403, 'unknown-certificate', NOT_THE_GATEWAY);
      }
    });

    routes.get(PATH, { schema }, async (request, reply) => {
      await noteAnnounced(federation, request.query.batchTag);
      wake();

      return reply.send();
    });
  };
}

/** Subscribes again whenever the gateway has dropped the subscription or cannot deliver. */
export async function keepSubscribed({ gateway, settings, log }: Run): Promise<Counts> {
  const url = settings.callbackUrl && settings.callbackUrl + PATH;
  const current = (await gateway.subscriptions()).find(
    ({ callbackId }) => callbackId === SUBSCRIPTION_ID,
  );

  if (current?.url === url && !current?.failures) return { changed: 0 };

  if (current?.failures) {
    log.warn({ reason: current.lastFailure }, "the gateway's callbacks do not arrive");
  }

  await (url ? gateway.subscribe(SUBSCRIPTION_ID, url) : gateway.unsubscribe(SUBSCRIPTION_ID));
  return { changed: 1 };
}

function nameOfCaller(socket: Socket): unknown {
  const isVouchedFor = socket instanceof TLSSocket && socket.authorized;

  return isVouchedFor ? socket.getPeerCertificate().subject?.CN : undefined;
}

async function noteAnnounced(federation: Federation, tag: string): Promise<void> {
  const place = placeOfTag(tag);

  if (place !== undefined && place > ((await readCursor(federation)) ?? 0)) {
    await federation.db.write(({ tx }) =>
      tx
        .insertInto('open_batches')
        .values({ place, due_at: 0, refusals: 0 })
        .onConflict((conflict) => conflict.doNothing())
        .execute(),
    );
  }

  await makeDue(federation, 'download');
}
