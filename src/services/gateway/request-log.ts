import type { RouteGroup } from '#platform/http/listener.ts';
import { countryBehind } from './admission/callers.ts';
import type { Gateway } from './ground/context.ts';
import { logEvent } from './ground/events.ts';

/** Logs each request before its answer leaves. */
export function requestLog(gateway: Gateway): RouteGroup {
  const group: RouteGroup = async (routes) => {
    routes.addHook('onSend', async (request, reply) => {
      const route = request.routeOptions.url;
      const event = {
        country: countryBehind(request),
        action: route ? `${request.method} ${route}` : 'unknown route',
        status: reply.statusCode,
        subject: reply.getHeader('batchTag')?.toString(),
      };

      // What the request stored is on disk, so its answer must not turn into a failure.
      await gateway.db
        .write(({ tx }) => logEvent(gateway, tx, event))
        .catch((err: unknown) => gateway.log.error({ err }, 'cannot log a request'));
    });
  };

  // Fastify's mark for a hook that covers the whole listener, and so its unknown routes too.
  return Object.assign(group, { [Symbol.for('skip-override')]: true });
}
