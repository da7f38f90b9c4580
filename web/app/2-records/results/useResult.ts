import { type UseQueryOptions, useQuery } from '@tanstack/react-query';
import { ClientError } from '#client/browser.ts';
import type { StoredTest } from '../holdings/stored-test.ts';
import { type Refreshed, refreshResult } from './refresh.ts';
import { isSettled } from './states.ts';

export function resultQuery(test: StoredTest): UseQueryOptions<Refreshed> {
  return {
    queryKey: ['result', test.id],
    queryFn: () => refreshResult(test.id),
    enabled: !isSettled(test),
  };
}

type Remark = 'unconfirmed' | 'outOfTouch' | 'wrongBirthDate';

/** Asks for a test's result as it comes on the screen, and says how the server stands to it. */
export function useResult(test: StoredTest): Remark | undefined {
  const { data, error } = useQuery(resultQuery(test));

  if (isSettled(test)) return undefined;
  if (!error) return data === 'unconfirmed' ? data : undefined;

  const isRefused = error instanceof ClientError && error.status === 403;
  return isRefused && test.birthDate ? 'wrongBirthDate' : 'outOfTouch';
}
