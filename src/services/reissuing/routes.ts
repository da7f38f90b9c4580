import { z } from 'zod';
import { refusals } from '#platform/http/errors.ts';
import type { RouteGroup } from '#platform/http/listener.ts';
import { REISSUE_PATH } from '#protocol/policy/routes.ts';
import { RENEWAL_ACTIONS } from '#protocol/policy/types.ts';
import { type Reissuing, reissue } from './reissue.ts';

/** The certificate, and as many companions as a policy can ask for. */
const MAX_CERTIFICATES = 16;

/** The most that a QR code holds. */
const text = z.string().max(4296);

const schema = {
  summary: 'Trade a certificate for a renewed or extended one',
  body: z.object({
    action: z.enum(RENEWAL_ACTIONS),
    certificates: z
      .array(text)
      .min(1)
      .max(MAX_CERTIFICATES)
      .describe('The HC1 text to reissue, then those that accompany it.')
      .pipe(z.tuple([text], text)),
  }),
  response: {
    200: z.array(
      z.object({
        certificate: z.string(),
        relations: z.array(z.object({ index: z.int(), action: z.literal('replace') })),
      }),
    ),
    ...refusals({
      400: 'Malformed, or a certificate cannot be read.',
      403: 'The certificate is wrongly signed, revoked, blocked or not eligible.',
    }),
  },
};

export function reissueRoute(reissuing: Reissuing): RouteGroup {
  return async (routes) => {
    routes.post(REISSUE_PATH, { schema }, async ({ body }, reply) => {
      const certificate = await reissue(reissuing, body.action, body.certificates);

      return reply
        .header('cache-control', 'no-store')
        .send([{ certificate, relations: [{ index: 0, action: 'replace' }] }]);
    });
  };
}
