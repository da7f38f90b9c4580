import { p256 } from '@noble/curves/nist.js';
import { fromBase64, toBase64 } from '../lib/base64.ts';
import { toRawSignature } from '../signed-files/signature.ts';
import { TicketError } from './errors.ts';

/** The preferred one first. */
export const SCHEMES = ['RSAOAEPWithSHA256AESGCM', 'RSAOAEPWithSHA256AESCBC'] as const;

export type Scheme = (typeof SCHEMES)[number];

export const NONCE_BYTES = 16;
export const WALLET_KEY = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };

const CIPHERS: Record<Scheme, string> = {
  RSAOAEPWithSHA256AESGCM: 'AES-GCM',
  RSAOAEPWithSHA256AESCBC: 'AES-CBC',
};

type Bytes = Uint8Array<ArrayBuffer>;

/** A certificate on its way to the validation service. Bytes are in Base64. */
export interface Envelope {
  dcc: string;
  encKey: string;
  encScheme: Scheme;
  sig: string;
  sigAlg: 'SHA256withECDSA';
}

/** One party holds the private half of each key. The nonce came with the access token. */
export interface EnvelopeKeys {
  serviceKey: CryptoKey;
  walletKey: CryptoKey;
  nonce: Bytes;
}

export async function sealCertificate(
  text: string,
  encScheme: Scheme,
  { serviceKey, walletKey, nonce }: EnvelopeKeys,
): Promise<Envelope> {
  const cipher = { name: CIPHERS[encScheme], iv: nonce };
  const key = await crypto.subtle.generateKey({ name: cipher.name, length: 256 }, true, [
    'encrypt',
  ]);

  const dcc = await crypto.subtle.encrypt(cipher, key, new TextEncoder().encode(text));
  const secret = await crypto.subtle.exportKey('raw', key);
  const encKey = await crypto.subtle.encrypt('RSA-OAEP', serviceKey, secret);
  const signature = new Uint8Array(await crypto.subtle.sign(WALLET_KEY, walletKey, dcc));

  return {
    dcc: toBase64(new Uint8Array(dcc)),
    encKey: toBase64(new Uint8Array(encKey)),
    encScheme,
    sig: toBase64(p256.Signature.fromBytes(signature, 'compact').toBytes('der')),
    sigAlg: 'SHA256withECDSA',
  };
}

/** The signature comes first, so that nobody but the wallet can probe the padding of CBC. */
export async function openEnvelope(
  envelope: Envelope,
  { serviceKey, walletKey, nonce }: EnvelopeKeys,
): Promise<string> {
  const dcc = bytesOf(envelope.dcc);
  const signature = toRawSignature(bytesOf(envelope.sig));

  if (!signature || !(await crypto.subtle.verify(WALLET_KEY, walletKey, signature, dcc))) {
    throw new TicketError('signature', "sig is not the wallet's signature over dcc, in DER.");
  }

  try {
    const cipher = { name: CIPHERS[envelope.encScheme], iv: nonce };
    const secret = await crypto.subtle.decrypt('RSA-OAEP', serviceKey, bytesOf(envelope.encKey));
    const key = await crypto.subtle.importKey('raw', secret, cipher.name, false, ['decrypt']);
    const plain = await crypto.subtle.decrypt(cipher, key, dcc);

    return new TextDecoder('utf-8', { fatal: true }).decode(plain);
  } catch {
    // One answer for every cause: which step failed would tell about the keys.
    throw new TicketError('encryption', 'dcc cannot be decrypted with encKey and the nonce.');
  }
}

function bytesOf(base64: string): Bytes {
  return fromBase64(base64) ?? new Uint8Array();
}
