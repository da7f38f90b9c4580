import * as z from 'zod/mini';
import { REISSUE_PATH } from '#protocol/policy/routes.ts';
import type { RenewalAction } from '#protocol/policy/types.ts';
import { jsonOf } from '#protocol/tickets/parse.ts';
import { ClientError } from '../wire/errors.ts';
import type { RequestOptions } from '../wire/request.ts';
import { exchange } from './exchange.ts';

export interface Reissued {
  /** The new `HC1:` text. Check it as you would a scanned one. */
  certificate: string;

  /** Those of the texts that were sent which it replaces. */
  replaces: string[];
}

const answer = z
  .array(
    z.object({
      certificate: z.string(),
      relations: z.array(z.object({ index: z.int(), action: z.string() })),
    }),
  )
  .check(z.minLength(1));

/**
 * Asks the issuer for a new certificate in place of the first of `certificates`. The others
 * accompany it. They all leave the device, so ask for consent first.
 *
 * @throws {ClientError} `refused` with status 403 if the certificate is not genuine or not eligible.
 * @example
 * const [{ certificate, replaces }] = await reissueCertificate('extend', [text], { url });
 */
export async function reissueCertificate(
  action: RenewalAction,
  certificates: string[],
  options: RequestOptions,
): Promise<Reissued[]> {
  const { text } = await exchange(options, options.url.replace(/\/$/, '') + REISSUE_PATH, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ action, certificates }),
  });

  const parsed = answer.safeParse(jsonOf(text));
  if (!parsed.success) throw new ClientError('bad-answer', 'The answer holds no certificates.');

  return parsed.data.map(({ certificate, relations }) => ({
    certificate,
    replaces: relations.flatMap((relation) => {
      const sent = certificates[relation.index];
      if (sent === undefined) {
        throw new ClientError('bad-answer', 'The answer names a certificate that was not sent.');
      }

      return relation.action === 'replace' ? [sent] : [];
    }),
  }));
}
