import { inChunks } from '#platform/database/database.ts';
import type { Centre, Db } from '../../0-ground/context.ts';
import { change } from '../../0-ground/log/change.ts';
import { eraseMails } from '../../0-ground/mail/queue.ts';
import type { Actor } from '../../1-setup/staff/accounts.ts';
import { deleteBookings, requireBooking } from '../../2-record/bookings/records.ts';
import { requireTest } from '../../2-record/test-record/access.ts';
import { forgetReports } from '../../3-outlets/reporting/hooks.ts';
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
