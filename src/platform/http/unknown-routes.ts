import type { HTTPMethods } from 'fastify';
import { asJson, HttpError, withoutBody } from './errors.ts';
import type { Routes } from './listener.ts';

const METHODS: HTTPMethods[] = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE'];

/** Answers 405 where the path exists for another method, and 404 elsewhere. */
export function refuseUnknownRoutes(app: Routes): void {
  // A hook and not Fastify's handler for this, which would first read and judge the body.
  app.addHook('onRequest', (request, reply, done) => {
    if (!request.is404) return done();

    const url = request.url.split('?', 1)[0] ?? '';
    const allowed = METHODS.filter((method) => app.findRoute({ method, url }));
    const style = url.startsWith('/version/') ? withoutBody : asJson;

    if (allowed.length === 0) {
      return style(reply, new HttpError(404, 'not-found', 'There is no such route.'));
    }

    reply.header('allow', allowed.join(', '));
    style(reply, new HttpError(405, 'wrong-method', `Use ${allowed.join(' or ')}.`));
  });
}
