import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { seconds } from '#protocol/lib/time.ts';
import { policies } from '../people/stored-policy.ts';
import { trust } from '../trust/stored-trust.ts';
import type { Held } from './held.ts';
import { certificates } from './stored-certificate.ts';

/** States also change with the time alone. */
const JUDGED_FOR = seconds(30);

export function useWallet(): UseQueryResult<Held[]> {
  return useQuery({
    queryKey: ['stored', certificates.name, trust.name, policies.name],
    queryFn: async () => (await import('./judge.ts')).judgeWallet(),
    staleTime: JUDGED_FOR,
    refetchInterval: JUDGED_FOR,
  });
}
