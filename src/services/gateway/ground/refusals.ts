import { z } from 'zod';
import { type ErrorStyle, refusals } from '#platform/http/errors.ts';

/** The protocol's body has the message alone, so the stable code travels in a header. */
export const asMessage: ErrorStyle = (reply, { status, code, message }) => {
  reply
    .code(status)
    .header('befund-error', code)
    .type('application/json')
    .send(JSON.stringify({ message }));
};

/** Documents a route's refusals, with those that every route has. */
export function gatewayRefusals(own: Record<number, string> = {}): Record<number, z.ZodType> {
  const descriptions = {
    403: 'The client certificate is missing, unknown, revoked or expired.',
    429: 'The country made too many requests. Retry-After says when to go on.',
    ...own,
  };

  return refusals(descriptions, z.object({ message: z.string() }));
}
