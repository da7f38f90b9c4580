import { testsById } from '../../2-record/test-record/access.ts';
import type { OfTests, Outlet } from '../../2-record/test-record/events.ts';
import { handoverWays, noteDoubt } from './handovers.ts';
import { followUpLookup, followUpsOf } from './records.ts';
import { reviseTask } from './revising.ts';

export const taskOutlet: Outlet = {
  ways: handoverWays,
  consentChanged: reviseTask,
  codeReplaced: reviseTask,
  personCorrected: reviseTask,
  setBack: reviseTask,

  // Nearly every result is a first negative, of which nothing has to be asked.
  async resultSaved(event) {
    const { centre, tx, test, outcome, previous } = event;
    const isPlain = !previous && outcome !== 'positive';

    if (!isPlain || (await followUpsOf(centre, tx, [test.id])).length > 0) await reviseTask(event);
  },

  progressed: reviseOpen,

  async doubted(event) {
    await noteDoubt(event);
    await reviseTask(event);
  },

  async erased({ centre, tx, testIds }) {
    const lookups = testIds.map((testId) => followUpLookup(centre, testId));

    await tx.deleteFrom('follow_ups').where('test_lookup', 'in', lookups).execute();
  },
};

async function reviseOpen({ centre, tx, testIds }: OfTests): Promise<void> {
  const open = (await followUpsOf(centre, tx, testIds)).filter(({ isOpen }) => isOpen);

  for (const test of await testsById(
    tx,
    open.map(({ testId }) => testId),
  )) {
    await reviseTask({ centre, tx, test });
  }
}
