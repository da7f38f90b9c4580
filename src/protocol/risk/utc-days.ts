import { days } from '../lib/time.ts';

/** Risk is counted in UTC days, on every phone alike. */

export interface Span {
  start: Date;
  end: Date;
}

const dayNumber = (instant: Date): number => Math.floor(instant.getTime() / days(1));

/** As `YYYY-MM-DD`. */
export function utcDayOf(instant: Date): string {
  return instant.toISOString().slice(0, 10);
}

/** How many midnights lie between the two. */
export function ageInDays(instant: Date, now: Date): number {
  return dayNumber(now) - dayNumber(instant);
}

/** An empty or reversed span has no pieces. */
export function splitAtMidnight({ start, end }: Span): Span[] {
  const pieces: Span[] = [];

  for (let from = start; from < end; ) {
    const midnight = new Date((dayNumber(from) + 1) * days(1));

    pieces.push({ start: from, end: midnight < end ? midnight : end });
    from = midnight;
  }

  return pieces;
}
