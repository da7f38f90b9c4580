import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { Log } from '#platform/base/log.ts';
import { errorHandler, withoutBody } from '#platform/http/errors.ts';
import type { RouteGroup, Routes } from '#platform/http/listener.ts';
import { createPace } from '#platform/http/pacing.ts';
import { randomText } from '#protocol/lib/random.ts';
import { toUnixSeconds } from '#protocol/lib/time.ts';
import type { PassedResult, Verification } from './context.ts';
import { answerInOneSize } from './one-size.ts';
import { registerTeleTan, registerTest } from './registrations.ts';
import {
  BODY_LIMIT,
  emptyRefusals,
  registrationBody,
  resultAnswer,
  tanRequestBody,
  tokenBody,
  toResultAnswer,
} from './schemas.ts';
import { issueTan } from './tans.ts';
import { resultForApp } from './test-results.ts';

const headers = z.looseObject({
  'cwa-fake': z.string().optional().describe('1 for a decoy: it is answered, and stores nothing.'),
});

type Headers = z.output<typeof headers>;

const padding = { responsePadding: z.string().optional() };

export function publicRoutes(verification: Verification, log: Log): RouteGroup {
  return async (routes) => {
    routes.setErrorHandler(errorHandler(log, withoutBody));
    answerInOneSize(routes);

    registrationRoute(routes, verification);
    resultRoute(routes, verification);
    tanRoute(routes, verification);
  };
}

function registrationRoute(routes: Routes, verification: Verification): void {
  const answer = realOrFake<string>(verification, randomUUID);
  const schema = {
    summary: "Trade a test's key or a teleTAN for a registration token, once",
    headers,
    body: registrationBody,
    response: {
      201: z.object({ registrationToken: z.string(), ...padding }),
      ...emptyRefusals({ 400: 'Malformed, already registered, or no valid teleTAN.' }),
    },
  };

  routes.post(
    '/version/v1/registrationToken',
    { schema, bodyLimit: BODY_LIMIT },
    async ({ headers, body }, reply) => {
      const registrationToken = await answer(headers, () =>
        body.keyType === 'GUID'
          ? registerTest(verification, body.key, body.keyDob ?? undefined, body.secret)
          : registerTeleTan(verification, body.key, body.secret),
      );

      return reply.code(201).send({ registrationToken, responsePadding: paddingFor(headers, 1) });
    },
  );
}

function resultRoute(routes: Routes, verification: Verification): void {
  const answer = realOrFake<PassedResult>(verification, () => ({
    result: { kind: 'lab-pcr', outcome: 'positive' },
    sampledAt: toUnixSeconds(verification.clock.now()),
  }));
  const schema = {
    summary: 'Read the result that a token stands for',
    headers,
    body: tokenBody,
    response: {
      200: resultAnswer.extend(padding),
      ...emptyRefusals({
        400: 'Malformed, or the token is unknown or expired.',
        403: 'The results under the key and the birth-date key differ.',
      }),
    },
  };

  routes.post(
    '/version/v1/testresult',
    { schema, bodyLimit: BODY_LIMIT },
    async ({ headers, body }) => {
      const passed = await answer(headers, () =>
        resultForApp(verification, body.registrationToken),
      );

      return Object.assign(toResultAnswer(passed), { responsePadding: randomText(45) });
    },
  );
}

function tanRoute(routes: Routes, verification: Verification): void {
  const answer = realOrFake<string>(verification, randomUUID);
  const schema = {
    summary: 'Get the one TAN that a positive result earns',
    headers,
    body: tanRequestBody,
    response: {
      201: z.object({ tan: z.string(), ...padding }),
      ...emptyRefusals({ 400: 'Malformed, unknown token, not positive, or already issued.' }),
    },
  };

  routes.post(
    '/version/v1/tan',
    { schema, bodyLimit: BODY_LIMIT },
    async ({ headers, body }, reply) => {
      const tan = await answer(headers, () =>
        issueTan(verification, body.registrationToken, body.secret),
      );

      return reply.code(201).send({ tan, responsePadding: paddingFor(headers, 15) });
    },
  );
}

/** For one route: does the real work, or invents an answer in the time that the work takes. */
function realOrFake<Answer>(
  { clock }: Verification,
  invent: () => Answer,
): (headers: Headers, work: () => Promise<Answer>) => Promise<Answer> {
  const pace = createPace(clock);

  return (headers, work) =>
    headers['cwa-fake'] === '1' ? pace.fake().then(invent) : pace.real(work);
}

/** Apps from before there were fake requests send no such header, and expect no such field. */
function paddingFor(headers: Headers, length: number): string | undefined {
  return headers['cwa-fake'] === undefined ? undefined : randomText(length);
}
