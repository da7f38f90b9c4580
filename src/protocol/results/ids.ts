import type { Brand } from '../lib/brand.ts';
import { sha } from '../lib/sha.ts';
import type { TestKind } from './codes.ts';

/** What a partner uploads a result under: a rapid test's link hash, or sha(GUID) for lab PCR. */
export type TestId = Brand<string, 'TestId'>;

/** What a result is stored and read under, and an app registers with: sha(hash) or sha(GUID). */
export type ResultKey = Brand<string, 'ResultKey'>;

/** The second key of a lab PCR result, which only someone who knows the birth date can make. */
export type BirthDateKey = Brand<string, 'BirthDateKey'>;

/** The form of all three. A birth-date key has an `x` for its first digit. */
export const ID_PATTERN = /^[XxA-Fa-f0-9][A-Fa-f0-9]{63}$/;

export const SHA_PATTERN = /^[A-Fa-f0-9]{64}$/;

/** Rapid tests are hashed once more, over the hex text and in the case given. */
export function resultKeyOf(kind: TestKind, id: TestId, hash = sha): ResultKey {
  const key: string = kind === 'lab-pcr' ? id : hash(id);

  return key as ResultKey;
}
