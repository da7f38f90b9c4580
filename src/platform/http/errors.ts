import type { FastifyReply, FastifyRequest } from 'fastify';
import { hasZodFastifySchemaValidationErrors } from 'fastify-type-provider-zod';
import { z } from 'zod';
import { BefundError } from '#protocol/lib/errors.ts';
import { codeOf } from '../base/errors.ts';
import type { Log } from '../base/log.ts';

/** A refusal with its status. The message goes to the caller, so it never repeats their data. */
export class HttpError<Code extends string = string> extends BefundError<Code> {
  readonly status: number;

  /** The dotted paths of the fields at fault. */
  readonly fields: string[] | undefined;

  constructor(status: number, code: Code, message: string, fields?: string[]) {
    super(code, message);
    this.status = status;
    this.fields = fields;
  }
}

export const errorBody = z.object({
  error: z.string().describe('A stable code.'),
  message: z.string(),
  fields: z.array(z.string()).optional(),
});

/** How a group of routes words its refusals on the wire. */
export type ErrorStyle = (reply: FastifyReply, error: HttpError) => void;

export const asJson: ErrorStyle = (reply, { status, code, message, fields }) => {
  reply
    .code(status)
    .type('application/json')
    .send(JSON.stringify({ error: code, message, fields }));
};

/**
 * For the routes under `/version`, whose errors have no body and which answer 406 to a body that is
 * too large. The cause travels in headers.
 */
export const withoutBody: ErrorStyle = (reply, { status, code, message }) => {
  reply
    .code(status === 413 ? 406 : status)
    .header('befund-error', code)
    .header('befund-error-message', message.replace(/[^\x20-\x7e]/g, '?'))
    .send();
};

/** The `response` entries that document refusals, from a description for each status. */
export function refusals(
  descriptions: Record<number, string>,
  body: z.ZodType = errorBody,
): Record<number, z.ZodType> {
  const entries = Object.entries(descriptions);

  return Object.fromEntries(entries.map(([status, text]) => [status, body.describe(text)]));
}

export function errorHandler(
  log: Log,
  style: ErrorStyle,
): (error: unknown, request: FastifyRequest, reply: FastifyReply) => void {
  return (error, request, reply) => {
    const refusal = asRefusal(error, request);
    if (!refusal) log.error({ err: error, route: request.routeOptions.url }, 'request failed');

    style(reply, refusal ?? new HttpError(500, 'internal', 'The server failed. Try again later.'));
  };
}

const MAX_FAULTS_NAMED = 20;

function asRefusal(error: unknown, request: FastifyRequest): HttpError | undefined {
  if (error instanceof HttpError) return error;

  if (hasZodFastifySchemaValidationErrors(error)) {
    const faults = error.validation.slice(0, MAX_FAULTS_NAMED).map(({ instancePath, message }) => ({
      field: instancePath.slice(1).replaceAll('/', '.') || String(error.validationContext),
      message,
    }));
    const message = faults.map((fault) => `${fault.field}: ${fault.message}`).join('; ');

    return new HttpError(
      400,
      'invalid-request',
      message,
      faults.map(({ field }) => field),
    );
  }

  switch (codeOf(error)) {
    case 'FST_ERR_CTP_BODY_TOO_LARGE': {
      const { bodyLimit } = request.routeOptions;
      return new HttpError(413, 'too-large', `The body is larger than ${bodyLimit} bytes.`);
    }
    case 'FST_ERR_CTP_INVALID_MEDIA_TYPE':
      return new HttpError(415, 'media-type', 'This route does not take that Content-Type.');
    case 'FST_ERR_CTP_EMPTY_JSON_BODY':
    case 'FST_ERR_CTP_INVALID_JSON_BODY':
      return new HttpError(400, 'invalid-json', 'The body is not JSON.');
  }

  const status = error instanceof Error && 'statusCode' in error ? Number(error.statusCode) : 500;
  return status < 500
    ? new HttpError(status, 'bad-request', 'The request is malformed.')
    : undefined;
}
