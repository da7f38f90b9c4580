import type { Brand } from './brand.ts';

export type UnixSeconds = Brand<number, 'UnixSeconds'>;

/** A length of time. */
export type Milliseconds = Brand<number, 'Milliseconds'>;

/** A calendar day without a time zone, as `YYYY-MM-DD`. */
export type PlainDate = Brand<string, 'PlainDate'>;

export const milliseconds = (count: number): Milliseconds => count as Milliseconds;
export const seconds = (count: number): Milliseconds => milliseconds(count * 1000);
export const minutes = (count: number): Milliseconds => seconds(count * 60);
export const hours = (count: number): Milliseconds => minutes(count * 60);
export const days = (count: number): Milliseconds => hours(count * 24);

export function after(instant: Date, span: Milliseconds): Date {
  return new Date(instant.getTime() + span);
}

export function before(instant: Date, span: Milliseconds): Date {
  return new Date(instant.getTime() - span);
}

export function startOfHour(instant: Date): Date {
  return new Date(instant.getTime() - (instant.getTime() % hours(1)));
}

export function toUnixSeconds(instant: Date): UnixSeconds {
  return Math.floor(instant.getTime() / 1000) as UnixSeconds;
}

export function fromUnixSeconds(count: number): Date {
  return new Date(count * 1000);
}

export function isPlainDate(text: string): text is PlainDate {
  if (!/^\d{4}-\d{2}-\d{2}$/.test(text)) return false;

  // Date rolls 30 February over into March, which the comparison catches.
  const midnight = new Date(`${text}T00:00:00Z`);
  return !Number.isNaN(midnight.getTime()) && midnight.toISOString().startsWith(text);
}

/** A real date, or as much of one as is known: `1950-06-12`, `1950-06` or `1950`. */
export function isBirthDate(text: string): boolean {
  return /^\d{4}(-\d\d){0,2}$/.test(text) && isPlainDate(`${text}-01-01`.slice(0, 10));
}

/** Below this age, a guardian consents. */
export const AGE_OF_CONSENT = 16;

/**
 * Whole years lived on the given day, and below 0 before birth. Someone born on 29 February ages
 * on 1 March. Whoever does not know their day or month counts as young as they can be.
 */
export function ageOn(day: string, birthDate: string): number {
  const years = Number(day.slice(0, 4)) - Number(birthDate.slice(0, 4));

  const latest = birthDate + '-12-31'.slice(birthDate.length - 4);
  const age = day.slice(5) < latest.slice(5) ? years - 1 : years;

  return birthDate <= day ? Math.max(age, 0) : age;
}
