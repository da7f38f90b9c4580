import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import * as z from 'zod/mini';
import { fromBase64, toBase64 } from '../lib/base64.ts';
import type { AllowList } from './allow-list.ts';
import { SCHEMES, type Scheme } from './encryption.ts';
import { TicketError } from './errors.ts';
import { jsonOf, parseAs } from './parse.ts';
import { isSecureUrl } from './urls.ts';

export interface PublishedKey {
  kid: string;

  /** X.509, as the Base64 of its DER. */
  certificate: string;
}

export interface ProviderIdentity {
  tokenUrl: string;
  signKeys: PublishedKey[];

  /** The first of its validation services that is listed, with the name that the list gives it. */
  service: { id: string; url: string; name: string };
}

export interface ServiceIdentity {
  signKeys: PublishedKey[];
  encryptionKey: PublishedKey;
  scheme: Scheme;
}

const identityDocument = z.object({
  verificationMethod: z.array(
    z.object({
      id: z.string(),
      publicKeyJwk: z.nullish(
        z.object({ kid: z.string(), x5c: z.tuple([z.string()], z.string()) }),
      ),
      verificationMethods: z.nullish(z.array(z.string())),
    }),
  ),
  service: z.nullish(
    z.array(z.object({ id: z.string(), type: z.string(), serviceEndpoint: z.string() })),
  ),
});

type Method = z.output<typeof identityDocument>['verificationMethod'][number];

export function readProviderIdentity(json: string, allowList: AllowList): ProviderIdentity {
  const what = "The provider's identity document";
  const document = parseAs(identityDocument, jsonOf(json), 'identity', what);
  const methods = document.verificationMethod;
  const services = (document.service ?? []).filter((it) => isSecureUrl(it.serviceEndpoint));

  const tokens = services.find(({ type }) => type === 'AccessTokenService');
  if (!tokens) throw new TicketError('identity', `${what} has no AccessTokenService on https.`);

  const signKeys = keysIn(methods, 'AccessTokenSignKey', what);
  const fingerprints = keysIn(methods, 'ValidationServiceKey', what).map(fingerprintOf);
  keysIn(methods, 'AccessTokenServiceKey', what);

  for (const { id, type, serviceEndpoint: url } of services) {
    const listed = allowList.services.find(
      ({ hostname, fingerprint }) =>
        hostname === new URL(url).hostname && fingerprints.includes(fingerprint),
    );

    if (type === 'ValidationService' && listed) {
      return {
        tokenUrl: tokens.serviceEndpoint,
        signKeys,
        service: { id, url, name: listed.name },
      };
    }
  }

  throw new TicketError('unlisted-service', 'The validation service is not on the allow list.');
}

export function readServiceIdentity(json: string): ServiceIdentity {
  const what = "The validation service's identity document";
  const methods = parseAs(identityDocument, jsonOf(json), 'identity', what).verificationMethod;
  const signKeys = keysIn(methods, 'ValidationServiceSignKey', what);

  for (const scheme of SCHEMES) {
    const offer = methods.find(({ id }) => id.endsWith(`ValidationServiceEncScheme-${scheme}`));
    const [encryptionKey] = (offer?.verificationMethods ?? []).flatMap((wanted) =>
      methods.filter(({ id }) => id === wanted).flatMap(keyOf),
    );

    if (encryptionKey) return { signKeys, encryptionKey, scheme };
  }

  throw new TicketError('identity', `${what} offers no known encryption scheme with a key.`);
}

/** By the EU's custom, the kid is the start of the certificate's SHA-256. */
export function publishedKeyOf(der: Uint8Array): PublishedKey {
  return { kid: toBase64(sha256(der).subarray(0, 8)), certificate: toBase64(der) };
}

export function fingerprintOf({ certificate }: Pick<PublishedKey, 'certificate'>): string {
  return bytesToHex(sha256(fromBase64(certificate) ?? new Uint8Array()));
}

/** A key's role is the end of its method's id. */
function keysIn(methods: Method[], role: string, what: string): PublishedKey[] {
  const named = new RegExp(`${role}-\\d+$`);
  const keys = methods.filter(({ id }) => named.test(id)).flatMap(keyOf);
  if (keys.length === 0) throw new TicketError('identity', `${what} has no ${role}.`);

  return keys;
}

function keyOf({ publicKeyJwk: key }: Method): PublishedKey[] {
  return key ? [{ kid: key.kid, certificate: key.x5c[0] }] : [];
}

/** The form in which jose reads a certificate. */
export function pemOf({ certificate }: PublishedKey): string {
  return `-----BEGIN CERTIFICATE-----\n${certificate}\n-----END CERTIFICATE-----`;
}
