import { useQuery } from '@tanstack/react-query';
import { ClientError, type FetchedResult } from '../../../src/client/browser.ts';
import { days } from '../../../src/protocol/time.ts';
import { server } from '../server.ts';
import { pauseFor, withResult } from './states.ts';
import { type StoredTest, tests } from './stored-test.ts';

/** No installation deletes a registration sooner. */
const SHORTEST_RETENTION = days(3);

/** Keeps asking for a test's result while it is on the screen, and stores what changes. */
export function useResult(test: StoredTest): { isOutOfTouch: boolean } {
  const { isError } = useQuery({
    queryKey: ['result', test.id],
    queryFn: () => refresh(test),
    enabled: test.outcome !== 'redeemed',
    refetchInterval: () => pauseFor(test, Date.now()),
  });

  return { isOutOfTouch: isError };
}

async function refresh(test: StoredTest): Promise<null> {
  const result = await fetchResult(test);
  const hasChanged = JSON.stringify(withResult(test, result)) !== JSON.stringify(test);

  if (hasChanged) await tests.update(test.id, (current) => withResult(current, result));
  return null;
}

async function fetchResult(test: StoredTest): Promise<FetchedResult> {
  try {
    return await server.fetchResult(test);
  } catch (error) {
    const isForgotten = error instanceof ClientError && error.code === 'unknown-token';
    if (isForgotten && Date.now() - test.registeredAt > SHORTEST_RETENTION)
      return { outcome: 'redeemed' };

    throw error;
  }
}
