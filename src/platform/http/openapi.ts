import { jsonSchemaTransform } from 'fastify-type-provider-zod';
import type { OpenAPIV3_1 } from 'openapi-types';
import { VERSION } from '../base/package.ts';
import type { Routes } from './listener.ts';

export const SESSION_COOKIE = 'befund_session';

/** `mutualTLS` is in OpenAPI 3.1, but not in its type definitions. */
const SECURITY_SCHEMES = {
  mutualTls: { type: 'mutualTLS', description: 'A client certificate that the operator admitted.' },
  session: { type: 'apiKey', in: 'cookie', name: SESSION_COOKIE },
  bearer: { type: 'http', scheme: 'bearer', bearerFormat: 'JWT' },
} as unknown as OpenAPIV3_1.ComponentsObject['securitySchemes'];

/** Serves `/openapi.json`, made from the schemas of the routes that are added after this. */
export async function describeRoutes(app: Routes, title: string): Promise<void> {
  await app.register(import('@fastify/swagger'), {
    openapi: {
      openapi: '3.1.0',
      info: { title, version: VERSION },
      components: { securitySchemes: SECURITY_SCHEMES },
    },
    transform: jsonSchemaTransform,
  });

  app.get('/openapi.json', { schema: { hide: true } }, async () => app.swagger());
}
