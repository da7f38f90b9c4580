import { z } from 'zod';
import { errorHandler } from '#platform/http/errors.ts';
import type { RouteGroup } from '#platform/http/listener.ts';
import { callerCheck, callerOf } from './admission/callers.ts';
import { callbackRoutes } from './callbacks/routes.ts';
import type { Gateway } from './ground/context.ts';
import { asMessage } from './ground/refusals.ts';
import { MEDIA_TYPES } from './keys/media-types.ts';
import { auditRoute, downloadRoute, UPLOAD_PATH, uploadRoute } from './keys/routes.ts';
import { throttle } from './throttle.ts';

export function countryRoutes(gateway: Gateway): RouteGroup {
  return async (routes) => {
    routes.setErrorHandler(errorHandler(gateway.log, asMessage));

    // Both come before a byte of the body is read.
    routes.addHook('onRequest', callerCheck(gateway));
    routes.addHook('onRequest', async (request, reply) => {
      const kind = request.routeOptions.url === UPLOAD_PATH ? 'upload' : 'download';

      await throttle(gateway, { country: callerOf(request).country, kind }, reply);
    });

    // The upload route judges the media type itself, with the protocol's statuses.
    routes.removeAllContentTypeParsers();
    routes.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) =>
      done(null, body),
    );

    uploadRoute(routes, gateway);
    downloadRoute(routes, gateway);
    auditRoute(routes, gateway);
    callbackRoutes(routes, gateway);
  };
}

/** The one route that needs no certificate. */
export const optionsRoute: RouteGroup = async (routes) => {
  const schema = {
    summary: 'List the media types',
    response: { 200: z.undefined().describe('They are in the Accept header.') },
  };

  routes.options('/diagnosiskeys', { schema }, async (_request, reply) =>
    reply.header('accept', Object.values(MEDIA_TYPES).join(', ')).send(),
  );
};
