import { z } from 'zod';
import { NONCE_BYTES, SCHEMES } from '#protocol/tickets/encryption.ts';

export const BEARER = [{ bearer: [] }];
export const BODY_LIMIT = 16 * 1024;

export const params = z.object({
  subject: z
    .string()
    .regex(/^[\w~-][\w.~-]{0,99}$/, { error: 'must be up to 100 letters, digits or ._~-' })
    .describe("The provider's name for one check, such as a UUID."),
});

export const initialisation = z.object({
  pubKey: z.base64().max(200).describe("The wallet's P-256 key, as SPKI."),
  keyType: z.literal('EC'),
  nonce: z.base64().refine((text) => Buffer.byteLength(text, 'base64') === NONCE_BYTES, {
    error: `must be ${NONCE_BYTES} bytes`,
  }),
  callback: z
    .url()
    .max(500)
    .nullish()
    .describe("Gets the result token by PUT. It must be on the provider's listed origin."),
});

export const envelope = z.object({
  kid: z.string(),
  dcc: z.base64(),
  sig: z.base64(),
  encKey: z.base64(),
  encScheme: z.enum(SCHEMES),
  sigAlg: z.literal('SHA256withECDSA'),
});

export const resultToken = z.string().describe('The result token, as application/jwt.');

export const UNAUTHORISED = "The token is not an admitted provider's, or is for something else.";
