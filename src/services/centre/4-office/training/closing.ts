/** For the training organisation that release 0.1.0 kept beside real ones (C14). */

import type { Centre } from '../../0-ground/context.ts';
import { stopDeliveries } from '../../3-outlets/delivery/queue.ts';

export async function trainingLabId({ db }: Centre): Promise<string | undefined> {
  const training = db.read.selectFrom('organisations').select('lab_id').where('training', '=', 1);

  return (await training.executeTakeFirst())?.lab_id;
}

/** Leaves its tests no link to upload a result under. Its accounts cannot sign in to make more. */
export function closeTraining({ db }: Centre): Promise<void> {
  return db.write(async ({ tx }) => {
    const training = tx.selectFrom('organisations').select('id').where('training', '=', 1);
    const tests = tx.selectFrom('tests').select('id').where('organisation_id', 'in', training);

    for (const { id } of await tests.execute()) await stopDeliveries(tx, id);
    await tx.updateTable('tests').set({ link: null }).where('id', 'in', tests).execute();
  });
}
