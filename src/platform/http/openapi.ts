import type { RouteOptions } from 'fastify';
import { jsonSchemaTransform } from 'fastify-type-provider-zod';
import type { OpenAPIV3_1 } from 'openapi-types';
import { VERSION } from '../base/package.ts';
import type { Routes } from './listener.ts';
import { ZOD_SCHEMAS } from './schemas.ts';

export const SESSION_COOKIE = 'befund_session';

/** `mutualTLS` is in OpenAPI 3.1, but not in its type definitions. */
const SECURITY_SCHEMES = {
  mutualTls: { type: 'mutualTLS', description: 'A client certificate that the operator admitted.' },
  session: { type: 'apiKey', in: 'cookie', name: SESSION_COOKIE },
  bearer: { type: 'http', scheme: 'bearer', bearerFormat: 'JWT' },
} as unknown as OpenAPIV3_1.ComponentsObject['securitySchemes'];

/** Serves `/openapi.json`, made from the schemas of the routes that are added after this. */
export function describeRoutes(app: Routes, title: string): void {
  const routes: RouteOptions[] = [];
  let document: Promise<object> | undefined;

  app.addHook('onRoute', (route) => void routes.push(route));

  app.get('/openapi.json', { schema: { hide: true } }, () => {
    document ??= documentOf(routes, title);
    return document;
  });
}

/**
 * The plug-in is slow to load, and sees only routes that are added after it. So it waits for the
 * first reader, and then gets the routes in an instance of its own, which never listens.
 */
async function documentOf(routes: RouteOptions[], title: string): Promise<object> {
  const { default: Fastify } = await import('fastify');
  const app = Fastify({ schemaController: ZOD_SCHEMAS, exposeHeadRoutes: false });

  await app.register(import('@fastify/swagger'), {
    openapi: {
      openapi: '3.1.0',
      info: { title, version: VERSION },
      components: { securitySchemes: SECURITY_SCHEMES },
    },
    transform: jsonSchemaTransform,
  });

  for (const { method, url, schema, handler } of routes) {
    app.route({ method, url, schema, handler });
  }

  await app.ready();
  return app.swagger();
}
