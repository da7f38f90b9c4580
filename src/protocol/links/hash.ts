import { sha } from '../lib/sha.ts';
import type { TestId } from '../results/ids.ts';
import type { TestedPerson } from './types.ts';

interface HashedFields {
  person: TestedPerson | null;
  timestamp: number | null;
  reference: string | null;
  salt: string | null;
}

/** A missing value is hashed as the text `null`, and `#` within a value is not escaped. */
export function linkHash({ person, timestamp, reference, salt }: HashedFields): TestId {
  const parts = person
    ? [person.birthDate, person.givenName, person.familyName, timestamp, reference, salt]
    : [timestamp, salt];

  return sha(parts.map(String).join('#')) as TestId;
}
