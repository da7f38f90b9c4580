import type { Outlet } from '../test-record/events.ts';
import { deleteBookings } from './records.ts';

/** A booking that was checked in goes with its test. */
export const bookingOutlet: Outlet = {
  async erased({ tx, testIds }) {
    const booked = await tx
      .selectFrom('bookings')
      .select('id')
      .where('test_id', 'in', testIds)
      .execute();

    await deleteBookings(
      tx,
      booked.map(({ id }) => id),
    );
  },
};
