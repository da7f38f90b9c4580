import { BefundError } from '../lib/errors.ts';

/** In the order of their numbers on the wire. */
export const VENUE_TYPES = [
  'unspecified',
  'other-place',
  'other-event',
  'retail',
  'food',
  'craft',
  'workplace',
  'education',
  'public-building',
  'cultural-event',
  'club',
  'private-event',
  'worship',
] as const;

export type VenueType = (typeof VENUE_TYPES)[number];

/** An event, which has a start and an end, or a place, which has neither. */
export interface Venue {
  description: string;
  address: string;
  type: VenueType;
  start?: Date;
  end?: Date;

  /** After how long a guest is checked out, unless they choose otherwise. */
  defaultStayMinutes?: number;
}

export interface EventCode extends Venue {
  /** The link, which is also the content of the QR code. */
  text: string;

  /** 32 bytes that only those who saw the code know. Never upload them. */
  locationId: Uint8Array;
}

/** A stay at a venue. */
export interface CheckIn {
  locationId: Uint8Array;
  start: Date;
  end: Date;
}

export type EventCodeFault =
  'too-long' | 'prefix' | 'encoding' | 'description' | 'address' | 'type' | 'times' | 'seed';

/** An event's code cannot be read or made. `code` names the first check that failed. */
export class EventCodeError extends BefundError<EventCodeFault> {}
