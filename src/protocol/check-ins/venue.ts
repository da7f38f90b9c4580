import { EventCodeError, type Venue } from './types.ts';

/** The documented limit, which new codes keep. */
export const MAX_VENUE_TEXT = 100;

/** What the original app lets through, and so what is found on posters. */
export const MAX_SCANNED_VENUE_TEXT = 255;

const LATEST_TIME = Date.UTC(10_000, 0);

export function checkVenue(venue: Venue, maxText: number): void {
  for (const field of ['description', 'address'] as const) {
    const text = venue[field];

    if (text.trim() === '' || text.length > maxText || /[\r\n]/.test(text)) {
      throw new EventCodeError(field, `The ${field} is one line of 1 to ${maxText} characters.`);
    }
  }

  const [start, end] = [venue.start?.getTime() ?? 0, venue.end?.getTime() ?? 0];

  // Written so that an invalid date fails too.
  if (!(start >= 0 && start <= end && end < LATEST_TIME)) {
    throw new EventCodeError('times', 'An event needs a start, and an end that is not before it.');
  }
}
