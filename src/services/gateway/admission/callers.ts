import { TLSSocket } from 'node:tls';
import type { FastifyRequest } from 'fastify';
import { thumbprintOf } from '#client/federation/certificates.ts';
import { HttpError } from '#platform/http/errors.ts';
import { type AddressTest, within } from '../ground/addresses.ts';
import type { Gateway } from '../ground/context.ts';
import { admittedCountry } from './standing.ts';

export interface Caller {
  country: string;
  thumbprint: string;
}

interface Presented {
  thumbprint: string;

  /** What a load balancer read from the certificate's subject. */
  country?: string;
}

const callers = new WeakMap<FastifyRequest, Caller>();

/** Gives a check that refuses everyone but the admitted back ends (G1). */
export function callerCheck(gateway: Gateway): (request: FastifyRequest) => Promise<void> {
  const { balancers } = gateway.settings;
  const isBalancer = balancers && within(balancers);

  return async (request) => {
    const presented = isBalancer ? fromBalancer(request, isBalancer) : fromHandshake(request);
    const { thumbprint } = presented;
    const country = await admittedCountry(gateway, thumbprint, 'authentication');

    if (!country || country !== (presented.country ?? country)) {
      const message = 'The client certificate is unknown, revoked or expired.';
      throw new HttpError(403, 'unknown-certificate', message);
    }

    callers.set(request, { country, thumbprint });
  };
}

export function callerOf(request: FastifyRequest): Caller {
  const caller = callers.get(request);
  if (!caller) throw new Error('The route does not check its callers.');

  return caller;
}

export function countryBehind(request: FastifyRequest): string | undefined {
  return callers.get(request)?.country;
}

function fromHandshake({ raw: { socket } }: FastifyRequest): Presented {
  const certificate = socket instanceof TLSSocket ? socket.getPeerX509Certificate() : undefined;
  if (!certificate) throw noCertificate();

  return { thumbprint: thumbprintOf(certificate) };
}

function fromBalancer({ raw, headers }: FastifyRequest, isBalancer: AddressTest): Presented {
  if (!isBalancer(raw.socket.remoteAddress ?? '')) {
    throw new HttpError(403, 'no-balancer', 'This port answers its load balancer alone.');
  }

  const [hash, subject] = [headers['x-ssl-client-sha256'], headers['x-ssl-client-dn']];
  if (typeof hash !== 'string' || typeof subject !== 'string') throw noCertificate();

  const country = countryIn(subject) ?? countryIn(urlDecoded(subject.replaceAll('+', ' ')));
  if (!country) throw new HttpError(400, 'no-country', 'X-SSL-Client-DN names no country (C).');

  const thumbprint = /^[0-9a-f]{64}$/i.test(hash)
    ? hash.toLowerCase()
    : Buffer.from(urlDecoded(hash), 'base64').toString('hex');

  return { thumbprint, country };
}

/** A comma that is escaped or quoted belongs to a value, and starts no attribute. */
function countryIn(subject: string): string | undefined {
  const bare = subject.replace(/\\./g, '').replace(/"[^"]*"/g, '');

  return /(?:^|,)\s*C\s*=\s*([A-Za-z]+)\s*(?:,|$)/.exec(bare)?.[1];
}

function urlDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function noCertificate(): HttpError {
  return new HttpError(403, 'no-certificate', 'No client certificate was presented.');
}
