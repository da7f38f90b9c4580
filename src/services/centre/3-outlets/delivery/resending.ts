import { HttpError } from '#platform/http/errors.ts';
import type { Actor } from '../../0-ground/actor.ts';
import type { Centre } from '../../0-ground/context.ts';
import { change } from '../../0-ground/log/change.ts';
import { requireTest } from '../../2-record/test-record/access.ts';
import { announce } from '../../2-record/test-record/events.ts';
import { openTest } from '../../2-record/test-record/summaries.ts';
import { mark } from './attempts.ts';
import { noteDifference } from './codes.ts';
import { deliveriesOf, hasExpired, queueDelivery } from './queue.ts';
import { appWays } from './ways.ts';

/** Staff have looked, and the centre's result is the right one. A repeat finds it queued. */
export async function resend(centre: Centre, actor: Actor, testId: string): Promise<void> {
  await change(centre, actor, async ({ tx, record }) => {
    const test = await openTest(centre, await requireTest(tx, actor, testId), tx);
    const { row, latest } = test;

    if (!latest) throw new HttpError(409, 'no-result', 'This test has no result.');
    if (!row.link || hasExpired(centre, row))
      throw new HttpError(409, 'no-code', 'This test has no code for the app.');

    const [{ state } = {}] = (await appWays({ centre, db: tx, tests: [test] }))(test);
    if (state === 'queued') return;

    if (state !== 'failed' && state !== 'differs' && state !== 'lapsed') {
      throw new HttpError(409, 'already-uploaded', 'This result is on the server.');
    }

    // One that failed in doubt is still asked about first (C8).
    const earlier = (await deliveriesOf(tx, [test])).get(latest.id);
    await queueDelivery(centre, tx, latest.id);
    if (earlier?.in_doubt)
      await mark(tx, [{ ...earlier, round: earlier.round + 1 }], { in_doubt: 1 });

    await noteDifference(centre, tx, testId);
    await announce('progressed', { centre, tx, testIds: [testId] });
    await record({ action: 'result-resent', subjectId: testId });
  });

  centre.wake();
}
