import { testsById } from '../../2-record/test-record/access.ts';
import type { Outlet } from '../../2-record/test-record/events.ts';
import { openTest, openTests } from '../../2-record/test-record/summaries.ts';
import { codesOf, noteDifference, trustCodes } from './codes.ts';
import { queueEnding } from './endings.ts';
import { codeOf, deliveriesOf, hasExpired, queueDelivery, stopDeliveries } from './queue.ts';
import { appWays } from './ways.ts';

export const deliveryOutlet: Outlet = {
  ways: appWays,
  codeEnded: queueEnding,

  async registered({ centre, tx, test }) {
    if (test.link) await trustCodes(centre, tx, [{ test_id: test.id, uploads: 0 }]);
  },

  async resultSaved({ centre, tx, test, resultId, previous }) {
    if (previous) await stopDeliveries(tx, test.id);

    await noteDifference(centre, tx, test.id);
    if (test.link) await queueDelivery(centre, tx, resultId);
  },

  async consentChanged({ tx, test }) {
    if (!test.link) await stopDeliveries(tx, test.id);
  },

  async codeReplaced({ centre, tx, test }) {
    await stopDeliveries(tx, test.id, { is_stale: 1 });
    if (!test.link) return;

    await trustCodes(centre, tx, [{ test_id: test.id, uploads: 0 }]);

    // A result that is held back stays so, and one whose time is up does not come back (S6).
    const { latest } = await openTest(centre, test, tx);
    const isHeld = (await codesOf(tx, [{ row: test, results: [] }])).get(test.id)?.sealed;
    if (latest && !isHeld && !hasExpired(centre, test)) await queueDelivery(centre, tx, latest.id);
  },

  // A phone must neither wait for ever nor go on showing a result that was corrected.
  async erased({ centre, tx, testIds }) {
    const rows = (await testsById(tx, testIds)).filter((row) => !hasExpired(centre, row));
    const tests = await openTests(centre, rows, tx);
    const deliveries = await deliveriesOf(tx, tests);

    for (const { row, latest } of tests) {
      const code = codeOf(centre, row);
      const isSettled = row.finished_at && deliveries.get(latest?.id ?? '')?.state === 'delivered';

      if (code && !isSettled)
        await queueEnding({ centre, tx, organisationId: row.organisation_id, code });
    }
  },
};
