import { days, isPlainDate } from '../lib/time.ts';

/**
 * A download batch's tag, `YYYYMMDD-n`, as one number that grows along the chain. Each day has a
 * million places.
 */
const PLACES_A_DAY = 1_000_000;

/** The place before a day's first batch. */
export function placeBeforeDay(instant: Date): number {
  return Math.floor(instant.getTime() / days(1)) * PLACES_A_DAY;
}

export function placeOfTag(tag: string): number | undefined {
  const [, year, month, day, number] = /^(\d{4})(\d\d)(\d\d)-([1-9]\d{0,5})$/.exec(tag) ?? [];
  const date = `${year}-${month}-${day}`;

  return isPlainDate(date) ? placeBeforeDay(new Date(date)) + Number(number) : undefined;
}

/** For a tag that is known to be well-formed. */
export function placeOf(tag: string): number {
  const place = placeOfTag(tag);
  if (place === undefined) throw new RangeError('This is no batch tag.');

  return place;
}

export function tagAt(place: number): string {
  return `${dateAt(place).replaceAll('-', '')}-${place % PLACES_A_DAY}`;
}

/** The day on which the batch was made, as `YYYY-MM-DD`. */
export function dateAt(place: number): string {
  return new Date(days(Math.floor(place / PLACES_A_DAY))).toISOString().slice(0, 10);
}

export function placeBeforeNextDay(place: number): number {
  return place - (place % PLACES_A_DAY) + PLACES_A_DAY;
}
