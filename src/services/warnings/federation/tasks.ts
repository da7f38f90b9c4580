import { createFederationClient } from '#client/federation/client.ts';
import { reasonOf } from '#platform/base/errors.ts';
import type { Counts, Job } from '#platform/jobs/scheduler.ts';
import { type Milliseconds, minutes } from '#protocol/lib/time.ts';
import type { Federation, FederationTables, Run, TaskName } from './context.ts';
import type { Credentials } from './credentials.ts';

const PAUSE_AFTER_FAILURE = minutes(1);

/** Work with the gateway. It recurs, a callback can bring it forward, and its outcome is kept. */
export interface Task {
  name: TaskName;
  every: Milliseconds;
  work(run: Run): Promise<Counts>;
}

export function jobOf(federation: Federation, credentials: Credentials, task: Task): Job {
  const { db, clock } = federation;
  const { name } = task;
  const now = (): number => clock.now().getTime();

  // A start may follow a change of settings, which the operator wants to see working.
  let hasRun = false;

  return {
    name: `federation-${name}`,

    async hasWork() {
      if (!hasRun) return true;

      const query = db.read.selectFrom('tasks').select('due_at').where('name', '=', name);

      return ((await query.executeTakeFirst())?.due_at ?? 0) <= now();
    },

    async run(signal) {
      hasRun = true;

      // Before the work, so that a callback which arrives during it makes the task due again.
      await updateTask(federation, name, { due_at: now() + task.every });

      const gateway = createFederationClient({ ...credentials, training: federation.training });
      signal.addEventListener('abort', gateway.close);

      try {
        signal.throwIfAborted();

        const counts = await task.work({ ...federation, gateway, signal });
        await updateTask(federation, name, { succeeded_at: now(), last_failure: null });

        return counts;
      } catch (error) {
        if (signal.aborted) {
          await makeDue(federation, name);
          return {};
        }

        const due_at = now() + PAUSE_AFTER_FAILURE;
        await updateTask(federation, name, { due_at, last_failure: reasonOf(error) });
        throw error;
      } finally {
        gateway.close();
      }
    },
  };
}

export function makeDue(federation: Federation, name: TaskName): Promise<void> {
  return updateTask(federation, name, { due_at: 0 });
}

async function updateTask(
  { db }: Federation,
  name: TaskName,
  change: Partial<FederationTables['tasks']>,
): Promise<void> {
  await db.write(({ tx }) =>
    tx
      .insertInto('tasks')
      .values({ name, due_at: 0, ...change })
      .onConflict((conflict) => conflict.column('name').doUpdateSet(change))
      .execute(),
  );
}
