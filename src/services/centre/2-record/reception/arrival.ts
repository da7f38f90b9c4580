import type { z } from 'zod';
import { HttpError } from '#platform/http/errors.ts';
import type { Actor } from '../../0-ground/actor.ts';
import type { Centre } from '../../0-ground/context.ts';
import { id, newId } from '../../0-ground/fields.ts';
import { change } from '../../0-ground/log/change.ts';
import { openBooking, requireBooking, requireWaiting } from '../bookings/records.ts';
import { addTest, newTest } from '../test-record/registration.ts';

export const arrival = newTest.extend({
  bookingId: id.optional().describe('Checks this booking in.'),
});

/** Registers someone who walks in, or who was expected. Returns the test's id. */
export function registerTest(
  centre: Centre,
  actor: Actor,
  { bookingId, ...entered }: z.output<typeof arrival>,
): Promise<string> {
  const testId = entered.id ?? newId();

  return change(centre, actor, async (changing) => {
    const { tx } = changing;

    if (await tx.selectFrom('tests').select('id').where('id', '=', testId).executeTakeFirst()) {
      throw new HttpError(409, 'test-exists', 'This test is already registered.');
    }

    const booked = bookingId ? await requireBooking(tx, actor, bookingId) : undefined;
    if (booked) requireWaiting(booked);

    const booking = booked && openBooking(centre, booked);
    await addTest(centre, changing, actor, { ...entered, id: testId }, booking);

    if (booked) {
      await tx
        .updateTable('bookings')
        .set({ test_id: testId })
        .where('id', '=', booked.id)
        .execute();
    }

    return testId;
  });
}
