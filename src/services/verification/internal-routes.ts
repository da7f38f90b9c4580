import type { KeyObject } from 'node:crypto';
import { z } from 'zod';
import type { Log } from '#platform/base/log.ts';
import { errorHandler, HttpError, withoutBody } from '#platform/http/errors.ts';
import type { RouteGroup, Routes } from '#platform/http/listener.ts';
import type { Admissions } from '#platform/peers/admissions.ts';
import { admitOnlyPeers, MUTUAL_TLS, PEER_REFUSALS } from '#platform/peers/guard.ts';
import { TELE_TAN_TYPES } from '#protocol/verification/tele-tan.ts';
import type { Verification } from './context.ts';
import { authoriseHotline } from './hotline.ts';
import {
  BODY_LIMIT,
  emptyRefusals,
  resultAnswer,
  tanBody,
  tokenBody,
  toResultAnswer,
} from './schemas.ts';
import { redeemTan } from './tans.ts';
import { issueTeleTan } from './tele-tans.ts';
import { resultForService } from './test-results.ts';

const TYPE_HEADER = 'x-cwa-teletan-type';

interface InternalOptions {
  admissions: Admissions;
  hotlineKey: KeyObject | undefined;
  log: Log;
}

export function internalRoutes(verification: Verification, options: InternalOptions): RouteGroup {
  return async (routes) => {
    routes.setErrorHandler(errorHandler(options.log, withoutBody));
    admitOnlyPeers(routes, options.admissions);

    verifyRoute(routes, verification);
    resultRoute(routes, verification);
    await routes.register(teleTanRoute(verification, options.hotlineKey));
  };
}

function verifyRoute(routes: Routes, verification: Verification): void {
  const schema = {
    summary: 'Spend a TAN',
    security: MUTUAL_TLS,
    body: tanBody,
    response: {
      200: z.undefined().describe(`Spent. ${TYPE_HEADER} is set if it came from a teleTAN.`),
      ...emptyRefusals({ ...PEER_REFUSALS, 404: 'The TAN is unknown, used or expired.' }),
    },
  };

  routes.post(
    '/version/v1/tan/verify',
    { schema, bodyLimit: BODY_LIMIT },
    async ({ body }, reply) => {
      const origin = await redeemTan(verification, body.tan);
      if (!origin) throw new HttpError(404, 'unknown-tan', 'This TAN is unknown, used or expired.');

      if (origin === 'TEST' || origin === 'EVENT') reply.header(TYPE_HEADER, origin);
      return reply.code(200).send();
    },
  );
}

function resultRoute(routes: Routes, verification: Verification): void {
  const schema = {
    summary: 'Read the result that a token stands for, with its key',
    security: MUTUAL_TLS,
    body: tokenBody,
    response: {
      200: resultAnswer.extend({ testId: z.string() }),
      ...emptyRefusals({
        ...PEER_REFUSALS,
        403: 'The certificate is not admitted, the token is from a teleTAN, or keyDob does not match.',
        404: 'The token is unknown or expired.',
      }),
    },
  };

  routes.post('/version/v1/testresult', { schema, bodyLimit: BODY_LIMIT }, async ({ body }) => {
    const passed = await resultForService(verification, body.registrationToken);

    return { ...toResultAnswer(passed), testId: passed.key };
  });
}

function teleTanRoute(verification: Verification, hotlineKey: KeyObject | undefined): RouteGroup {
  const schema = {
    summary: 'Issue a teleTAN',
    security: [{ mutualTls: [], bearer: [] }],
    headers: z.looseObject({
      authorization: z.string(),
      [TYPE_HEADER]: z.enum(TELE_TAN_TYPES).optional(),
    }),
    response: {
      201: z.object({ value: z.string() }),
      ...emptyRefusals({
        ...PEER_REFUSALS,
        401: 'No client certificate, or the JWT is invalid or lacks the role.',
        429: "This hour's teleTANs are used up.",
      }),
    },
  };

  return async (routes) => {
    // The route takes no body, whatever Content-Type a client sends out of habit.
    routes.removeAllContentTypeParsers();
    routes.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, _body, done) => done(null));

    routes.post(
      '/version/v1/tan/teletan',
      { schema, bodyLimit: BODY_LIMIT },
      async ({ headers }, reply) => {
        const { authorization, [TYPE_HEADER]: type } = headers;
        await authoriseHotline(hotlineKey, { authorization, type, now: verification.clock.now() });

        return reply.code(201).send({ value: await issueTeleTan(verification, type ?? 'TEST') });
      },
    );
  };
}
