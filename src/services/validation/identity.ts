import { X509Certificate } from 'node:crypto';
import { z } from 'zod';
import { SCHEMES } from '#protocol/tickets/encryption.ts';
import type { PublishedKey } from '#protocol/tickets/identity.ts';
import { urlOf, type Validation } from './context.ts';

const method = z.object({
  id: z.string(),
  type: z.string(),
  controller: z.string(),
  publicKeyJwk: z
    .object({ x5c: z.array(z.string()), kid: z.string(), alg: z.string(), use: z.string() })
    .optional(),
  verificationMethods: z.array(z.string()).optional(),
});

export const identityDocument = z.object({ id: z.string(), verificationMethod: z.array(method) });

/** Also holds the `ValidationServiceKey`, for providers to copy into their own documents. */
export function identityOf(validation: Validation): z.output<typeof identityDocument> {
  const { signing, encryption, tls } = validation.keys;
  const controller = urlOf(validation, 'identity');

  const named = (type: string, role: string): z.output<typeof method> => ({
    id: `${controller}/verificationMethod/${type}#${role}`,
    type,
    controller,
  });

  const key = (
    role: string,
    { kid, certificate }: PublishedKey,
    use: { alg: string; use: string },
  ): z.output<typeof method> => ({
    ...named('JsonWebKey2020', role),
    publicKeyJwk: { x5c: [certificate], kid, ...use },
  });

  const encrypting = key('ValidationServiceEncKey-1', encryption, { alg: 'RS256', use: 'enc' });

  return {
    id: controller,
    verificationMethod: [
      key('ValidationServiceSignKey-1', signing, { alg: 'ES256', use: 'sig' }),
      key('ValidationServiceKey-1', tls, { alg: algorithmOf(tls), use: 'sig' }),
      encrypting,
      ...SCHEMES.map((scheme) => ({
        ...named('DccEncryptionScheme2021', `ValidationServiceEncScheme-${scheme}`),
        verificationMethods: [encrypting.id],
      })),
    ],
  };
}

function algorithmOf({ certificate }: PublishedKey): string {
  const { publicKey } = new X509Certificate(Buffer.from(certificate, 'base64'));

  return publicKey.asymmetricKeyType === 'ec' ? 'ES256' : 'RS256';
}
