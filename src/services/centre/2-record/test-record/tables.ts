import type { Language } from '#locales/languages.ts';
import type { Sealed } from '#platform/encryption/keyring.ts';
import type { RapidTestKind } from '#protocol/results/codes.ts';
import type { TestId } from '#protocol/results/ids.ts';
import type { DISEASES, FINDINGS } from '../../0-ground/findings.ts';
import type { Person } from '../../0-ground/person.ts';
import type { Reason } from '../../1-setup/organisations/setup.ts';

/** How the result goes to the app: not at all, without a name, or with name and birth date. */
export const APP_CHOICES = ['none', 'anonymous', 'personal'] as const;

export interface Consent {
  app: (typeof APP_CHOICES)[number];
  certificate: boolean;
  byMail: boolean;
  language: Language;

  /** Hashes into `wordings`. There is nothing to agree to without the app. */
  wordingHash: string | null;
  noticeHash: string;
  guardian: string | null;
  recordedAt: number;

  /** The staff member who also handed over the notice. Null for consent that was given online. */
  recordedBy: string | null;

  /** `codeId` is all that stays of the link, so that it can still be ended. */
  withdrawn: { at: number; by: string; codeId?: TestId } | null;

  /** Those that it took the place of, the oldest first. */
  earlier?: Consent[];
}

export interface StoredLink {
  text: string;
  id: TestId;

  /** The person may hold an earlier link, which leads to no result. */
  isReplacement?: true;

  /** How many links the test had before it. */
  number?: number;

  /** Whether it may have gone to the person's e-mail address. Missing, it may have. */
  isMailed?: boolean;
}

/** Why a test's details were corrected, or why it was cancelled. */
export interface Amendment {
  fields: string[];
  reason: string;
  at: number;
  by: string;
}

export interface RecordedResult {
  outcome: (typeof FINDINGS)[number] | 'withdrawn';

  /** Why an earlier result was corrected or withdrawn. */
  reason: string | null;
}

export interface TestTables {
  tests: {
    id: string;
    organisation_id: string;
    site_id: string;

    /** Eight hex digits, as on the sample's label. */
    sample_id: string;

    /** The kit's own, in upper case. */
    barcode: string | null;
    disease: (typeof DISEASES)[number];
    kind: RapidTestKind;

    /** JSON. Like the payer, it is copied, so that later changes to the catalogue leave it be. */
    kit: string | null;
    reason: string;
    payer: Reason['payer'];
    person: Sealed<Person>;

    /** Null without consent, so that there is nothing to upload a result under (C5). */
    link: Sealed<StoredLink> | null;

    /** The calendar day of the sample, at its site. */
    day: string;
    sampled_at: number;

    /** Null while the test has no standing result. */
    finished_at: number | null;

    /** When the ways to reach the person were erased. */
    trimmed_at: number | null;
    cancelled_at: number | null;

    /** A keyed hash of the request that registered it, by which a repeat is known. */
    request_lookup: Buffer | null;
    created_at: number;
  };
  amendments: { id: string; test_id: string; sealed: Sealed<Amendment> };
  wordings: { hash: string; text: string };
  consents: { test_id: string; sealed: Sealed<Consent> };

  /** Never changed: a correction is a further row, with the next number (C8). */
  results: {
    id: string;
    test_id: string;
    number: number;
    staff_id: string;
    sealed: Sealed<RecordedResult>;
    created_at: number;
  };
}

declare module '../../0-ground/context.ts' {
  interface CentreTables extends TestTables {}
}

export interface AuthoredResult extends RecordedResult {
  id: string;
  number: number;
  at: string;
  staffId: string;
}
