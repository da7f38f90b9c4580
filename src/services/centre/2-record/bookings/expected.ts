import { z } from 'zod';
import { RAPID_TEST_KINDS } from '#protocol/results/codes.ts';
import type { Actor } from '../../0-ground/actor.ts';
import type { Centre } from '../../0-ground/context.ts';
import { id, instant, language, toInstant } from '../../0-ground/fields.ts';
import { change, note } from '../../0-ground/log/change.ts';
import { person } from '../../0-ground/person.ts';
import { requireSite, type Site, site, spanOf } from '../../1-setup/organisations/sites.ts';
import { matches } from '../test-record/names.ts';
import { APP_CHOICES } from '../test-record/tables.ts';
import {
  type BookingRow,
  bookingsWithin,
  deleteBookings,
  openBooking,
  requireBooking,
  requireWaiting,
} from './records.ts';
import { SOURCES } from './tables.ts';

const MAX_LISTED = 200;

export const bookingSummary = z.object({
  id,
  source: z.enum(SOURCES),
  at: instant,
  person: person.pick({ givenName: true, familyName: true, birthDate: true, facility: true }),
  testId: id.nullable(),
});

export const bookingDetails = bookingSummary.extend({
  site,
  person,
  kind: z.enum(RAPID_TEST_KINDS).optional(),
  reason: z.string().optional(),
  consent: z
    .object({
      app: z.enum(APP_CHOICES),
      certificate: z.boolean(),
      byMail: z.boolean(),
      language,
      guardian: z.string().nullable(),
    })
    .optional()
    .describe('What the person chose when booking.'),
});

export const expectedPeople = z.object({
  waiting: z.array(bookingSummary).describe(`By time and name, at most ${MAX_LISTED}.`),
  waitingCount: z.int(),
  checkedInCount: z.int(),
});

export type BookingSummary = z.output<typeof bookingSummary>;

export function summaryOf(centre: Centre, row: BookingRow): BookingSummary {
  return {
    id: row.id,
    source: row.source,
    at: toInstant(row.starts_at),
    person: openBooking(centre, row).person,
    testId: row.test_id,
  };
}

/** Who has yet to come to a site on a day. `text` narrows it by name, birth date or facility. */
export async function expectedAt(
  centre: Centre,
  at: Site,
  { day, text = '' }: { day: string; text?: string },
): Promise<z.output<typeof expectedPeople>> {
  const rows = await bookingsWithin(centre.db.read, at.id, spanOf(at, day));
  const open = rows.filter((row) => !row.test_id);
  const { compare } = new Intl.Collator('de');

  const waiting = open
    .map((row) => summaryOf(centre, row))
    .filter((booking) => matches(booking.person, text))
    .sort(
      (one, other) =>
        compare(one.at, other.at) ||
        compare(one.person.familyName, other.person.familyName) ||
        compare(one.person.givenName, other.person.givenName),
    );

  return {
    waiting: waiting.slice(0, MAX_LISTED),
    waitingCount: waiting.length,
    checkedInCount: rows.length - open.length,
  };
}

export async function readBooking(
  centre: Centre,
  actor: Actor,
  bookingId: string,
): Promise<z.input<typeof bookingDetails>> {
  const row = await requireBooking(centre.db.read, actor, bookingId);
  await note(centre, actor, { action: 'booking-read', subjectId: bookingId });

  const at = await requireSite(centre.db.read, actor, row.site_id);
  return { ...openBooking(centre, row), ...summaryOf(centre, row), site: at };
}

export function cancelBooking(centre: Centre, actor: Actor, bookingId: string): Promise<void> {
  return change(centre, actor, async ({ tx, record }) => {
    requireWaiting(await requireBooking(tx, actor, bookingId));

    await deleteBookings(centre, tx, [bookingId]);
    await record({ action: 'booking-cancelled', subjectId: bookingId });
  });
}
