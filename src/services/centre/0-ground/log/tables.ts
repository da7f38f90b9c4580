import type { Sealed } from '#platform/encryption/keyring.ts';
import type { Action } from './actions.ts';

/** An entry's number and keyed hash. */
export interface Link {
  number: number;
  mac: string;
}

/** The newest entry, and as `start` the last that the retention period removed. */
export interface Head extends Link {
  start: Link;
}

export interface EntryContent {
  action: Action;
  fields: string[];

  /** The true subject of a veiled entry. */
  subjectId?: string;
}

export interface InputLogTables {
  log_entries: {
    organisation_id: string;

    /** Counts from 1 in each organisation, without gaps. */
    number: number;

    /** Null for what the system, or an operator's command, did. */
    staff_id: string | null;
    subject_id: string | null;

    /** Names of fields and never their values, so that erasing a person leaves the log whole. */
    sealed: Sealed<EntryContent>;
    mac: Buffer;
    created_at: number;
  };

  /** The ends of each chain. Without them, cutting entries off would go unnoticed. */
  log_heads: { organisation_id: string; sealed: Sealed<Head> };
}

declare module '../context.ts' {
  interface CentreTables extends InputLogTables {}
}
