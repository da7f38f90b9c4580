import { z } from 'zod';
import { HttpError, refusals } from '#platform/http/errors.ts';
import type { RouteGroup, Routes } from '#platform/http/listener.ts';
import { toUnixSeconds } from '#protocol/lib/time.ts';
import { mayCallBack } from './callbacks.ts';
import { admitBearers, bearerOf } from './callers.ts';
import { findCheck, openCheck } from './checks.ts';
import { BASE_PATH, urlOf, type Validation } from './context.ts';
import {
  BEARER,
  BODY_LIMIT,
  initialisation,
  params,
  resultToken,
  UNAUTHORISED,
} from './schemas.ts';
import { importWalletKey } from './validate.ts';

export function providerRoutes(validation: Validation): RouteGroup {
  return async (routes) => {
    initialiseRoute(routes, validation);
    statusRoute(routes, validation);
  };
}

function initialiseRoute(routes: Routes, validation: Validation): void {
  const schema = {
    summary: 'Open a check for the wallet that holds this key',
    security: BEARER,
    params,
    body: initialisation,
    response: {
      201: z.object({ subject: z.string(), exp: z.int(), aud: z.string() }),
      ...refusals({ 400: 'Malformed.', 401: UNAUTHORISED }),
    },
  };

  routes.put(
    `${BASE_PATH}/initialize/:subject`,
    { schema, bodyLimit: BODY_LIMIT, onRequest: admitBearers(validation, 'initialize') },
    async (request, reply) => {
      const { provider } = bearerOf(request);
      const { subject } = request.params;
      const { body } = request;
      const callback = body.callback ?? undefined;

      await importWalletKey(body.pubKey).catch(() => refuse('pubKey', 'is not a P-256 key'));
      if (callback && !mayCallBack(provider, callback)) refuse('callback', 'is on another origin');

      const check = { kid: provider.key.kid, subject, walletKey: body.pubKey, nonce: body.nonce };
      const exp = toUnixSeconds(await openCheck(validation, { ...check, callback }));

      return reply.code(201).send({ subject, exp, aud: urlOf(validation, 'validate', subject) });
    },
  );
}

function statusRoute(routes: Routes, validation: Validation): void {
  const schema = {
    summary: "Read a check's verdict",
    security: BEARER,
    params,
    response: {
      200: resultToken,
      204: z.undefined().describe('The wallet has not sent a certificate yet.'),
      ...refusals({ 401: UNAUTHORISED, 410: 'The check is unknown or has lapsed.' }),
    },
  };

  routes.get(
    `${BASE_PATH}/status/:subject`,
    { schema, onRequest: admitBearers(validation, 'status') },
    async (request, reply) => {
      const { kid } = bearerOf(request).provider.key;
      const { verdict } = await findCheck(validation, { kid, subject: request.params.subject });

      reply.header('cache-control', 'no-store');
      return verdict ? reply.type('application/jwt').send(verdict) : reply.code(204).send();
    },
  );
}

function refuse(field: string, fault: string): never {
  throw new HttpError(400, 'invalid-request', `${field}: ${fault}`, [field]);
}
