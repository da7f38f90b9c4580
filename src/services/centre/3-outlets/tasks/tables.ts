import type { Sealed } from '#platform/encryption/keyring.ts';

/** Why staff have to get a result to a person themselves. */
export const TASK_KINDS = [
  'delivery-failed',
  'mail-failed',
  'consent-withdrawn',
  /** It is out, and its time has passed. */
  'not-reached',
  /** It is uploaded to a server without receipts. */
  'unconfirmed',
  /** The person may not have the code that it went under. */
  'code-replaced',
  'no-way',
  /** The result server holds something else. */
  'differs',
] as const;

/** How they did it. */
export const HANDOVERS = ['in-person', 'paper', 'phone', 'mail'] as const;

export type TaskKind = (typeof TASK_KINDS)[number];
export type Handover = (typeof HANDOVERS)[number];

/** A task, or what staff did without one. */
export interface FollowUp {
  testId: string;
  siteId: string;

  /** Of the result that it is about. 0 for a test that has none. */
  number: number;

  /** `dueAt` is from when staff see it. */
  task?: { kind: TaskKind; dueAt: number };

  /** Void once the result that was handed over is in doubt. */
  handover?: { how: Handover; at: number; by: string | null; isVoid?: true };

  /** The person may have been shown a result that the record lacks. */
  isDoubt?: true;
}

export interface TaskTables {
  /** Most rows mean a positive result, so a row shows neither its test, its site nor a time (S3). */
  follow_ups: {
    id: string;
    test_lookup: Buffer;

    /** A site's open tasks share a tray. Null once it is done. */
    tray_lookup: Buffer | null;
    sealed: Sealed<FollowUp>;
  };

  /** As release 0.1.0 kept them. A start moves them over. */
  tasks: {
    id: string;
    test_id: string;
    sealed: Sealed<{ kind: TaskKind; handover?: Handover }>;
    created_at: number;
    closed_at: number | null;
  };
}

declare module '../../0-ground/context.ts' {
  interface CentreTables extends TaskTables {}
}
