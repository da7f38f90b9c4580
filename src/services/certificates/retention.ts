import { deleteUntil } from '#platform/database/database.ts';
import type { Job } from '#platform/jobs/scheduler.ts';
import { hours } from '#protocol/lib/time.ts';
import type { Certificates } from './ground/context.ts';
import { changeProgress, forgottenUntil } from './issuing/records.ts';
import { dropExpiredRevocations } from './trust/revocations.ts';

const WIPED_AT_ONCE = 100;

/** Keeps nothing about a certificate beyond its validity but a stub that answers "gone" (S6). */
export function retentionJob(certificates: Certificates): Job {
  const { db, clock } = certificates;
  const requests = { table: 'requests', key: 'test', column: 'created_at' } as const;

  return {
    name: 'certificates-retention',
    every: hours(1),
    run: async (signal) => ({
      deleted: await deleteUntil(db, signal, requests, forgottenUntil(certificates)),
      wiped: await wipeDue(certificates, signal),
      revocations: await db.write(({ tx }) => dropExpiredRevocations(tx, clock.now())),
    }),
  };
}

async function wipeDue(certificates: Certificates, signal: AbortSignal): Promise<number> {
  const { db, clock } = certificates;
  let wiped = 0;

  while (!signal.aborted) {
    const due = await db.read
      .selectFrom('requests')
      .select('test')
      .where('wipe_at', '<=', clock.now().getTime())
      .where('created_at', '>', forgottenUntil(certificates).getTime())
      .limit(WIPED_AT_ONCE)
      .execute();
    if (due.length === 0) break;

    // A request is read without its overdue parts, so storing it again wipes them.
    await Promise.all(
      due.map(({ test }) => changeProgress(certificates, test, async (progress) => progress)),
    );
    wiped += due.length;
  }

  return wiped;
}
