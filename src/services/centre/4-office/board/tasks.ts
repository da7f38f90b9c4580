import { z } from 'zod';
import type { Actor } from '../../0-ground/actor.ts';
import type { Centre } from '../../0-ground/context.ts';
import { id, instant, toInstant } from '../../0-ground/fields.ts';
import { requireSite } from '../../1-setup/organisations/sites.ts';
import { testsById } from '../../2-record/test-record/access.ts';
import { openTasksAt } from '../../3-outlets/tasks/records.ts';
import { TASK_KINDS } from '../../3-outlets/tasks/tables.ts';
import { summariesOf } from './summaries.ts';
import { testSummary } from './views.ts';

const MAX_LISTED = 500;

export const taskView = z.object({
  id,
  kind: z.enum(TASK_KINDS),
  at: instant,
  testId: id,
  phone: z.string().nullable().describe("The person's."),
  test: testSummary,
});

/** The oldest first. */
export async function listTasks(
  centre: Centre,
  actor: Actor,
  siteId: string,
): Promise<z.output<typeof taskView>[]> {
  const { db, clock } = centre;
  await requireSite(db.read, actor, siteId);

  const due = (await openTasksAt(centre, db.read, siteId))
    .flatMap(({ id, testId, task }) =>
      task && task.dueAt <= clock.now().getTime() ? [{ id, testId, ...task }] : [],
    )
    .sort((one, other) => one.dueAt - other.dueAt)
    .slice(0, MAX_LISTED);

  const rows = await testsById(
    db.read,
    due.map(({ testId }) => testId),
  );
  const tests = new Map((await summariesOf(centre, rows)).map((test) => [test.id, test]));

  return due.flatMap(({ dueAt, ...task }) => {
    const test = tests.get(task.testId);

    return test ? [{ ...task, at: toInstant(dueAt), phone: test.person.phone ?? null, test }] : [];
  });
}
