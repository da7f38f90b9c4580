import { z } from 'zod';
import { RAPID_TEST_KINDS } from '#protocol/results/codes.ts';
import type { Centre, Db } from '../../0-ground/context.ts';
import { instant, toInstant } from '../../0-ground/fields.ts';
import { change } from '../../0-ground/log/change.ts';
import { person } from '../../0-ground/person.ts';
import { testById } from '../test-record/access.ts';
import { linkOf } from '../test-record/link.ts';
import { publicSite, publicSiteById } from './public-sites.ts';
import {
  type BookingRow,
  deleteBookings,
  openBooking,
  requireWaiting,
  unknownBooking,
} from './records.ts';

/** What a person can do with the token of their booking. */

export const ownBooking = z.object({
  site: publicSite,
  at: instant,
  kind: z.enum(RAPID_TEST_KINDS),
  person: person.pick({ givenName: true, familyName: true }),
  code: z.string().describe('For the desk.'),
  link: z.string().nullable().describe('For the app.'),
  isCheckedIn: z.boolean(),
});

export async function readOwnBooking(
  centre: Centre,
  given: string,
): Promise<z.input<typeof ownBooking>> {
  const row = await requireRow(centre, centre.db.read, given);
  const { link, kind = 'antigen', ...booking } = openBooking(centre, row);

  return {
    ...booking,
    kind,
    site: await publicSiteById(centre, centre.db.read, row.site_id),
    at: toInstant(row.starts_at),

    // From the check-in on, the desk may have replaced the link or recorded a withdrawal.
    link: row.test_id
      ? await unlessReplaced(centre, row.test_id, link?.text)
      : (link?.text ?? null),
    isCheckedIn: row.test_id !== null,
  };
}

/** Frees the place, and leaves nothing of the person. */
export async function cancelOwnBooking(centre: Centre, given: string): Promise<void> {
  const { site_id } = await requireRow(centre, centre.db.read, given);
  const { organisationId } = await publicSiteById(centre, centre.db.read, site_id);

  await change(centre, { organisationId, id: null }, async ({ tx, record }) => {
    const row = await requireRow(centre, tx, given);
    requireWaiting(row);

    await deleteBookings(centre, tx, [row.id]);
    await record({ action: 'booking-cancelled', subjectId: row.id });
  });
}

async function unlessReplaced(
  centre: Centre,
  testId: string,
  text?: string,
): Promise<string | null> {
  const test = await testById(centre.db.read, testId);

  return text && linkOf(centre, test)?.text === text ? text : null;
}

export function rowOf(centre: Centre, db: Db, given: string): Promise<BookingRow | undefined> {
  const lookup = tokenLookup(centre, given);

  return db
    .selectFrom('bookings')
    .selectAll()
    .where('token_lookup', '=', lookup)
    .executeTakeFirst();
}

async function requireRow(centre: Centre, db: Db, given: string): Promise<BookingRow> {
  const row = await rowOf(centre, db, given);
  if (!row) throw unknownBooking();

  return row;
}

export function tokenLookup({ keyring }: Centre, given: string): Buffer {
  return keyring.lookup('booking-token', given);
}
