import type { Outlet } from '../../2-record/test-record/events.ts';
import { latestResult } from '../../2-record/test-record/results.ts';
import { reviseReports } from './duty.ts';
import { testLookup } from './records.ts';
import { countResult } from './tallies.ts';

export const reportingOutlet: Outlet = {
  async resultSaved({ centre, tx, test, outcome, previous }) {
    await countResult(centre, tx, test, { outcome, previous });

    if (outcome === 'positive' || previous) await reviseReports(centre, tx, test);
  },

  async testCorrected({ centre, tx, test, earlier }) {
    const outcome = (await latestResult(centre, tx, test.id))?.outcome;
    if (!outcome) return;

    await countResult(centre, tx, earlier, { outcome: 'withdrawn', previous: outcome });
    await countResult(centre, tx, test, { outcome, previous: undefined });
  },

  async erased({ centre, tx, testIds }) {
    const lookups = testIds.map((testId) => testLookup(centre, testId));

    await tx.deleteFrom('reports').where('test_lookup', 'in', lookups).execute();
  },
};
