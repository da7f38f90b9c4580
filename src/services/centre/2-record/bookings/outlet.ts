import type { Db } from '../../0-ground/context.ts';
import type { Outlet } from '../test-record/events.ts';
import {
  type BookingRow,
  deleteBookings,
  openBooking,
  sealBooking,
  shutOutStranger,
} from './records.ts';

/** What a test means for the booking that it came from. */
export const bookingOutlet: Outlet = {
  async personCorrected({ centre, tx, test, person }) {
    for (const row of await bookingsOf(tx, [test.id]))
      await shutOutStranger(centre, tx, row, person);
  },

  // The person is expected again. Their code has ended, and their consent may have changed since.
  // The page ends too, as mending this test's address could no longer close it.
  async cancelled({ centre, tx, test }) {
    for (const row of await bookingsOf(tx, [test.id])) {
      const booking = { ...openBooking(centre, row), consent: undefined };
      const sealed = sealBooking(centre, row.id, booking);

      await tx
        .updateTable('bookings')
        .set({ sealed, test_id: null, token_lookup: null })
        .where('id', '=', row.id)
        .execute();
    }
  },

  async erased({ centre, tx, testIds }) {
    const ids = (await bookingsOf(tx, testIds)).map(({ id }) => id);

    await deleteBookings(centre, tx, ids);
  },
};

function bookingsOf(db: Db, testIds: string[]): Promise<BookingRow[]> {
  return db.selectFrom('bookings').selectAll().where('test_id', 'in', testIds).execute();
}
