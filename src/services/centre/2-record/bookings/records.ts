import { inChunks } from '#platform/database/database.ts';
import { HttpError } from '#platform/http/errors.ts';
import { randomText } from '#protocol/lib/random.ts';
import type { Actor } from '../../0-ground/actor.ts';
import { type Centre, type CentreTables, type Db, placeOf } from '../../0-ground/context.ts';
import { isSameAddress, newId } from '../../0-ground/fields.ts';
import { cancelMails, eraseMails } from '../../0-ground/mail/queue.ts';
import type { Person } from '../../0-ground/person.ts';
import { worksAt } from '../../1-setup/organisations/sites.ts';
import { announce } from '../test-record/events.ts';
import type { Booking } from './tables.ts';

/** Without Y and Z, which a scanner set to another keyboard layout swaps, and look-alikes. */
const CODE_ALPHABET = '23456789ABCDEFGHJKMNPQRSTUVWX';

export type BookingRow = CentreTables['bookings'];

export function newCode(): string {
  return `BK${randomText(10, CODE_ALPHABET)}`;
}

/** Reads a code however it was typed. */
export function codeLookup({ keyring }: Centre, code: string): Buffer {
  return keyring.lookup('booking-code', code.replace(/[\s-]/g, '').toUpperCase());
}

export function newRow(
  centre: Centre,
  booking: Booking,
  place: Pick<BookingRow, 'site_id' | 'source' | 'starts_at' | 'token_lookup'>,
): BookingRow {
  const id = newId();

  return {
    ...place,
    id,
    code_lookup: codeLookup(centre, booking.code),
    sealed: sealBooking(centre, id, booking),
    test_id: null,
    created_at: centre.clock.now().getTime(),
  };
}

export function sealBooking(
  { keyring }: Centre,
  id: string,
  booking: Booking,
): BookingRow['sealed'] {
  return keyring.sealJson(placeOf('bookings', id), booking, 256);
}

export function openBooking({ keyring }: Centre, row: Pick<BookingRow, 'id' | 'sealed'>): Booking {
  return keyring.openJson(placeOf('bookings', row.id), row.sealed);
}

/** A booking of another organisation or site looks like one that does not exist (C1). */
export async function requireBooking(db: Db, actor: Actor, id: string): Promise<BookingRow> {
  const row = await db
    .selectFrom('bookings')
    .innerJoin('sites', 'sites.id', 'site_id')
    .selectAll('bookings')
    .where('bookings.id', '=', id)
    .where('organisation_id', '=', actor.organisationId)
    .executeTakeFirst();

  if (!row || !worksAt(actor, row.site_id)) throw unknownBooking();
  return row;
}

export function unknownBooking(): HttpError {
  return new HttpError(404, 'unknown-booking', 'There is no such booking.');
}

export function requireWaiting(row: BookingRow): void {
  if (row.test_id) throw new HttpError(409, 'checked-in', 'This person is already checked in.');
}

export function bookingsWithin(
  db: Db,
  siteId: string,
  [from, until]: [number, number],
): Promise<BookingRow[]> {
  return db
    .selectFrom('bookings')
    .selectAll()
    .where('site_id', '=', siteId)
    .where('starts_at', '>=', from)
    .where('starts_at', '<', until)
    .execute();
}

/** The booking's page shows a name and a code, and its link went to the address that was booked (C13). */
export async function shutOutStranger(
  centre: Centre,
  tx: Db,
  row: BookingRow,
  person: Person,
): Promise<void> {
  if (isSameAddress(openBooking(centre, row).person.email, person.email)) return;

  await tx.updateTable('bookings').set({ token_lookup: null }).where('id', '=', row.id).execute();
  await cancelMails(tx, row.id);
}

/** Ends the codes that never got a test, so that no phone waits for ever. */
export async function deleteBookings(centre: Centre, tx: Db, ids: string[]): Promise<void> {
  for (const chunk of inChunks(ids)) {
    const unused = await tx
      .selectFrom('bookings')
      .innerJoin('sites', 'sites.id', 'site_id')
      .select(['bookings.id', 'sealed', 'organisation_id as organisationId'])
      .where('bookings.id', 'in', chunk)
      .where('test_id', 'is', null)
      .execute();

    for (const { organisationId, ...row } of unused) {
      const { kind, link } = openBooking(centre, row);

      if (kind && link)
        await announce('codeEnded', { centre, tx, organisationId, code: { kind, id: link.id } });
    }

    await eraseMails(tx, chunk);
    await tx.deleteFrom('bookings').where('id', 'in', chunk).execute();
  }
}
