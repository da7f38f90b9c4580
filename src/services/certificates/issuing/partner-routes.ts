import { z } from 'zod';
import { errorHandler, HttpError, withoutBody } from '#platform/http/errors.ts';
import type { RouteGroup, Routes } from '#platform/http/listener.ts';
import { admitOnlyPeers, MUTUAL_TLS, PEER_REFUSALS, peerOf } from '#platform/peers/guard.ts';
import { CERTIFICATE_ROUTES } from '#protocol/certificates/routes.ts';
import { fromUnixSeconds } from '#protocol/lib/time.ts';
import type { Certificates } from '../ground/context.ts';
import { SigningError } from '../ground/signer.ts';
import { issueCertificate } from './issuance.ts';
import { waitingRequests } from './requests.ts';
import { revokeForPartner } from './revoking.ts';
import {
  BODY_LIMIT,
  BODY_REFUSALS,
  bodiless,
  failureAnswer,
  testParameters,
  uploadBody,
} from './schemas.ts';

const CERTIFICATE_PATH = CERTIFICATE_ROUTES.certificate(':testId');

const REFUSALS = {
  ...PEER_REFUSALS,
  400: BODY_REFUSALS[400],
  403: "The certificate is not admitted, or the lab id is another partner's or one too many.",
};

export function partnerRoutes(certificates: Certificates): RouteGroup {
  return async (routes) => {
    routes.setErrorHandler(errorHandler(certificates.log, withoutBody));
    admitOnlyPeers(routes, certificates.ports.partners);

    routes.addHook('onRequest', async (request) => {
      if (peerOf(request).role === 'partner') return;

      throw new HttpError(403, 'no-partner', 'This route is for partners.');
    });

    searchRoute(routes, certificates);
    uploadRoute(routes, certificates);
    revokeRoute(routes, certificates);
    claimRoute(routes, certificates);
  };
}

function searchRoute(routes: Routes, certificates: Certificates): void {
  const schema = {
    summary: 'List the unanswered requests for certificates',
    security: MUTUAL_TLS,
    params: z.object({ labId: z.string().min(1).max(64) }),
    response: {
      200: z.array(z.object({ testId: z.string(), dcci: z.string(), publicKey: z.string() })),
      ...bodiless(REFUSALS),
    },
  };

  routes.get(CERTIFICATE_ROUTES.search(':labId'), { schema }, (request) =>
    waitingRequests(certificates, peerOf(request).id, request.params.labId),
  );
}

function uploadRoute(routes: Routes, certificates: Certificates): void {
  const schema = {
    summary: 'Upload an encrypted certificate, and have its hash signed',
    security: MUTUAL_TLS,
    params: testParameters,
    body: uploadBody,
    response: {
      200: z.object({ partialDcc: z.string().describe('COSE_Sign1 that lacks its payload.') }),
      500: failureAnswer.describe('Signing failed. Try again.'),
      ...bodiless({
        ...BODY_REFUSALS,
        ...REFUSALS,
        403: `${REFUSALS[403]} Or the result is no longer negative.`,
        404: 'No phone has asked for a certificate of this test.',
        409: 'The test already has its certificate.',
      }),
    },
  };

  routes.post(CERTIFICATE_PATH, { schema, bodyLimit: BODY_LIMIT }, async (request, reply) => {
    const { dccHash, expiresAt, ...encrypted } = request.body;

    try {
      const partialDcc = await issueCertificate(certificates, {
        ...encrypted,
        partnerId: peerOf(request).id,
        testId: request.params.testId,
        digest: Buffer.from(dccHash, 'hex'),
        expiresAt: expiresAt ? fromUnixSeconds(expiresAt) : undefined,
      });

      return { partialDcc };
    } catch (error) {
      if (!(error instanceof SigningError)) throw error;

      certificates.log.error({ reason: error.message }, 'signing failed');
      return reply.code(500).send({ reason: error.code });
    }
  });
}

function revokeRoute(routes: Routes, certificates: Certificates): void {
  const schema = {
    summary: "Revoke a test's certificate, or decline the request for it",
    description: "Befund's addition. Uploading a corrected or withdrawn result does the same.",
    security: MUTUAL_TLS,
    params: testParameters,
    response: {
      204: z.undefined().describe('The revocation is on disk, and is published within seconds.'),
      ...bodiless({ ...REFUSALS, 404: 'The test has no request and no valid certificate.' }),
    },
  };

  routes.delete(CERTIFICATE_PATH, { schema }, async (request, reply) => {
    await revokeForPartner(certificates, peerOf(request).id, request.params.testId);

    return reply.code(204).send();
  });
}

function claimRoute(routes: Routes, { ports }: Certificates): void {
  const labId = z
    .string()
    .regex(/^[A-Za-z0-9]{1,64}$/, { error: 'must be 1 to 64 letters or digits' });
  const schema = {
    summary: 'Claim a lab id',
    security: MUTUAL_TLS,
    body: z.object({ labId }),
    response: {
      204: z.undefined().describe('X-CWA-REMAINING-LAB-ID says how many more you can claim.'),
      ...bodiless({
        ...BODY_REFUSALS,
        ...PEER_REFUSALS,
        403: 'The certificate is not admitted, or the quota is used up.',
        409: 'The lab id belongs to another partner.',
      }),
    },
  };

  routes.post(
    CERTIFICATE_ROUTES.labId,
    { schema, bodyLimit: BODY_LIMIT },
    async (request, reply) => {
      const partnerId = peerOf(request).id;

      await ports.claimLabId(partnerId, request.body.labId).catch((error: unknown) => {
        const isForeign = error instanceof HttpError && error.code === 'foreign-lab-id';

        throw isForeign ? new HttpError(409, error.code, error.message) : error;
      });

      const left = await ports.labIdsLeft(partnerId);
      return reply.code(204).header('x-cwa-remaining-lab-id', left).send();
    },
  );
}
