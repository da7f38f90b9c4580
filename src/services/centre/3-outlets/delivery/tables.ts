import type { Sealed } from '#platform/encryption/keyring.ts';
import type { Outcome } from '#protocol/results/codes.ts';
import type { CodeEnded } from '../../2-record/test-record/events.ts';

/** `cancelled`: a newer result, or the withdrawal of consent, came first. */
export const DELIVERY_STATES = ['queued', 'delivered', 'failed', 'cancelled'] as const;

export interface DeliveryTables {
  deliveries: {
    result_id: string;
    state: (typeof DELIVERY_STATES)[number];
    attempts: number;

    /** Set before an upload leaves and cleared by a definite answer, so that it outlives a crash. */
    in_doubt: 0 | 1;

    /** Why the last attempt failed. */
    fault: 'refused' | 'unavailable' | null;

    /** Of one that is delivered: when. */
    due_at: number;

    /** Counts each new beginning, so that an upload from before it cannot mark the row. */
    round: number;

    /** It went under a code that has ended since. */
    is_stale: 0 | 1;

    /** It may have gone out in an earlier round. */
    has_left: 0 | 1;

    /** `unknown`: the centre cannot ask. `lost`: the server no longer has it. */
    receipt: 'fetched' | 'unknown' | 'lost' | null;

    /** When to ask for its receipt next. */
    ask_at: number | null;
  };

  /** What the centre knows of a test's code on the server. Without a row, nothing. */
  codes: {
    test_id: string;

    /** In which the code was made, or last compared. */
    epoch: number;

    /** The most uploads that the server can have counted. Null where that is not known. */
    uploads: number | null;

    /** What the server holds, while that is something that the centre never sent. */
    sealed: Sealed<{ onServer: Outcome }> | null;
  };

  /** One row. Each start of the centre begins an epoch, since its data may have been put back. */
  epochs: { id: 1; number: number; is_restored: 0 | 1 };

  /** Codes that the server has yet to be told are ended. They outlive their tests and bookings. */
  endings: {
    id: string;
    organisation_id: string;
    sealed: Sealed<CodeEnded['code']>;
    attempts: number;
    due_at: number;
    created_at: number;
  };
}

declare module '../../0-ground/context.ts' {
  interface CentreTables extends DeliveryTables {}
}
