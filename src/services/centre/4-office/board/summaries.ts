import type { Centre, CentreTables } from '../../0-ground/context.ts';
import type { TestRow } from '../../2-record/test-record/access.ts';
import {
  type AuthoredResult,
  type OpenedTest,
  openTests,
} from '../../2-record/test-record/summaries.ts';
import { deliveriesOf } from '../../3-outlets/delivery/queue.ts';
import type { ResultView } from './views.ts';

type ShownResult = AuthoredResult & ResultView;

export interface ShownTest extends OpenedTest {
  results: ShownResult[];
  latest: ShownResult | null;
}

/** Opens tests, with how far each of their results has got. */
export async function summariesOf(centre: Centre, rows: TestRow[]): Promise<ShownTest[]> {
  const tests = await openTests(centre, rows);
  const resultIds = tests.flatMap(({ results }) => results.map(({ id }) => id));
  const deliveries = await deliveriesOf(centre.db.read, resultIds);

  return tests.map((test) => {
    const results = test.results.map((result) => ({
      ...result,
      delivery: viewOf(deliveries.get(result.id)),
    }));

    return { ...test, results, latest: results.at(-1) ?? null };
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
