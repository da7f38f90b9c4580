import { z } from 'zod';
import { refusals } from '#platform/http/errors.ts';
import type { RouteGroup } from '#platform/http/listener.ts';
import { admitOnlyPeers, MUTUAL_TLS, PEER_REFUSALS } from '#platform/peers/guard.ts';
import { encodeCose } from '#protocol/certificates/cose.ts';
import { CERTIFICATE_ROUTES } from '#protocol/certificates/routes.ts';
import type { Certificates } from '../ground/context.ts';

const id = z.string().max(128).default('');

const schema = {
  summary: "Sign a test certificate's hash",
  security: MUTUAL_TLS,
  consumes: ['text/plain'],
  headers: z.looseObject({ 'x-location-id': id, 'x-transaction-id': id }),
  body: z.string().regex(/^[A-Za-z0-9+/]{43}=$/, { error: 'must be 32 bytes in Base64' }),
  response: {
    200: z.unknown().describe('COSE_Sign1 that lacks its payload, as application/cbor.'),
    ...refusals({ ...PEER_REFUSALS, 400: 'The body is no hash.' }),
  },
};

/** Makes this installation the outside signer of another certificate server. */
export function signerRoutes({ signer, ports }: Certificates): RouteGroup {
  return async (routes) => {
    admitOnlyPeers(routes, ports.services);
    routes.addContentTypeParser('text/plain', { parseAs: 'string' }, (_request, body, done) =>
      done(null, body),
    );

    routes.post(CERTIFICATE_ROUTES.signHash, { schema }, async ({ headers, body }, reply) => {
      const cose = await signer.sign(Buffer.from(body, 'base64'), {
        locationId: headers['x-location-id'],
        transactionId: headers['x-transaction-id'],
      });

      return reply.type('application/cbor').send(Buffer.from(encodeCose(cose)));
    });
  };
}
