import type { Centre, CentreTables } from '../../0-ground/context.ts';
import type { TestRow } from '../../2-record/test-record/access.ts';
import { askForWays } from '../../2-record/test-record/events.ts';
import { type OpenedTest, openTests } from '../../2-record/test-record/summaries.ts';
import type { AuthoredResult } from '../../2-record/test-record/tables.ts';
import { isReached, WAY_NAMES, type Way } from '../../2-record/test-record/ways.ts';
import { deliveriesOf } from '../../3-outlets/delivery/queue.ts';
import type { Reach, ResultView } from './views.ts';

type ShownResult = AuthoredResult & ResultView;

export interface ShownTest extends OpenedTest {
  results: ShownResult[];
  latest: ShownResult | null;
  reach: Reach;
}

/** Opens tests, with how far each of their results has got. */
export async function summariesOf(centre: Centre, rows: TestRow[]): Promise<ShownTest[]> {
  const tests = await openTests(centre, rows);
  const deliveries = await deliveriesOf(centre.db.read, tests);
  const waysOf = await askForWays({ centre, db: centre.db.read, tests });

  return tests.map((test) => {
    const results = test.results.map((result) => ({
      ...result,
      delivery: viewOf(deliveries.get(result.id)),
    }));

    return { ...test, results, latest: results.at(-1) ?? null, reach: reachBy(waysOf(test)) };
  });
}

export async function summaryOfTest(centre: Centre, row: TestRow): Promise<ShownTest> {
  const [test] = await summariesOf(centre, [row]);
  if (!test) throw new Error('A test did not open.');

  return test;
}

function viewOf(row: CentreTables['deliveries'] | undefined): ResultView['delivery'] {
  if (!row) return null;

  const { state, attempts, fault } = row;
  return { state, attempts, isFailing: state === 'queued' && fault !== null };
}

/** Each way once: paper that was handed over is no longer just printed. */
function reachBy(all: Way[]): Reach {
  const ways = WAY_NAMES.flatMap((way) => {
    const states = all.flatMap((one) => (one.way === way && one.state) || []);
    const state = states.includes('reached') ? 'reached' : states[0];

    return state ? [{ way, state }] : [];
  });

  return {
    isReached: isReached(all),
    ways,
    onServer: all.find((way) => way.onServer)?.onServer ?? null,
  };
}
