import { createPublicKey } from 'node:crypto';
import { z } from 'zod';
import { refusals } from '#platform/http/errors.ts';
import {
  MAX_ENCRYPTED_PAYLOAD_LENGTH,
  MAX_WRAPPED_KEY_LENGTH,
} from '#protocol/certificates/routes.ts';
import { fromBase64 } from '#protocol/lib/base64.ts';
import { ID_PATTERN, type ResultKey, SHA_PATTERN } from '#protocol/results/ids.ts';
import { type RegistrationToken, TOKEN_PATTERN } from '#protocol/verification/tokens.ts';
import { FAILURES } from './tables.ts';

export const BODY_LIMIT = 10_000;

const MIN_RSA_BITS = 2048;

/** Room for an RSA key of 4096 bits. */
const MAX_PUBLIC_KEY_LENGTH = 800;

export const requestBody = z.object({
  registrationToken: z
    .string()
    .regex(TOKEN_PATTERN, { error: 'must be a lower-case version 4 UUID' })
    .transform((token) => token as RegistrationToken),
  publicKey: z
    .string()
    .max(MAX_PUBLIC_KEY_LENGTH, { abort: true })
    .refine(isPublicKey, { error: `must be an EC key, or RSA of at least ${MIN_RSA_BITS} bits` })
    .describe('SubjectPublicKeyInfo in Base64. Centres encrypt for RSA keys of 3072 bits.'),
});

export const testParameters = z.object({
  testId: z
    .string()
    .regex(ID_PATTERN, { error: 'must be 64 hex digits' })
    .transform((key) => key as ResultKey),
});

export const uploadBody = z.object({
  dccHash: z
    .string()
    .regex(SHA_PATTERN, { error: 'must be 64 hex digits' })
    .describe('SHA-256 of the COSE Sig_structure, not of the payload alone.'),
  encryptedDcc: z.string().min(1).max(MAX_ENCRYPTED_PAYLOAD_LENGTH),
  dataEncryptionKey: z.string().min(1).max(MAX_WRAPPED_KEY_LENGTH),
  expiresAt: z
    .int()
    .min(0)
    .max(2 ** 32, { error: 'must be Unix seconds, not milliseconds' })
    .nullish()
    .describe("Befund's addition: the certificate's expiry, after which nothing of it is kept."),
});

export const failureAnswer = z.object({ reason: z.enum(FAILURES) });

export const BODY_REFUSALS = {
  400: 'The request is malformed.',
  406: `The body is larger than ${BODY_LIMIT} bytes.`,
  415: 'The body is not application/json.',
};

/** The headers `befund-error` and `befund-error-message` say what these leave out. */
export function bodiless(descriptions: Record<number, string>): Record<number, z.ZodType> {
  return refusals(descriptions, z.undefined());
}

function isPublicKey(text: string): boolean {
  try {
    const der = Buffer.from(fromBase64(text) ?? []);
    const key = createPublicKey({ key: der, format: 'der', type: 'spki' });
    const bits = key.asymmetricKeyDetails?.modulusLength ?? 0;

    return (
      key.asymmetricKeyType === 'ec' || (key.asymmetricKeyType === 'rsa' && bits >= MIN_RSA_BITS)
    );
  } catch {
    return false;
  }
}
