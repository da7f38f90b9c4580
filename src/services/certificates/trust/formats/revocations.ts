import { bytesToHex } from '@noble/hashes/utils.js';
import * as z from 'zod/mini';
import { HASH_BYTES, HASH_TYPES, UNKNOWN_KID } from '#protocol/certificates/revocation.ts';
import { fromBase64 } from '#protocol/lib/base64.ts';
import type { TimedRevocation } from '../revocations.ts';
import { type Imported, readItems } from './json.ts';

const KID_BYTES = 8;

const hexOf = (base64: string): string => bytesToHex(fromBase64(base64) ?? new Uint8Array(0));
const hasBytes = (base64: string, count: number): boolean => fromBase64(base64)?.length === count;

const batchSchema = z.object({
  expires: z.iso.datetime({ offset: true, error: 'must be like 2021-07-01T00:00:00Z' }),
  kid: z
    .string()
    .check(
      z.refine(
        (kid) => kid === 'UNKNOWN_KID' || hasBytes(kid, KID_BYTES),
        `must be ${KID_BYTES} bytes in Base64, or UNKNOWN_KID`,
      ),
    ),
  hashType: z.enum(
    ['SIGNATURE', 'UCI', 'COUNTRYCODEUCI'],
    'must be SIGNATURE, UCI or COUNTRYCODEUCI',
  ),
  entries: z.array(
    z.object({
      hash: z
        .string()
        .check(
          z.refine((hash) => hasBytes(hash, HASH_BYTES), `must be ${HASH_BYTES} bytes in Base64`),
        ),
    }),
  ),
});

/** One revocation batch in the EU gateway's JSON, or a list of them. */
export function readRevocationBatches(text: string, now: Date): Imported<TimedRevocation> {
  const batches = readItems(text, batchSchema);
  const isOver = ({ expires }: { expires: string }): boolean => new Date(expires) < now;

  return {
    skipped: batches.filter(isOver).map(({ expires }) => `a batch expired at ${expires}`),
    entries: batches
      .filter((batch) => !isOver(batch))
      .flatMap(({ expires, kid, hashType, entries }) =>
        entries.map(({ hash }) => ({
          kid: kid === 'UNKNOWN_KID' ? UNKNOWN_KID : hexOf(kid),
          type: HASH_TYPES[hashType],
          hash: hexOf(hash),
          expiresAt: new Date(expires),
        })),
      ),
  };
}
