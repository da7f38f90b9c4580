import { z } from 'zod';
import type { Actor } from '../../0-ground/actor.ts';
import { type Centre, placeOf } from '../../0-ground/context.ts';
import { id, instant, toInstant } from '../../0-ground/fields.ts';
import { requireSite } from '../../1-setup/organisations/sites.ts';
import { TASK_KINDS } from '../../3-outlets/tasks/tables.ts';
import { summariesOf } from './summaries.ts';
import { testSummary } from './views.ts';

const MAX_LISTED = 500;

export const taskView = z.object({ id, kind: z.enum(TASK_KINDS), at: instant, test: testSummary });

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

  const tests = await summariesOf(centre, rows);

  return rows.flatMap(({ task_id, sealed, opened_at }, index) => {
    const { kind } = keyring.openJson(placeOf('tasks', task_id), sealed);
    const test = tests[index];

    return test ? [{ id: task_id, kind, at: toInstant(opened_at), test }] : [];
  });
}
