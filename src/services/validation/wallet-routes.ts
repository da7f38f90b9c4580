import { refusals } from '#platform/http/errors.ts';
import type { RouteGroup, Routes } from '#platform/http/listener.ts';
import { admitBearers, bearerOf } from './callers.ts';
import { BASE_PATH, type Validation } from './context.ts';
import { identityDocument, identityOf } from './identity.ts';
import { BEARER, BODY_LIMIT, envelope, params, resultToken, UNAUTHORISED } from './schemas.ts';
import { validate } from './validate.ts';

const VALIDATE_PATH = `${BASE_PATH}/validate/:subject`;

const identitySchema = {
  summary: "The validation service's keys and encryption schemes",
  response: { 200: identityDocument },
};

const validateSchema = {
  summary: 'Check an encrypted certificate against the conditions in the access token',
  security: BEARER,
  params,
  body: envelope,
  response: {
    200: resultToken,
    ...refusals({
      400: 'Malformed, or the access token lacks conditions.',
      401: UNAUTHORISED,
      410: 'The check is unknown, or it or the token is used up.',
      422: 'The signature does not hold, or the certificate cannot be decrypted.',
    }),
  },
};

/** `onVerdict` is told once a provider has something to be called back about. */
export function walletRoutes(validation: Validation, onVerdict: () => void): RouteGroup {
  return async (routes) => {
    allowOtherOrigins(routes);

    routes.get(`${BASE_PATH}/identity`, { schema: identitySchema }, () => identityOf(validation));

    routes.post(
      VALIDATE_PATH,
      {
        schema: validateSchema,
        bodyLimit: BODY_LIMIT,
        onRequest: admitBearers(validation, 'validate'),
      },
      async (request, reply) => {
        const token = await validate(validation, bearerOf(request), request.body);

        onVerdict();
        return reply.type('application/jwt').send(token);
      },
    );
  };
}

/** Another operator's web app may use this service. Only the token admits it, never a cookie. */
function allowOtherOrigins(routes: Routes): void {
  routes.addHook('onRequest', async (_request, reply) => {
    reply.header('access-control-allow-origin', '*').header('cache-control', 'no-store');
  });

  routes.options(VALIDATE_PATH, { schema: { hide: true } }, (_request, reply) =>
    reply
      .code(204)
      .header('access-control-allow-headers', 'authorization, content-type, x-version')
      .send(),
  );
}
