import { z } from 'zod';
import { HttpError } from '#platform/http/errors.ts';
import type { Actor } from '../../0-ground/actor.ts';
import { type Centre, type Db, placeOf } from '../../0-ground/context.ts';
import { line, newId } from '../../0-ground/fields.ts';
import { FINDINGS } from '../../0-ground/findings.ts';
import type { Action } from '../../0-ground/log/actions.ts';
import { change } from '../../0-ground/log/change.ts';
import { requireUncancelled, updateTest } from './access.ts';
import { announce, type Happening } from './events.ts';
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
    const test = await requireUncancelled(tx, actor, testId);
    const latest = await latestResult(centre, tx, testId);
    const action = judge(entered, latest);

    const result = { outcome: entered.outcome, reason: entered.reason ?? null };
    await addResult({ centre, tx, test }, actor, result, latest);
    await record({ action, subjectId: testId });
  });

  centre.wake();
}

/** Saves the standing result anew, if there is one, because something that goes with it has changed. */
export async function restateResult(
  happening: Happening,
  actor: Actor,
  reason: string,
): Promise<void> {
  const { centre, tx, test } = happening;
  const latest = await latestResult(centre, tx, test.id);
  if (!latest || latest.outcome === 'withdrawn') return;

  await addResult(happening, actor, { outcome: latest.outcome, reason }, latest);
}

async function addResult(
  { centre, tx, test: earlier }: Happening,
  actor: Actor,
  result: RecordedResult,
  latest: NumberedResult | undefined,
): Promise<void> {
  const id = newId();
  const now = centre.clock.now().getTime();
  const { outcome } = result;

  await tx
    .insertInto('results')
    .values({
      id,
      test_id: earlier.id,
      number: (latest?.number ?? 0) + 1,
      staff_id: actor.id,
      sealed: centre.keyring.sealJson(placeOf('results', id), result),
      created_at: now,
    })
    .execute();

  const test = await updateTest(tx, earlier, { finished_at: outcome === 'withdrawn' ? null : now });
  await announce('resultSaved', {
    centre,
    tx,
    test,
    resultId: id,
    outcome,
    previous: latest?.outcome,
  });
}

type NumberedResult = RecordedResult & { id: string; number: number };

export async function latestResult(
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
      id: row.id,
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
