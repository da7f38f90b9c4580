import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { seconds } from '#protocol/lib/time.ts';
import { certificates } from '../holdings/stored-certificate.ts';
import { policies } from '../trust/stored-policy.ts';
import { trust } from '../trust/stored-trust.ts';
import type { Held } from './held.ts';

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
