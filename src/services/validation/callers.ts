import type { FastifyRequest } from 'fastify';
import { HttpError } from '#platform/http/errors.ts';
import { TicketError } from '#protocol/tickets/errors.ts';
import { headerOf, verifyToken } from '#protocol/tickets/tokens.ts';
import { type Provider, urlOf, type Validation } from './context.ts';

export interface Bearer {
  provider: Provider;
  claims: object;
}

const bearers = new WeakMap<object, Bearer>();

/**
 * Providers call with tokens that they signed, and wallets with tokens that providers gave them.
 * Each token is for one subject and one URL, so a wallet's opens none of the provider's routes.
 */
export function admitBearers(
  validation: Validation,
  route: string,
): (request: FastifyRequest<{ Params: { subject: string } }>) => Promise<void> {
  return async (request) => {
    const { subject } = request.params;
    const wanted = { subject, url: urlOf(validation, route, subject) };

    bearers.set(request.raw, await authorise(validation, request.headers.authorization, wanted));
  };
}

export function bearerOf(request: FastifyRequest): Bearer {
  const bearer = bearers.get(request.raw);
  if (!bearer) throw new Error('The route does not run admitBearers.');

  return bearer;
}

async function authorise(
  validation: Validation,
  authorization: string | undefined,
  wanted: { subject: string; url: string },
): Promise<Bearer> {
  const [, jwt] = /^Bearer +(\S+)$/i.exec(authorization ?? '') ?? [];
  if (!jwt) throw unauthorised('Send a token as "Authorization: Bearer".');

  try {
    const provider = await validation.providerOf(headerOf(jwt).kid);
    if (!provider) throw unauthorised("The token's kid names no admitted provider.");

    const claims = await verifyToken(jwt, [provider.key], validation.clock.now());
    if (claims.sub !== wanted.subject) throw unauthorised("The token's sub is not this subject.");
    if (![claims.aud].flat().includes(wanted.url)) {
      throw unauthorised("The token's aud is not this route's URL.");
    }

    return { provider, claims };
  } catch (error) {
    throw error instanceof TicketError ? unauthorised(error.message) : error;
  }
}

function unauthorised(message: string): HttpError {
  return new HttpError(401, 'token', message);
}
