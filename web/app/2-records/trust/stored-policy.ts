import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import type { DownloadedPolicy } from '#client/browser.ts';
import type { Policy } from '#protocol/index.ts';
import type { Milliseconds } from '#protocol/lib/time.ts';
import { collection } from '../../0-storage/collection.ts';
import { TRUST_REFRESH } from './useTrustRefresh.ts';

export const CURRENT = 'current';

/** The last policy that was validly signed and free of faults. */
export const policies = collection<DownloadedPolicy & { id: typeof CURRENT }>('policy');

export async function storedPolicy(): Promise<Policy | undefined> {
  return (await policies.get(CURRENT))?.policy;
}

/** Keeps the policy at most this old, for as long as the app is in view and online. */
export function usePolicyRefresh(every: Milliseconds): UseQueryResult<null> {
  return useQuery({
    queryKey: [TRUST_REFRESH, 'policy'],
    queryFn: () =>
      import('./refresh-policy.ts').then((code) => code.refreshPolicy()).then(() => null),
    staleTime: every,
    refetchInterval: every,
  });
}
