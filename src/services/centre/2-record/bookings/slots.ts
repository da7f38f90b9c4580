import { DateTime } from 'luxon';
import { minutes } from '#protocol/lib/time.ts';
import type { Db } from '../../0-ground/context.ts';
import type { Site } from '../../1-setup/organisations/sites.ts';

type Calendar = Pick<Site, 'timeZone' | 'hours' | 'closedDays' | 'slotMinutes' | 'daysAhead'>;

export function takesBookings(site: Site): boolean {
  return !site.closed && site.slotCapacity > 0 && site.hours.length > 0;
}

/** The starts of the slots that have not begun, in order. A slot ends within the opening hours. */
export function slotsOf(site: Calendar, now: Date): number[] {
  const today = DateTime.fromJSDate(now, { zone: site.timeZone }).startOf('day');
  const length = minutes(site.slotMinutes);
  const starts = new Set<number>();

  for (let ahead = 0; ahead <= site.daysAhead; ahead++) {
    const day = today.plus({ days: ahead });
    if (site.closedDays.includes(day.toFormat('yyyy-MM-dd'))) continue;

    for (const { from, until } of site.hours.filter(({ weekday }) => weekday === day.weekday)) {
      const end = momentOf(day, until);

      for (let start = momentOf(day, from); start + length <= end; start += length) {
        if (start > now.getTime()) starts.add(start);
      }
    }
  }

  return [...starts].sort((one, other) => one - other);
}

/** By the clock on the wall, also on a day with 23 or 25 hours. */
function momentOf(day: DateTime, time: string): number {
  const [hour, minute] = time.split(':').map(Number);

  return day.set({ hour, minute }).toMillis();
}

/** How many places each slot has left. Lists take none: their people come outside the queue. */
export async function freePlaces(db: Db, site: Site, now: Date): Promise<Map<number, number>> {
  const length = minutes(site.slotMinutes);

  const booked = await db
    .selectFrom('bookings')
    .select((rows) => ['starts_at', rows.fn.countAll<number>().as('count')])
    .where('site_id', '=', site.id)
    .where('source', '=', 'online')
    .where('starts_at', '>', now.getTime())
    .groupBy('starts_at')
    .execute();

  // A booking that was made before the hours changed counts for the slot that it now falls in.
  const takenIn = (start: number): number =>
    booked
      .filter(({ starts_at }) => starts_at >= start && starts_at < start + length)
      .reduce((sum, { count }) => sum + Number(count), 0);

  return new Map(
    slotsOf(site, now).map((start) => [start, Math.max(0, site.slotCapacity - takenIn(start))]),
  );
}
