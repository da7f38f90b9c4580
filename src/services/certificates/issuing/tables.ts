import type { Sealed } from '#platform/encryption/keyring.ts';
import type { Revocation } from '#protocol/certificates/revocation.ts';
import type { UnixSeconds } from '#protocol/lib/time.ts';
import type { ResultKey } from '#protocol/results/ids.ts';

export const FAILURES = [
  'SIGNING_CLIENT_ERROR',
  'SIGNING_SERVER_ERROR',
  'LAB_INVALID_RESPONSE',
] as const;

export type Failure = (typeof FAILURES)[number];

export interface Waiting {
  stage: 'waiting';
  testId: ResultKey;
  labId: string;
  dcci: string;
  publicKey: string;

  /** Why the centre's last upload failed. */
  failure?: Failure;

  /** When it lapses, in Unix milliseconds like the other times here. */
  until: number;
}

export interface Issued {
  stage: 'issued';
  labId: string;

  /** The result's sample time when the certificate was issued. */
  sampledAt: UnixSeconds;
  revocation: Revocation;
  issuedAt: number;
  expiresAt: number;

  /** What only the phone can decrypt. */
  delivery?: { dek: string; dcc: string; until: number };
}

/** A request that lapsed unanswered, or was revoked, can be made again. */
export type Progress =
  | Waiting
  | Issued
  | { stage: 'revoked'; labId: string }
  | { stage: 'lapsed' }
  | { stage: 'expired' };

export interface IssuingTables {
  /** The first three columns are keyed hashes. */
  requests: {
    test: Buffer;
    token: Buffer;

    /** The lab id, while the request is unanswered. */
    waiting_for: Buffer | null;
    sealed: Sealed<Progress>;

    /** When the next part of `sealed` has to go. */
    wipe_at: number | null;
    created_at: number;
  };
}

declare module '../ground/context.ts' {
  interface CertificateTables extends IssuingTables {}
}
