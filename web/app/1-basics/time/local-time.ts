import { minutes } from '#protocol/lib/time.ts';

/** Times as the device's clock shows them. */

/** As `YYYY-MM-DDThh:mm`, which a field for date and time takes. */
export function toLocalMinute(moment: number): string {
  const offset = minutes(new Date(moment).getTimezoneOffset());

  return new Date(moment - offset).toISOString().slice(0, 16);
}

export function fromLocalMinute(text: string): number {
  return new Date(text).getTime();
}

export function localDayOf(moment: number): string {
  return toLocalMinute(moment).slice(0, 10);
}

/** Today and the days before it, newest first. */
export function lastDays(count: number, now: number): string[] {
  const today = new Date(now);

  // By the calendar, because a day can have 23 or 25 hours.
  return Array.from({ length: count }, (_, age) =>
    localDayOf(
      new Date(today.getFullYear(), today.getMonth(), today.getDate() - age, 12).getTime(),
    ),
  );
}
