import { z } from 'zod';
import { HttpError } from '#platform/http/errors.ts';
import { type Centre, type Db, placeOf } from '../../0-ground/context.ts';
import { id, instant, newId, toInstant } from '../../0-ground/fields.ts';
import { change } from '../../0-ground/log/change.ts';
import { requireSite } from '../../1-setup/organisations/sites.ts';
import type { Actor } from '../../1-setup/staff/accounts.ts';
import { requireTest } from '../../2-record/test-record/access.ts';
import { openTests } from '../../2-record/test-record/summaries.ts';
import { testSummary } from '../../2-record/test-record/views.ts';
import { TASK_KINDS, type Task } from './tables.ts';

const MAX_LISTED = 500;

export const taskView = z.object({ id, kind: z.enum(TASK_KINDS), at: instant, test: testSummary });

/** Asks staff to get a result to its person another way (C9). */
export async function openTask(
  centre: Centre,
  tx: Db,
  testId: string,
  kind: Task['kind'],
): Promise<void> {
  const taskId = newId();

  await tx
    .insertInto('tasks')
    .values({
      id: taskId,
      test_id: testId,
      sealed: centre.keyring.sealJson(placeOf('tasks', taskId), { kind }),
      created_at: centre.clock.now().getTime(),
    })
    .execute();
}

/** Closes a test's tasks because it has a newer result. Returns their kinds. */
export async function supersedeTasks(
  { clock, keyring }: Centre,
  tx: Db,
  testId: string,
): Promise<Task['kind'][]> {
  const rows = await tx
    .updateTable('tasks')
    .set({ closed_at: clock.now().getTime() })
    .where('test_id', '=', testId)
    .where('closed_at', 'is', null)
    .returning(['id', 'sealed'])
    .execute();

  return rows.map((row) => keyring.openJson(placeOf('tasks', row.id), row.sealed).kind);
}

export async function listTasks(
  centre: Centre,
  actor: Actor,
  siteId: string,
): Promise<z.output<typeof taskView>[]> {
  const { db, keyring } = centre;
  await requireSite(db.read, actor, siteId);

  const rows = await db.read
    .selectFrom('tasks')
    .innerJoin('tests', 'tests.id', 'test_id')
    .selectAll('tests')
    .select(['tasks.id as task_id', 'tasks.sealed', 'tasks.created_at as opened_at'])
    .where('closed_at', 'is', null)
    .where('site_id', '=', siteId)
    .orderBy('tasks.created_at')
    .limit(MAX_LISTED)
    .execute();

  const tests = await openTests(centre, rows);

  return rows.flatMap(({ task_id, sealed, opened_at }, index) => {
    const { kind } = keyring.openJson(placeOf('tasks', task_id), sealed);
    const test = tests[index];

    return test ? [{ id: task_id, kind, at: toInstant(opened_at), test }] : [];
  });
}

export function closeTask(
  centre: Centre,
  actor: Actor,
  taskId: string,
  handover: NonNullable<Task['handover']>,
): Promise<void> {
  const { keyring, clock } = centre;
  const place = placeOf('tasks', taskId);

  return change(centre, actor, async ({ tx, record }) => {
    const task = await tx
      .selectFrom('tasks')
      .selectAll()
      .where('id', '=', taskId)
      .executeTakeFirst();
    const test = await requireTest(tx, actor, task?.test_id ?? '');
    if (task?.closed_at !== null)
      throw new HttpError(409, 'task-closed', 'This task is already done.');

    await tx
      .updateTable('tasks')
      .set({
        sealed: keyring.sealJson(place, { ...keyring.openJson(place, task.sealed), handover }),
        closed_at: clock.now().getTime(),
      })
      .where('id', '=', taskId)
      .execute();

    await record({ action: 'task-closed', subjectId: test.id });
  });
}
