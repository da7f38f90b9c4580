import { type Centre, placeOf } from '../../0-ground/context.ts';
import { testById } from '../../2-record/test-record/access.ts';
import { openTest } from '../../2-record/test-record/summaries.ts';
import { storeFollowUp } from './records.ts';

/** Moves the tasks of release 0.1.0 over, with their ids. That needs keys, so it is no migration. */
export async function adoptOldTasks(centre: Centre): Promise<void> {
  const { db, keyring } = centre;

  while (await db.read.selectFrom('tasks').select('id').limit(1).executeTakeFirst()) {
    await db.write(async ({ tx }) => {
      const some = tx.selectFrom('tasks').select('id').limit(200);
      const rows = await tx.deleteFrom('tasks').where('id', 'in', some).returningAll().execute();

      for (const { id, test_id: testId, sealed, created_at, closed_at } of rows) {
        const { kind, handover: how } = keyring.openJson(placeOf('tasks', id), sealed);
        const { row, results } = await openTest(centre, await testById(tx, testId), tx);
        const earlier = results.filter(({ at }) => Date.parse(at) <= (closed_at ?? Infinity));

        await storeFollowUp(centre, tx, {
          id,
          testId,
          siteId: row.site_id,
          number: earlier.length,
          task: { kind, dueAt: created_at },
          handover: how && { how, at: closed_at ?? created_at, by: null },
          isOpen: closed_at === null,
        });
      }
    });
  }
}
