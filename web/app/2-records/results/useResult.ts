import { useQuery } from '@tanstack/react-query';
import { ClientError, type FetchedResult } from '#client/browser.ts';
import { days } from '#protocol/lib/time.ts';
import { changeTogether } from '../../0-storage/collection.ts';
import type { Change } from '../../0-storage/vault.ts';
import { server } from '../../1-basics/server/server.ts';
import { certificates } from '../holdings/stored-certificate.ts';
import { type StoredTest, tests } from '../holdings/stored-test.ts';
import { pauseFor, withResult } from './states.ts';

/** No installation deletes a registration sooner. */
const SHORTEST_RETENTION = days(3);

/** Keeps asking for a test's result while it is on the screen, stores what changes, and names any trouble. */
export function useResult(test: StoredTest): 'outOfTouch' | 'wrongBirthDate' | undefined {
  const { error } = useQuery({
    queryKey: ['result', test.id],
    queryFn: () => refresh(test),
    enabled: test.outcome !== 'redeemed',
    refetchInterval: () => pauseFor(test, Date.now()),
  });

  if (!error) return undefined;

  const isRefused = error instanceof ClientError && error.status === 403;
  return isRefused && test.birthDate ? 'wrongBirthDate' : 'outOfTouch';
}

async function refresh(test: StoredTest): Promise<null> {
  const result = await fetchResult(test);
  const hasChanged = JSON.stringify(withResult(test, result)) !== JSON.stringify(test);

  if (hasChanged) await changeTogether(() => takingResult(test.id, result));
  return null;
}

/** A certificate falls with the negative result that it was issued for (S12). */
async function takingResult(id: string, result: FetchedResult): Promise<Change[]> {
  const test = await tests.get(id);
  if (!test) return [];

  const request = test.certificate;
  const stillHolds = result.outcome === 'negative' || result.outcome === 'redeemed';
  const fallen =
    !stillHolds && request?.step === 'received' && (await certificates.get(request.id));

  return [
    tests.putting(withResult(test, result)),
    ...(fallen ? [certificates.putting({ ...fallen, wasCorrected: true })] : []),
  ];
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
