import type { Socket } from 'node:net';
import { TLSSocket } from 'node:tls';
import type { FastifyRequest } from 'fastify';
import { HttpError } from '../http/errors.ts';
import type { Routes } from '../http/listener.ts';
import { type Admissions, fingerprintOf, type Peer } from './admissions.ts';
import type { PeerRole } from './tables.ts';

/** The OpenAPI `security` of a route behind `admitOnlyPeers`. */
export const MUTUAL_TLS = [{ mutualTls: [] }];

export const PEER_REFUSALS = {
  401: 'No client certificate was presented.',
  403: 'The client certificate is unknown, revoked or expired.',
};

const fingerprints = new WeakMap<Socket, string>();

/**
 * Refuses everyone else before a byte of the body is read. The list is consulted for each request,
 * so a revocation also ends the use of a connection that is already open (S4).
 */
export function admitOnlyPeers(
  routes: Routes,
  admissions: Pick<Admissions, 'identify'>,
  roles: PeerRole[] = ['partner', 'service'],
): void {
  routes.decorateRequest('peer', null);

  routes.addHook('onRequest', async (request) => {
    const fingerprint = presentedOn(request.raw.socket);
    if (!fingerprint) throw new HttpError(401, 'no-certificate', PEER_REFUSALS[401]);

    const peer = await admissions.identify(fingerprint);
    if (!peer || !roles.includes(peer.role))
      throw new HttpError(403, 'unknown-certificate', PEER_REFUSALS[403]);

    request.setDecorator('peer', peer);
  });
}

export function peerOf(request: FastifyRequest): Peer {
  return request.getDecorator<Peer>('peer');
}

function presentedOn(socket: Socket): string | undefined {
  if (!fingerprints.has(socket) && socket instanceof TLSSocket) {
    const certificate = socket.getPeerX509Certificate();
    if (certificate) fingerprints.set(socket, fingerprintOf(certificate));
  }

  return fingerprints.get(socket);
}
