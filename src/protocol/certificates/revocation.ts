import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { ES256 } from './cose.ts';
import type { Revocations } from './trust-lists.ts';
import type { Certificate, Cose } from './types.ts';

export const HASH_TYPES = { SIGNATURE: '0a', UCI: '0b', COUNTRYCODEUCI: '0c' } as const;
export const HASH_BYTES = 16;

/** The EU's name for entries that hold for every signer, in hex as a kid is. */
export const UNKNOWN_KID = bytesToHex(utf8ToBytes('UNKNOWN_KID'));

/** One entry of a revocation list, all in lower-case hex. */
export interface Revocation {
  kid: string;
  type: string;
  hash: string;
}

/** Revokes one signature, which needs nothing of what was signed. */
export function revocationOf({ kid, algorithm, signature }: Cose): Revocation {
  // Anyone can turn an ECDSA signature's s into another valid one, so only r counts.
  const lasting = algorithm === ES256 ? signature.subarray(0, signature.length / 2) : signature;

  return {
    kid: kid ? bytesToHex(kid) : UNKNOWN_KID,
    type: HASH_TYPES.SIGNATURE,
    hash: hashOf(lasting),
  };
}

export function isRevoked({ cose, entry, issuer }: Certificate, revocations: Revocations): boolean {
  const bySignature = revocationOf(cose);
  const hashes = [
    bySignature,
    { type: HASH_TYPES.UCI, hash: hashOf(utf8ToBytes(entry.ci)) },
    { type: HASH_TYPES.COUNTRYCODEUCI, hash: hashOf(utf8ToBytes(issuer + entry.ci)) },
  ];

  return [bySignature.kid, UNKNOWN_KID].some((kid) =>
    hashes.some(({ type, hash }) => revocations[kid + type]?.includes(hash)),
  );
}

export function groupRevocations(entries: Revocation[]): Revocations {
  const groups: Revocations = {};

  for (const { kid, type, hash } of entries) {
    const group = groups[kid + type] ?? [];

    group.push(hash);
    groups[kid + type] = group;
  }

  return groups;
}

function hashOf(bytes: Uint8Array): string {
  return bytesToHex(sha256(bytes).subarray(0, HASH_BYTES));
}
