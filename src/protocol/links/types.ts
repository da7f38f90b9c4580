import { BefundError } from '../lib/errors.ts';
import type { UnixSeconds } from '../lib/time.ts';
import type { RapidTestKind } from '../results/codes.ts';
import type { ResultKey, TestId } from '../results/ids.ts';

/** Almost three times what the largest QR code holds. */
export const MAX_LINK_LENGTH = 8192;

export interface TestedPerson {
  givenName: string;
  familyName: string;

  /** `YYYY-MM-DD` */
  birthDate: string;
}

interface Link {
  /** The link itself, which is also the content of the QR code. */
  text: string;

  /** What the result is uploaded under. */
  id: TestId;

  /** What an app registers with. */
  registrationKey: ResultKey;
}

export interface RapidTestLink extends Link {
  kind: RapidTestKind;

  /** `null` in an anonymous link. */
  person: TestedPerson | null;
  timestamp: UnixSeconds;

  /** The centre's own name for the test: `testid` in the payload. */
  reference: string | null;
  salt: string | null;

  /** Whether the centre issues an EU certificate for this test: `dgc` in the payload. */
  certificate: boolean;
}

export interface LabTestLink extends Link {
  kind: 'lab-pcr';
  guid: string;
}

export type TestLink = RapidTestLink | LabTestLink;

export type LinkFault =
  | 'too-long'
  | 'prefix'
  | 'encoding'
  | 'json'
  | 'hash-format'
  | 'dob'
  | 'incomplete'
  | 'hash-mismatch'
  | 'timestamp'
  | 'guid';

/** A link cannot be read or made. `code` names the first check that failed. */
export class LinkError extends BefundError<LinkFault> {}
