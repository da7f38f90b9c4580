import { sha256 } from '@noble/hashes/sha2.js';
import { encode, Tagged } from 'cborg';
import { decodeCbor } from './cbor.ts';
import { CertificateError, type Cose } from './types.ts';

export const ES256 = -7;
export const PS256 = -37;

const ALGORITHM = 1;
const KID = 4;
const SIGN1_TAG = 18;
const NOTHING = new Uint8Array(0);

/** A centre hashes before it knows the signer's key, so the kid cannot be protected. */
const PROTECTED_HEADER = encode(new Map([[ALGORITHM, ES256]]));

export function decodeCose(bytes: Uint8Array): Cose {
  const message = decodeCbor(bytes);
  if (!Array.isArray(message) || message.length !== 4) throw notCose();

  const [protectedHeader, unprotected, payload, signature]: unknown[] = message;
  if (!isBytes(protectedHeader) || !isBytes(payload) || !isBytes(signature)) throw notCose();

  const signed = protectedHeader.length === 0 ? new Map() : decodeCbor(protectedHeader);
  if (!(signed instanceof Map && unprotected instanceof Map)) throw notCose();

  const algorithm: unknown = signed.get(ALGORITHM) ?? unprotected.get(ALGORITHM);
  const kid: unknown = signed.get(KID) ?? unprotected.get(KID);

  return {
    protectedHeader,
    payload,
    signature,
    algorithm: typeof algorithm === 'number' ? algorithm : undefined,
    kid: isBytes(kid) ? kid : undefined,
  };
}

export function encodeCose(cose: Cose): Uint8Array {
  const { protectedHeader, kid, payload, signature } = cose;
  const unprotected = new Map(kid && [[KID, kid]]);

  return encode(new Tagged(SIGN1_TAG, [protectedHeader, unprotected, payload, signature]));
}

/** A message with the one header that Befund signs with. */
export function es256Message(parts: Pick<Cose, 'kid' | 'payload' | 'signature'>): Cose {
  return { ...parts, protectedHeader: PROTECTED_HEADER, algorithm: ES256 };
}

export function signedBytes(cose: Pick<Cose, 'protectedHeader' | 'payload'>): Uint8Array {
  return encode(['Signature1', cose.protectedHeader, NOTHING, cose.payload]);
}

/** What a signer signs for `es256Message`, and the wire's `dccHash`. */
export function digestOf(payload: Uint8Array): Uint8Array {
  return sha256(signedBytes({ protectedHeader: PROTECTED_HEADER, payload }));
}

function isBytes(value: unknown): value is Uint8Array {
  return value instanceof Uint8Array;
}

function notCose(): CertificateError {
  return new CertificateError('cose', 'The certificate is not a COSE_Sign1 message.');
}
