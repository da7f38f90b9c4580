import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import type { Log } from '#platform/base/log.ts';
import {
  type ErrorStyle,
  errorHandler,
  HttpError,
  refusals,
  withoutBody,
} from '#platform/http/errors.ts';
import type { RouteGroup } from '#platform/http/listener.ts';
import { createPace } from '#platform/http/pacing.ts';
import {
  HOST_WARNING_PATH,
  MAX_CHECK_INS,
  PROTOBUF,
  SUBMISSION_PATH,
} from '#protocol/exposure/submission.ts';
import { milliseconds } from '#protocol/lib/time.ts';
import {
  REPEAT_HEADER,
  SECRET_HEADER,
  SECRET_PATTERN,
  SECRET_RULE,
} from '#protocol/verification/secrets.ts';
import type { Warnings } from '../ground/context.ts';
import { noSelfReports, readHostWarning, readOwnWarning } from './payload.ts';
import { storeWarning } from './storing.ts';

const bodyLimit = 102_400;

/** Real warnings are rare. This hides the first one after a start, which no fake could imitate yet. */
const SHORTEST_ANSWER = milliseconds(50);

const headers = z.looseObject({
  'cwa-fake': z
    .string({ error: 'must be sent' })
    .regex(/^-?\d+$/, { error: 'must be a whole number' })
    .describe('0 for a real request. Any other number is a decoy, which stores nothing.'),
  'cwa-authorization': z.string().optional().describe('The TAN.'),
  'cwa-otp': z.string().optional().describe('For self-reports, which are refused.'),
  [SECRET_HEADER]: z
    .string()
    .regex(SECRET_PATTERN, { error: SECRET_RULE })
    .optional()
    .describe("Befund's addition: random text. A repeat with the same one is answered 200."),
});

type Headers = z.output<typeof headers>;

interface Stored {
  checkIns: number;
  isRepeat: boolean;
}

const described = {
  headers,
  consumes: [PROTOBUF],
  body: z.unknown().meta({ description: 'A SubmissionPayload.', type: 'string', format: 'binary' }),
  response: {
    200: z
      .undefined()
      .describe(
        `Stored, now or (${REPEAT_HEADER}: 1) before. cwa-saved-checkins counts the check-ins sent.`,
      ),
    ...refusals(
      {
        400: `Malformed, a self-report, or over ${bodyLimit} bytes. The TAN is not spent.`,
        403: 'The TAN is unknown, used, expired or of the wrong kind.',
        415: `The body is not ${PROTOBUF}.`,
      },
      z.undefined(),
    ),
  },
};

/** These two routes answer a body that is too large with 400 and a line of text. */
const style: ErrorStyle = (reply, error) => {
  if (error.status !== 413) return withoutBody(reply, error);

  reply.code(400).header('befund-error', error.code).type('text/plain').send(error.message);
};

export function submissionRoutes(warnings: Warnings, log: Log): RouteGroup {
  const { clock } = warnings;
  const pace = createPace(clock);

  async function store(headers: Headers, body: unknown, read = readOwnWarning): Promise<Stored> {
    if (headers['cwa-otp']) throw noSelfReports();

    const tan = headers['cwa-authorization'];
    if (!tan) throw new HttpError(400, 'no-tan', 'cwa-authorization must hold a TAN.');

    const payload = read(warnings, body instanceof Uint8Array ? body : new Uint8Array());
    const proof = { tan, secret: headers[SECRET_HEADER] };
    const { isRepeat } = await storeWarning(warnings, proof, payload);

    return { checkIns: payload.reports.length, isRepeat };
  }

  return async (routes) => {
    routes.setErrorHandler(errorHandler(log, style));
    routes.removeAllContentTypeParsers();
    routes.addContentTypeParser(PROTOBUF, { parseAs: 'buffer' }, (_request, body, done) =>
      done(null, body),
    );

    const own = { summary: 'Warn others with exposure keys and check-ins', ...described };

    routes.post(SUBMISSION_PATH, { schema: own, bodyLimit }, async ({ headers, body }, reply) => {
      const start = clock.elapsed();
      const saved = isFake(headers)
        ? await pace.fake().then(() => ({ checkIns: 0, isRepeat: false }))
        : await pace.real(() => store(headers, body));

      await clock.sleep(milliseconds(Math.max(0, start + SHORTEST_ANSWER - clock.elapsed())));

      return answer(reply, saved);
    });

    const host = { summary: "Warn an event's guests, as its host", ...described };

    routes.post(
      HOST_WARNING_PATH,
      { schema: host, bodyLimit },
      async ({ headers, body }, reply) => {
        if (isFake(headers)) throw new HttpError(400, 'no-decoy', "A host's warning has no decoy.");

        return answer(reply, await store(headers, body, readHostWarning));
      },
    );
  };
}

function isFake(headers: Headers): boolean {
  return Number(headers['cwa-fake']) !== 0;
}

/** The count's digits would tell a real answer from a fake one, so a header makes up for them (S8). */
function answer(reply: FastifyReply, { checkIns, isRepeat }: Stored): FastifyReply {
  const missingDigits = String(MAX_CHECK_INS).length - String(checkIns).length;

  return reply
    .header('cwa-filtered-checkins', 0)
    .header('cwa-saved-checkins', checkIns)
    .header(REPEAT_HEADER, Number(isRepeat))
    .header('cwa-header-padding', '0'.repeat(1 + missingDigits))
    .send();
}
