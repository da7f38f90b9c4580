import { inChunks } from '#platform/database/database.ts';
import { HttpError } from '#platform/http/errors.ts';
import { after, days } from '#protocol/lib/time.ts';
import type { Actor } from '../../0-ground/actor.ts';
import type { Centre } from '../../0-ground/context.ts';
import type { Change } from '../../0-ground/log/change.ts';
import type { Person } from '../../0-ground/person.ts';
import { requireReason } from '../../1-setup/organisations/setup.ts';
import { dayAt, requireOpen, requireSite, spanOf } from '../../1-setup/organisations/sites.ts';
import { identityOf } from '../test-record/names.ts';
import { bookingsWithin, newCode, newRow, openBooking } from './records.ts';

const DAYS_AHEAD = 90;
const MAX_A_DAY = 20_000;

/**
 * Makes people expected at a site on a day, and says how many were new. Someone who is already
 * waiting there is skipped, so that a list can be imported again.
 */
export async function expectPeople(
  centre: Centre,
  { tx }: Change,
  actor: Actor,
  { siteId, day, reason }: { siteId: string; day: string; reason?: string },
  people: Person[],
): Promise<number> {
  const site = requireOpen(await requireSite(tx, actor, siteId));
  const now = centre.clock.now();
  if (reason) await requireReason(tx, actor, reason);

  if (day < dayAt(site, now) || day > dayAt(site, after(now, days(DAYS_AHEAD)))) {
    throw new HttpError(400, 'day-out-of-range', `Choose one of the next ${DAYS_AHEAD} days.`, [
      'day',
    ]);
  }

  const span = spanOf(site, day);
  const present = await bookingsWithin(tx, siteId, span);
  const waiting = present.filter((row) => !row.test_id);
  const known = new Set(waiting.map((row) => identityOf(openBooking(centre, row).person)));
  const added = people.filter((person) => !known.has(identityOf(person)));

  if (present.length + added.length > MAX_A_DAY) {
    throw new HttpError(409, 'day-full', `A site can expect ${MAX_A_DAY} people on a day.`);
  }

  const place = {
    site_id: siteId,
    source: 'list',
    starts_at: span[0],
    token_lookup: null,
  } as const;

  for (const chunk of inChunks(added)) {
    const rows = chunk.map((person) => newRow(centre, { code: newCode(), person, reason }, place));
    await tx.insertInto('bookings').values(rows).execute();
  }

  return added.length;
}
