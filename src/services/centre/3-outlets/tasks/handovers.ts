/** Staff say that the person has the result: they were told, or given its paper. */

import { z } from 'zod';
import { HttpError } from '#platform/http/errors.ts';
import type { Actor } from '../../0-ground/actor.ts';
import type { Centre } from '../../0-ground/context.ts';
import { newId } from '../../0-ground/fields.ts';
import { change } from '../../0-ground/log/change.ts';
import { requireTest } from '../../2-record/test-record/access.ts';
import type { Happening } from '../../2-record/test-record/events.ts';
import { latestResult } from '../../2-record/test-record/results.ts';
import type { WaysOf } from '../../2-record/test-record/ways.ts';
import { followUpById, followUpsOf, type StoredFollowUp, storeFollowUp } from './records.ts';
import { reviseTask } from './revising.ts';
import { type FollowUp, HANDOVERS, type Handover } from './tables.ts';

export const handing = z.object({
  handover: z.enum(HANDOVERS),
  number: z.int().min(1).describe('Of the result that was handed over.'),
});

/** Repeating it is harmless. */
export function handOver(
  centre: Centre,
  actor: Actor,
  testId: string,
  { handover, number }: z.output<typeof handing>,
): Promise<void> {
  return change(centre, actor, async ({ tx, record }) => {
    const test = await requireTest(tx, actor, testId);
    const standing = (await latestResult(centre, tx, testId))?.number ?? 0;
    if (number > standing) throw new HttpError(409, 'no-result', 'This test has no such result.');

    const earlier = await followUpsOf(centre, tx, [testId]);
    if (
      earlier.some((one) => one.number === number && stands(one) && one.handover?.how === handover)
    )
      return;

    // One that was corrected meanwhile has left the centre all the same, so the correction matters.
    const followUp = { id: newId(), testId, siteId: test.site_id, number };
    await noteHandover({ centre, tx, test }, actor, followUp, handover);
    await record({ action: 'result-handed-over', subjectId: testId, isVeiled: true });
  });
}

export function closeTask(
  centre: Centre,
  actor: Actor,
  taskId: string,
  handover: Handover,
): Promise<void> {
  return change(centre, actor, async ({ tx, record }) => {
    const task = await followUpById(centre, tx, taskId);
    const test = await requireTest(tx, actor, task?.testId ?? '');
    if (!task?.isOpen) throw new HttpError(409, 'task-closed', 'This task is already done.');

    await noteHandover({ centre, tx, test }, actor, task, handover);
    await record({ action: 'task-closed', subjectId: test.id, isVeiled: true });
  });
}

async function noteHandover(
  happening: Happening,
  actor: Actor,
  followUp: Omit<StoredFollowUp, 'isOpen'>,
  how: Handover,
): Promise<void> {
  const { centre, tx } = happening;
  const handover = { how, at: centre.clock.now().getTime(), by: actor.id };

  await storeFollowUp(centre, tx, { ...followUp, handover, isOpen: false });
  await reviseTask(happening);
}

function stands({ handover }: FollowUp): boolean {
  return handover !== undefined && !handover.isVoid;
}

/** What the person was told counts no more, and whatever result stands from now on is a change. */
export async function noteDoubt({ centre, tx, test }: Happening): Promise<void> {
  for (const { handover, ...followUp } of await followUpsOf(centre, tx, [test.id])) {
    if (handover)
      await storeFollowUp(centre, tx, { ...followUp, handover: { ...handover, isVoid: true } });
  }

  const place = { id: newId(), testId: test.id, siteId: test.site_id };
  await storeFollowUp(centre, tx, { ...place, number: 0, isDoubt: true, isOpen: false });
}

export const handoverWays: WaysOf = async ({ centre, db, tests }) => {
  const all = await followUpsOf(
    centre,
    db,
    tests.map(({ row }) => row.id),
  );

  return ({ row, results }) =>
    all
      .filter(({ testId, handover, isDoubt }) => testId === row.id && (handover || isDoubt))
      .map((followUp) => ({
        way: followUp.handover?.how === 'paper' ? 'paper' : 'staff',
        state: followUp.number === results.length && stands(followUp) ? 'reached' : undefined,
        hasEarlierLeft: followUp.number < results.length,
      }));
};
