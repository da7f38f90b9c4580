import type { RouteGroup } from '#platform/http/listener.ts';
import { COURIER_PATH, type Errand, type ErrandResult } from '#protocol/tickets/courier.ts';
import type { Publisher } from './context.ts';
import { readListings } from './listings.ts';

/**
 * The app's page may talk to its own origin only, and is cached together with that rule. A worker
 * has a rule of its own, so this one carries a ticket check's requests: to the origins that are
 * listed at this moment, and to no others.
 */
export function courierRoute(publisher: Publisher): RouteGroup {
  return async (routes) => {
    routes.get(COURIER_PATH, { schema: { hide: true } }, async (_request, reply) => {
      const sources = (await listedOrigins(publisher)).join(' ') || "'none'";

      return reply
        .type('text/javascript')
        .header('content-security-policy', `default-src 'none'; connect-src ${sources}`)
        .header('x-content-type-options', 'nosniff')
        .header('cache-control', 'no-store')
        .send(`onmessage = ${runErrand};`);
    });
  };
}

async function listedOrigins({
  db,
  ownValidationService,
  publicUrl,
}: Publisher): Promise<string[]> {
  const { providers, services } = await readListings(db.read);

  const urls = [
    ...(ownValidationService ? [publicUrl()] : []),
    ...providers.flatMap(({ identityUrl, tokenOrigin }) => [
      identityUrl,
      tokenOrigin ?? identityUrl,
    ]),
    ...services.map(({ origin }) => origin),
  ];

  return [...new Set(urls.map((url) => new URL(url).origin))];
}

/** Runs in the browser, from its source text, so it can use nothing else of this file. */
async function runErrand({ data: { url, init } }: MessageEvent<Errand>): Promise<void> {
  const result: ErrandResult = await fetch(url, init)
    .then(async (answer) => ({
      status: answer.status,
      headers: [...answer.headers],
      body: await answer.text(),
    }))
    .catch(() => null);

  postMessage(result);
}
