import type { Sealed } from '#platform/encryption/keyring.ts';
import type { FINDINGS } from '../../0-ground/findings.ts';
import type { RecordedResult, TestTables } from '../../2-record/test-record/tables.ts';

/** How a report reached the health office. Plain e-mail is not among them. */
export const WAYS = ['online', 'fax', 'encrypted-mail', 'phone', 'by-hand'] as const;

export type Closing =
  | { as: 'sent'; at: number; by: string; way: (typeof WAYS)[number]; recipient: string }
  /** A follow-up to a report that had never left. */
  | { as: 'unneeded'; at: number; by: string }
  /** Its result changed before anyone recorded that it was sent. */
  | { as: 'superseded'; at: number; by: null };

export interface Report {
  testId: string;
  siteId: string;

  /** Counts a test's reports from 1. */
  number: number;

  /** Any but a positive one makes this a follow-up, which takes the report before it back. */
  result: RecordedResult & { at: number };

  /** Of a follow-up. Without a record of sending, `at` is when that report was downloaded. */
  takesBack: { at: number; isSent: boolean } | null;

  /** When the centre learned what it has to report. */
  arisenAt: number;
  downloadedAt: number | null;
  closing: Closing | null;
}

type Test = TestTables['tests'];

/** How many tests of one sort have each standing result. */
export type Tally = Pick<Test, 'disease' | 'kind' | 'reason' | 'payer'> &
  Record<(typeof FINDINGS)[number], number>;

export interface ReportingTables {
  /** A row means a positive result, so it shows neither its test, its site nor a time (S3). */
  reports: {
    id: string;
    test_lookup: Buffer;

    /** A site's open reports share a tray, and so do those that it closed in one month. */
    tray_lookup: Buffer;
    sealed: Sealed<Report>;
  };

  /** By the day of sampling. They say nothing of people, and outlive the tests. */
  tallies: { site_id: string; day: string; sealed: Sealed<Tally[]> };
}

declare module '../../0-ground/context.ts' {
  interface CentreTables extends ReportingTables {}
}
