import { newId } from '#services/centre/0-ground/fields.ts';
import { insideCentre } from './inside-centre.ts';

/** Stores a task as release 0.1.0 did, and gives its id. One with a `handover` is closed. */
export async function storeOldTask(network, test, task) {
  const { db, keyring, clock } = await insideCentre(network);
  const id = newId();
  const now = clock.now().getTime();

  const row = { id, test_id: test.id, created_at: now, closed_at: task.handover ? now : null };
  const sealed = keyring.sealJson(`tasks/${id}/sealed`, task);

  await db.write(({ tx }) =>
    tx
      .insertInto('tasks')
      .values({ ...row, sealed })
      .execute(),
  );
  return id;
}
