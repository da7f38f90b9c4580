/** Calendar days, as `YYYY-MM-DD`. */

import { days } from '#protocol/lib/time.ts';

export function addDays(day: string, count: number): string {
  return new Date(Date.parse(day) + days(count)).toISOString().slice(0, 10);
}

/** The first and the last day of a day's month, or of one that is `shift` months later. */
export function monthOf(day: string, shift = 0): { from: string; until: string } {
  const [year = 0, month = 0] = day.split('-').map(Number);
  const dayOf = (later: number, date: number): string =>
    new Date(Date.UTC(year, month - 1 + later, date)).toISOString().slice(0, 10);

  return { from: dayOf(shift, 1), until: dayOf(shift + 1, 0) };
}
