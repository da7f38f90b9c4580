import { useQueries } from '@tanstack/react-query';
import { type Milliseconds, minutes, seconds } from '#protocol/lib/time.ts';
import { useCollection } from '../../../0-storage/collection.ts';
import { clock } from '../../../1-basics/time/clock.ts';
import { type StoredTest, tests } from '../../../2-records/holdings/stored-test.ts';
import { isUnderWay } from './request.ts';

/** Fetches the certificates that were asked for, whichever screen is open. Used once, at the top. */
export function useIssuance(): void {
  const underWay = useCollection(tests).data?.filter(isUnderWay) ?? [];

  useQueries({
    queries: underWay.map((test) => ({
      queryKey: ['issuance', test.id],
      queryFn: () =>
        import('./advance.ts').then((code) => code.advanceRequest(test.id)).then(() => null),
      refetchInterval: () => pauseFor(test),
      gcTime: 0,
    })),
  });
}

/** A centre that answers at all does so within moments. */
function pauseFor({ certificate }: StoredTest): Milliseconds {
  const waited = certificate?.step === 'requested' ? clock.now() - certificate.requestedAt : 0;

  return waited < minutes(5) ? seconds(3) : minutes(1);
}
