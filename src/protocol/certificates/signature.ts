import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { ES256, PS256, signedBytes } from './cose.ts';
import { readSignerCertificate, type SignerCertificate } from './signer-certificate.ts';
import type { Cose } from './types.ts';

/** Several times the signers that all states together had. */
const MAX_CACHED_SIGNERS = 4096;

const ALGORITHMS = new Map<number | undefined, Algorithm & Record<string, unknown>>([
  [ES256, { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' }],
  [PS256, { name: 'RSA-PSS', saltLength: 32, hash: 'SHA-256' }],
]);

export interface Signer extends SignerCertificate {
  keys: Map<Algorithm, Promise<CryptoKey | undefined>>;
}

// Hashing a trust list, parsing X.509 and importing a key each cost more than a verification.
const fingerprints = new WeakMap<Uint8Array, string>();
const signers = new Map<string, Signer | undefined>();

/** The trusted signers with the message's kid. Eight bytes can collide, so there may be several. */
export function signersNamedBy({ kid }: Cose, trust: Uint8Array[]): Signer[] {
  if (kid?.length !== 8) return [];

  const start = bytesToHex(kid);
  return trust
    .filter((der) => fingerprintOf(der).startsWith(start))
    .flatMap((der) => signerOf(der) ?? []);
}

/** The one among the candidates whose key made the signature. */
export async function findSigner(cose: Cose, candidates: Signer[]): Promise<Signer | undefined> {
  const algorithm = ALGORITHMS.get(cose.algorithm);
  if (!algorithm) return undefined;

  const signature = new Uint8Array(cose.signature);
  const data = new Uint8Array(signedBytes(cose));

  for (const signer of candidates) {
    const key = await keyOf(signer, algorithm);
    if (key && (await crypto.subtle.verify(algorithm, key, signature, data))) return signer;
  }

  return undefined;
}

/** Gives nothing for a key of another kind than the algorithm needs. */
function keyOf(signer: Signer, algorithm: Algorithm): Promise<CryptoKey | undefined> {
  const key =
    signer.keys.get(algorithm) ??
    crypto.subtle
      .importKey('spki', signer.publicKey, algorithm, false, ['verify'])
      .catch(() => undefined);

  signer.keys.set(algorithm, key);
  return key;
}

function signerOf(der: Uint8Array): Signer | undefined {
  const fingerprint = fingerprintOf(der);

  if (!signers.has(fingerprint)) {
    if (signers.size >= MAX_CACHED_SIGNERS) signers.clear();

    const certificate = readSignerCertificate(der);
    signers.set(fingerprint, certificate && { ...certificate, keys: new Map() });
  }

  return signers.get(fingerprint);
}

function fingerprintOf(der: Uint8Array): string {
  const fingerprint = fingerprints.get(der) ?? bytesToHex(sha256(der));

  fingerprints.set(der, fingerprint);
  return fingerprint;
}
