import { HttpError } from '#platform/http/errors.ts';
import type { Actor } from '../../0-ground/actor.ts';
import { type Centre, type Db, placeOf } from '../../0-ground/context.ts';
import { newId } from '../../0-ground/fields.ts';
import { change } from '../../0-ground/log/change.ts';
import { requireTest } from '../../2-record/test-record/access.ts';
import type { Task } from './tables.ts';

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

/** For a result that consent no longer lets out. However many ways it stopped, it is one task. */
export async function askToTell(centre: Centre, tx: Db, testId: string): Promise<void> {
  const open = await tx
    .selectFrom('tasks')
    .select(['id', 'sealed'])
    .where('test_id', '=', testId)
    .where('closed_at', 'is', null)
    .execute();
  const kinds = open.map(
    (row) => centre.keyring.openJson(placeOf('tasks', row.id), row.sealed).kind,
  );

  if (!kinds.includes('consent-withdrawn')) await openTask(centre, tx, testId, 'consent-withdrawn');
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
