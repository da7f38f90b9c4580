import { z } from 'zod';
import { HttpError } from '#platform/http/errors.ts';
import type { Actor } from '../../0-ground/actor.ts';
import type { Centre } from '../../0-ground/context.ts';
import { type Change, change } from '../../0-ground/log/change.ts';
import { deleteBookings, requireBooking } from '../../2-record/bookings/records.ts';
import { requireTest } from '../../2-record/test-record/access.ts';
import { eraseTests } from '../../2-record/test-record/erasure.ts';
import { withUnsentReports } from '../../3-outlets/reporting/records.ts';
import { chosenRecords } from './people.ts';

export const erasure = chosenRecords.extend({
  evenIfUnsent: z.boolean().default(false).describe('Also drops reports that have not been sent.'),
});

/** The log and the counts stay whole: neither says who it was. */
export function erasePerson(
  centre: Centre,
  actor: Actor,
  { testIds, bookingIds, evenIfUnsent }: z.output<typeof erasure>,
): Promise<void> {
  return change(centre, actor, async (changing) => {
    const { tx, record } = changing;

    for (const testId of testIds) await requireTest(tx, actor, testId);
    for (const bookingId of bookingIds) await requireBooking(tx, actor, bookingId);

    if (!evenIfUnsent && (await withUnsentReports(centre, tx, testIds)).length > 0) {
      const message =
        'A report to the health office has not been sent. Send it first, or set evenIfUnsent.';
      throw new HttpError(409, 'report-unsent', message);
    }

    await noteDroppedReports(centre, changing, testIds);
    await deleteBookings(centre, tx, bookingIds);
    await eraseTests(centre, tx, testIds);

    for (const subjectId of [...testIds, ...bookingIds]) {
      await record({ action: 'person-erased', subjectId });
    }
  });
}

/** A report never vanishes unannounced (C15). Call it before the tests are erased. */
export async function noteDroppedReports(
  centre: Centre,
  { tx, record }: Change,
  testIds: string[],
): Promise<void> {
  for (const subjectId of await withUnsentReports(centre, tx, testIds)) {
    await record({ action: 'report-dropped', subjectId, isVeiled: true });
  }
}
