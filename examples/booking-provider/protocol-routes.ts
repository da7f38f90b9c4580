/** All that a provider must serve: two routes for wallets, and one for the validation service. */

import { randomBytes, randomUUID } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { conditionsOf, type Provider } from './bookings.ts';

const tokenRequest = z.object({ service: z.string(), pubKey: z.base64() });

/** Without these, a wallet in a browser can neither send its token nor read the nonce. */
const CORS = {
  'access-control-allow-origin': '*',
  'access-control-allow-headers': 'authorization, content-type, x-version',
  'access-control-expose-headers': 'x-nonce',
};

export function addProtocolRoutes(app: FastifyInstance, provider: Provider): void {
  const { url, signer, service, bookings } = provider;

  app.get('/identity', (_request, reply) => reply.headers(CORS).send(identityOf(provider)));
  app.options('/token', (_request, reply) => reply.headers(CORS).code(204).send());

  app.post('/token', async ({ headers, body }, reply) => {
    reply.headers(CORS);

    const bearer = headers.authorization?.replace(/^Bearer /, '') ?? '';
    const claims = await signer.verify(bearer, `${url()}/token`).catch(() => undefined);
    const booking = bookings.get(claims?.sub ?? '');
    if (!booking) return reply.code(401).send();

    const pubKey = tokenRequest.safeParse(body).data?.pubKey;
    if (!pubKey) return reply.code(400).send();

    const { id: sub } = booking;
    const nonce = randomBytes(16).toString('base64');
    const callback = `${url()}/callback/${sub}`;
    const aud = await service.openCheck(sub, { pubKey, nonce, callback });
    booking.result = undefined;

    // Type 2 asks for the full check, with the rules of the country of arrival.
    const check = { v: '1.0', t: 2, vc: conditionsOf(booking) };
    const token = await signer.sign(
      { iss: url(), sub, aud, jti: randomUUID(), ...check },
      '1 hour',
    );

    return reply.header('x-nonce', nonce).type('application/jwt').send(token);
  });

  app.put('/callback/:subject', async ({ body }, reply) => {
    // Anyone can call this route, so only what the token says counts.
    const verdict = await service.readVerdict(String(body)).catch(() => undefined);
    const booking = bookings.get(verdict?.subject ?? '');
    if (!booking) return reply.code(401).send();

    booking.result = verdict?.result;
    return reply.send();
  });
}

function identityOf({ url, signer, service }: Provider): object {
  const id = `${url()}/identity`;

  const keys = {
    'AccessTokenSignKey-1': signer.jwk,

    // Native wallets pin this one, so a real provider gives its TLS certificate here.
    'AccessTokenServiceKey-1': signer.jwk,
    'ValidationServiceKey-1': service.tlsKey,
  };

  const endpoints = {
    AccessTokenService: `${url()}/token`,
    ValidationService: service.identityUrl,
  };

  return {
    id,
    verificationMethod: Object.entries(keys).map(([role, publicKeyJwk]) => ({
      id: `${id}#${role}`,
      type: 'JsonWebKey2020',
      controller: id,
      publicKeyJwk,
    })),
    service: Object.entries(endpoints).map(([type, serviceEndpoint]) => ({
      id: `${id}#${type}-1`,
      type,
      serviceEndpoint,
      name: type,
    })),
  };
}
