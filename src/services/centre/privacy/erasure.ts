import { inChunks } from '../../../platform/database/database.ts';
import { deleteBookings, requireBooking } from '../bookings/records.ts';
import type { Centre, Db } from '../context.ts';
import { change } from '../input-log/change.ts';
import { eraseMails } from '../mail/queue.ts';
import { forgetReports } from '../reporting/hooks.ts';
import type { Actor } from '../staff/accounts.ts';
import { requireTest } from '../tests/access.ts';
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
    await deleteTests(centre, tx, testIds);

    for (const subjectId of [...testIds, ...bookingIds]) {
      await record({ action: 'person-erased', subjectId });
    }
  });
}

/** With their bookings, mails and reports. The database drops the rows that are part of a test. */
export async function deleteTests(centre: Centre, tx: Db, testIds: string[]): Promise<void> {
  for (const chunk of inChunks(testIds)) {
    const booked = await tx
      .selectFrom('bookings')
      .select('id')
      .where('test_id', 'in', chunk)
      .execute();

    await deleteBookings(
      tx,
      booked.map(({ id }) => id),
    );
    await forgetReports(centre, tx, chunk);
    await eraseMails(tx, chunk);
    await tx.deleteFrom('tests').where('id', 'in', chunk).execute();
  }
}
