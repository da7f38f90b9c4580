import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import type { Clock } from '#platform/base/clock.ts';
import { asJson, type ErrorStyle, withoutBody } from '#platform/http/errors.ts';
import type { Routes } from '#platform/http/listener.ts';
import { filledUp, UNTOUCHED } from '#platform/http/one-size.ts';
import { createPace } from '#platform/http/pacing.ts';
import { milliseconds } from '#protocol/lib/time.ts';

/** Only a negative result earns a certificate, so nothing may show that a phone gets one (S8). */

/** Holds the largest upload, with the signature of an RSA key of 4096 bits. */
const SIZE = { bodyBytes: 2560, longestStatusText: 'Internal Server Error' };

/** Longer than a write takes, or the one request that writes would stand out among the rest. */
const SHORTEST_ANSWER = milliseconds(100);

export const coverHeaders = z.looseObject({
  'cwa-fake': z.string().optional().describe('1 for a decoy: it is answered, and stores nothing.'),
  'cwa-header-padding': z
    .string()
    .optional()
    .describe("Befund's addition: if sent, every answer, a refusal too, is JSON of one size."),
});

/** Other clients expect the protocol's empty bodies. */
function isPadded({ headers }: FastifyRequest): boolean {
  return headers['cwa-header-padding'] !== undefined;
}

export const refusalStyle: ErrorStyle = (reply, error) => {
  const style = isPadded(reply.request) && error.status !== 413 ? asJson : withoutBody;

  style(reply, error);
};

export function answerPaddedInOneSize(routes: Routes): void {
  routes.addHook('onSend', (request, reply, payload, done) => {
    if (!isPadded(request)) return done(null, payload);

    reply.header('cache-control', UNTOUCHED).type('application/json; charset=utf-8');
    done(null, filledUp(reply, typeof payload === 'string' && payload ? payload : '{}', SIZE));
  });
}

/** Does the work, or for a decoy gives `invented` in the time that such work takes. */
export type RealOrFake = <Answer>(
  headers: z.output<typeof coverHeaders>,
  invented: Answer,
  work: () => Promise<Answer>,
) => Promise<Answer>;

export function createRealOrFake(clock: Clock): RealOrFake {
  const pace = createPace(clock);

  return async (headers, invented, work) => {
    const end = clock.elapsed() + SHORTEST_ANSWER;

    try {
      const isFake = headers['cwa-fake'] === '1';

      return await (isFake ? pace.fake().then(() => invented) : pace.real(work));
    } finally {
      await clock.sleep(milliseconds(Math.max(0, end - clock.elapsed())));
    }
  };
}
