import type { z } from 'zod';
import { HttpError } from '#platform/http/errors.ts';
import type { Actor } from '../../0-ground/actor.ts';
import type { Centre } from '../../0-ground/context.ts';
import { id, newId } from '../../0-ground/fields.ts';
import { change } from '../../0-ground/log/change.ts';
import {
  openBooking,
  requireBooking,
  requireWaiting,
  shutOutStranger,
} from '../bookings/records.ts';
import { addTest, newTest } from '../test-record/registration.ts';

export const arrival = newTest.extend({
  bookingId: id.optional().describe('Checks this booking in.'),
});

/** Registers someone who walks in, or who was expected. Returns the test's id, to a repeat too. */
export async function registerTest(
  centre: Centre,
  actor: Actor,
  { bookingId, ...entered }: z.output<typeof arrival>,
): Promise<string> {
  const testId = entered.id ?? newId();
  const request = centre.keyring.lookup(
    'registration',
    JSON.stringify([testId, actor.organisationId, bookingId, entered]),
  );

  await change(centre, actor, async (changing) => {
    const { tx } = changing;

    const existing = await tx
      .selectFrom('tests')
      .select('request_lookup')
      .where('id', '=', testId)
      .executeTakeFirst();

    if (existing?.request_lookup?.equals(request)) return;
    if (existing)
      throw new HttpError(
        409,
        'test-exists',
        'A test with this id and other details is registered.',
      );

    const booked = bookingId ? await requireBooking(tx, actor, bookingId) : undefined;
    if (booked) requireWaiting(booked);

    const booking = booked && openBooking(centre, booked);
    await addTest(
      centre,
      changing,
      actor,
      { ...entered, id: testId, request_lookup: request },
      booking,
    );

    if (booked) {
      await tx
        .updateTable('bookings')
        .set({ test_id: testId })
        .where('id', '=', booked.id)
        .execute();
      await shutOutStranger(centre, tx, booked, entered.person);
    }
  });

  if (bookingId) centre.wake();
  return testId;
}
