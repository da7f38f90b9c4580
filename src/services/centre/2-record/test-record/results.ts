import { z } from 'zod';
import { HttpError } from '#platform/http/errors.ts';
import type { Actor } from '../../0-ground/actor.ts';
import { type Centre, type Db, placeOf } from '../../0-ground/context.ts';
import { line, newId } from '../../0-ground/fields.ts';
import { FINDINGS } from '../../0-ground/findings.ts';
import type { Action } from '../../0-ground/log/actions.ts';
import { change } from '../../0-ground/log/change.ts';
import { requireTest } from './access.ts';
import { announce } from './events.ts';
import type { RecordedResult } from './tables.ts';

export const newResult = z.object({
  outcome: z.enum([...FINDINGS, 'withdrawn']),
  follows: z
    .int()
    .min(0)
    .describe('How many results the test had when staff looked. Guards against a second desk.'),
  reason: line(250).optional().describe('Needed to correct or withdraw a result.'),
});

type NewResult = z.output<typeof newResult>;

/**
 * Saves, corrects or withdraws a result (S12). It only queues the upload, so it neither waits for
 * the result server nor fails with it.
 */
export async function saveResult(
  centre: Centre,
  actor: Actor,
  testId: string,
  entered: NewResult,
): Promise<void> {
  await change(centre, actor, async ({ tx, record }) => {
    const test = await requireTest(tx, actor, testId);
    const latest = await latestResult(centre, tx, testId);
    const action = judge(entered, latest);

    const id = newId();
    const now = centre.clock.now().getTime();
    const result: RecordedResult = { outcome: entered.outcome, reason: entered.reason ?? null };

    await tx
      .insertInto('results')
      .values({
        id,
        test_id: testId,
        number: entered.follows + 1,
        staff_id: actor.id,
        sealed: centre.keyring.sealJson(placeOf('results', id), result),
        created_at: now,
      })
      .execute();

    const finished_at = entered.outcome === 'withdrawn' ? null : now;
    await tx.updateTable('tests').set({ finished_at }).where('id', '=', testId).execute();

    const outcomes = { outcome: entered.outcome, previous: latest?.outcome };
    await announce('resultSaved', { centre, tx, test, resultId: id, ...outcomes });
    await record({ action, subjectId: testId });
  });

  centre.wake();
}

type NumberedResult = RecordedResult & { number: number };

async function latestResult(
  centre: Centre,
  db: Db,
  testId: string,
): Promise<NumberedResult | undefined> {
  const row = await db
    .selectFrom('results')
    .select(['id', 'number', 'sealed'])
    .where('test_id', '=', testId)
    .orderBy('number', 'desc')
    .limit(1)
    .executeTakeFirst();

  return (
    row && {
      number: row.number,
      ...centre.keyring.openJson(placeOf('results', row.id), row.sealed),
    }
  );
}

/** Says what a new result does to the latest one, or refuses it. */
function judge(
  { outcome, follows, reason }: NewResult,
  latest: NumberedResult | undefined,
): Action {
  if (follows !== (latest?.number ?? 0)) {
    throw new HttpError(409, 'result-changed', 'A result was saved in the meantime. Look again.');
  }

  const standing = latest?.outcome ?? 'withdrawn';
  if (outcome === standing) throw new HttpError(409, 'same-result', 'This would change nothing.');
  if (standing === 'withdrawn') return 'result-saved';

  if (!reason) throw new HttpError(400, 'reason-needed', 'Say why the result changes.', ['reason']);
  return outcome === 'withdrawn' ? 'result-withdrawn' : 'result-corrected';
}
