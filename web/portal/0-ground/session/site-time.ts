import { DateTime } from 'luxon';

/** Days and times by a site's clock, wherever the device thinks it is. */

interface Zoned {
  timeZone: string;
}

/** As `YYYY-MM-DD`. Default: today. */
export function dayAt({ timeZone }: Zoned, moment: string | number = Date.now()): string {
  return DateTime.fromJSDate(new Date(moment), { zone: timeZone }).toFormat('yyyy-MM-dd');
}

/** From the value of a `datetime-local` field. */
export function instantAt({ timeZone }: Zoned, typed: string): string | undefined {
  return DateTime.fromISO(typed, { zone: timeZone }).toUTC().toISO() ?? undefined;
}

/** For a `datetime-local` field. */
export function typedAt({ timeZone }: Zoned, instant: string): string {
  return DateTime.fromISO(instant, { zone: timeZone }).toFormat("yyyy-MM-dd'T'HH:mm");
}
