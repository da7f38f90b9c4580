import { encode } from 'cborg';
import { fromUnixSeconds, toUnixSeconds } from '../lib/time.ts';
import { decodeCbor } from './cbor.ts';
import { CertificateError, type Claims } from './types.ts';

const ISSUER = 1;
const EXPIRES_AT = 4;
const ISSUED_AT = 6;
const HEALTH_CERTIFICATES = -260;
const EU_CERTIFICATE = 1;

/** Reads a CWT. Its certificate comes as signed, but for nulls. */
export function decodeClaims(payload: Uint8Array): Claims<object> {
  const claims = decodeCbor(payload);
  if (!(claims instanceof Map)) throw lacking('claims');

  const issuer: unknown = claims.get(ISSUER);
  if (typeof issuer !== 'string') throw lacking('issuer');

  const certificates: unknown = claims.get(HEALTH_CERTIFICATES);
  const hcert: unknown = certificates instanceof Map && certificates.get(EU_CERTIFICATE);
  if (!(hcert instanceof Map)) throw lacking('EU certificate');

  return {
    hcert: toObject(hcert),
    issuer,
    issuedAt: toInstant(claims.get(ISSUED_AT), 'time of issue'),
    expiresAt: toInstant(claims.get(EXPIRES_AT), 'time of expiry'),
  };
}

export function encodeClaims({ hcert, issuer, issuedAt, expiresAt }: Claims<object>): Uint8Array {
  const claims = new Map<number, unknown>([
    [ISSUER, issuer],
    [EXPIRES_AT, toUnixSeconds(expiresAt)],
    [ISSUED_AT, toUnixSeconds(issuedAt)],
    [HEALTH_CERTIFICATES, new Map([[EU_CERTIFICATE, hcert]])],
  ]);

  return encode(claims, { ignoreUndefinedProperties: true });
}

function toObject(map: Map<unknown, unknown>): object {
  const entries = [...map].filter(([, value]) => value !== null);

  return Object.fromEntries(entries.map(([key, value]) => [String(key), toPlain(value)]));
}

function toPlain(value: unknown): unknown {
  if (value instanceof Map) return toObject(value);

  return Array.isArray(value) ? value.filter((item) => item !== null).map(toPlain) : value;
}

function toInstant(seconds: unknown, name: string): Date {
  const instant = fromUnixSeconds(typeof seconds === 'number' ? seconds : Number.NaN);
  if (Number.isNaN(instant.getTime())) throw lacking(name);

  return instant;
}

function lacking(name: string): CertificateError {
  return new CertificateError('claims', `The signed message holds no ${name}.`);
}
