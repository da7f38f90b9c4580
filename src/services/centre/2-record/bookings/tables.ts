import type { Sealed } from '#platform/encryption/keyring.ts';
import type { RapidTestKind } from '#protocol/results/codes.ts';
import type { Person } from '../../0-ground/person.ts';
import type { Consent, StoredLink } from '../test-record/tables.ts';

/** A person books online, or comes on a list from a care home, school or firm. */
export const SOURCES = ['online', 'list'] as const;

export interface Booking {
  /** What the desk scans. */
  code: string;
  person: Person;
  kind?: RapidTestKind;
  reason?: string;

  /** A list brings no consent: that is given at the desk. */
  consent?: Consent;
  link?: StoredLink;

  /** A hash of the request that made it, by which a repeat is known. */
  request?: string;
}

export interface BookingTables {
  /** A booking that is cancelled is deleted. */
  bookings: {
    id: string;
    site_id: string;
    source: (typeof SOURCES)[number];
    code_lookup: Buffer;

    /** Of the token with which the person sees and cancels it. */
    token_lookup: Buffer | null;
    sealed: Sealed<Booking>;

    /** Set once the person is checked in. */
    test_id: string | null;

    /** The slot, or for a list the start of its day. */
    starts_at: number;
    created_at: number;
  };
}

declare module '../../0-ground/context.ts' {
  interface CentreTables extends BookingTables {}
}
