import type { Actor } from '../../0-ground/actor.ts';
import type { Centre } from '../../0-ground/context.ts';
import { change } from '../../0-ground/log/change.ts';
import { deleteBookings, requireBooking } from '../../2-record/bookings/records.ts';
import { requireTest } from '../../2-record/test-record/access.ts';
import { eraseTests } from '../../2-record/test-record/erasure.ts';
import type { ChosenRecords } from './people.ts';

/** The log and the counts stay whole: neither says who it was. */
export function erasePerson(
  centre: Centre,
  actor: Actor,
  { testIds, bookingIds }: ChosenRecords,
): Promise<void> {
  return change(centre, actor, async ({ tx, record }) => {
    for (const testId of testIds) await requireTest(tx, actor, testId);
    for (const bookingId of bookingIds) await requireBooking(tx, actor, bookingId);

    await deleteBookings(tx, bookingIds);
    await eraseTests(centre, tx, testIds);

    for (const subjectId of [...testIds, ...bookingIds]) {
      await record({ action: 'person-erased', subjectId });
    }
  });
}
