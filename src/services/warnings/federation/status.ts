import { tagAt } from '#protocol/federation/tags.ts';
import type { Federation, TaskName } from './context.ts';
import { readCursor } from './downloads.ts';
import { makeDue } from './tasks.ts';

export interface FederationStatus {
  country: string;
  gateway: string | undefined;
  waitingKeys: number;
  lastBatch: string | undefined;
  tasks: { name: TaskName; succeededAt: Date | undefined; failure: string | undefined }[];
  refusedBatches: { tag: string; reason: string | undefined; nextAttempt: Date }[];
}

export async function readStatus(federation: Federation): Promise<FederationStatus> {
  const { db, border, settings } = federation;
  const cursor = await readCursor(federation);
  const tasks = await db.read.selectFrom('tasks').selectAll().orderBy('name').execute();

  const refused = await db.read
    .selectFrom('open_batches')
    .selectAll()
    .where('refusals', '>', 0)
    .orderBy('place')
    .execute();

  return {
    country: border.country,
    gateway: settings.gatewayUrl,
    waitingKeys: await border.countOutgoing(),
    lastBatch: cursor === undefined ? undefined : tagAt(cursor),
    tasks: tasks.map((task) => ({
      name: task.name,
      succeededAt: task.succeeded_at === null ? undefined : new Date(task.succeeded_at),
      failure: task.last_failure ?? undefined,
    })),
    refusedBatches: refused.map((batch) => ({
      tag: tagAt(batch.place),
      reason: batch.reason ?? undefined,
      nextAttempt: new Date(batch.due_at),
    })),
  };
}

/** Has the next download start from the gateway's earliest batch. */
export async function forgetProgress(federation: Federation): Promise<void> {
  await federation.db.write(({ tx }) => tx.deleteFrom('cursors').execute());
  await makeDue(federation, 'download');
}
