import { z } from 'zod';
import { errorHandler, HttpError } from '#platform/http/errors.ts';
import type { RouteGroup, Routes } from '#platform/http/listener.ts';
import { CERTIFICATE_ROUTES } from '#protocol/certificates/routes.ts';
import type { Certificates } from '../ground/context.ts';
import {
  answerPaddedInOneSize,
  coverHeaders,
  createRealOrFake,
  type RealOrFake,
  refusalStyle,
} from './cover.ts';
import { progressOfToken, requestCertificate } from './requests.ts';
import { BODY_LIMIT, BODY_REFUSALS, bodiless, failureAnswer, requestBody } from './schemas.ts';

export function appRoutes(certificates: Certificates): RouteGroup {
  return async (routes) => {
    routes.setErrorHandler(errorHandler(certificates.log, refusalStyle));
    answerPaddedInOneSize(routes);

    // One for both routes, since a decoy stands in for either.
    const realOrFake = createRealOrFake(certificates.clock);

    requestRoute(routes, certificates, realOrFake);
    downloadRoute(routes, certificates, realOrFake);
  };
}

function requestRoute(routes: Routes, certificates: Certificates, realOrFake: RealOrFake): void {
  const schema = {
    summary: 'Ask for the certificate of a negative test',
    headers: coverHeaders,
    body: requestBody,
    response: {
      201: z.undefined().describe('The centre will find the request.'),
      ...bodiless({
        ...BODY_REFUSALS,
        403: "Not negative, no lab id, a teleTAN's token, or the birth date does not match.",
        404: 'The token is unknown or expired.',
        409: 'A key is already registered.',
      }),
    },
  };

  routes.post(
    CERTIFICATE_ROUTES.publicKey,
    { schema, bodyLimit: BODY_LIMIT },
    async ({ headers, body }, reply) => {
      await realOrFake(headers, undefined, () =>
        requestCertificate(certificates, body.registrationToken, body.publicKey),
      );

      return reply.code(201).send();
    },
  );
}

function downloadRoute(routes: Routes, certificates: Certificates, realOrFake: RealOrFake): void {
  const schema = {
    summary: 'Fetch the encrypted certificate',
    headers: coverHeaders,
    body: z.object({ registrationToken: z.string() }),
    response: {
      200: z.object({
        dek: z.string().describe("The AES key, wrapped for the phone's key."),
        dcc: z.string().describe('COSE_Sign1, with the ciphertext in place of the payload.'),
      }),
      202: z.undefined().describe('The centre has not answered yet.'),
      500: failureAnswer.describe("The centre's last upload failed, and may be repeated."),
      ...bodiless({
        ...BODY_REFUSALS,
        404: 'No key is registered for this token.',
        410: 'The certificate was revoked or declined, or is no longer kept.',
      }),
    },
  };

  routes.post(
    CERTIFICATE_ROUTES.download,
    { schema, bodyLimit: BODY_LIMIT },
    async ({ headers, body }, reply) => {
      const progress = await realOrFake(headers, { stage: 'lapsed' }, () =>
        progressOfToken(certificates, body.registrationToken),
      );
      if (!progress) throw new HttpError(404, 'no-request', 'No key is registered for this token.');

      if (progress.stage === 'issued' && progress.delivery) {
        return { dek: progress.delivery.dek, dcc: progress.delivery.dcc };
      }

      if (progress.stage === 'waiting' && progress.failure) {
        return reply.code(500).send({ reason: progress.failure });
      }

      if (progress.stage === 'waiting' || progress.stage === 'lapsed')
        return reply.code(202).send();

      throw progress.stage === 'revoked'
        ? new HttpError(410, 'revoked', 'The certificate was revoked or declined.')
        : new HttpError(410, 'cleaned-up', 'The certificate is no longer kept.');
    },
  );
}
