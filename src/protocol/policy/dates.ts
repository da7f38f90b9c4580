import type { Certificate } from '../certificates/types.ts';
import { days } from '../lib/time.ts';
import type { Held } from './types.ts';

/** When the dose was given, the illness first found or the sample taken, in Unix milliseconds. */
export function dateOf(certificate: Certificate): number {
  if (certificate.type === 'test') return Date.parse(certificate.entry.sc);

  const day = certificate.type === 'vaccination' ? certificate.entry.dt : certificate.entry.fr;
  return Date.parse(day.slice(0, 10));
}

/** Of two with one date, the one that was issued later is the newer. */
export function newestFirst<Item extends Pick<Held, 'certificate'>>(
  items: readonly Item[],
): Item[] {
  return items.toSorted(
    ({ certificate: a }, { certificate: b }) =>
      (dateOf(b) || 0) - (dateOf(a) || 0) || b.issuedAt.getTime() - a.issuedAt.getTime(),
  );
}

/** Whole days from the certificate's date to today's, as a calendar in that zone shows them. */
export function ageInDays(certificate: Certificate, now: Date, timeZone?: string): number {
  const date = dateOf(certificate);
  const isInstant = certificate.type === 'test' && !Number.isNaN(date);

  return (
    (localDay(now, timeZone) - (isInstant ? localDay(new Date(date), timeZone) : date)) / days(1)
  );
}

const calendars = new Map<string, Intl.DateTimeFormat>();

/** Midnight UTC of the local date, which is how a certificate's plain dates are read. */
function localDay(instant: Date, timeZone: string | undefined): number {
  if (!timeZone) return Date.UTC(instant.getFullYear(), instant.getMonth(), instant.getDate());

  const calendar = calendars.get(timeZone) ?? new Intl.DateTimeFormat('en-US', { timeZone });
  calendars.set(timeZone, calendar);

  const parts = calendar.formatToParts(instant);
  const part = (name: string): number => Number(parts.find(({ type }) => type === name)?.value);

  return Date.UTC(part('year'), part('month') - 1, part('day'));
}
