import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import type { Milliseconds } from '#protocol/lib/time.ts';
import { useLanguage } from '#ui/language.tsx';

export const TRUST_REFRESH = 'trust-refresh';

/** Keeps the trust lists at most this old, for as long as the app is in view and online. */
export function useTrustRefresh(every: Milliseconds): UseQueryResult<null> {
  const { language } = useLanguage();

  return useQuery({
    queryKey: [TRUST_REFRESH, 'lists', language],
    queryFn: () =>
      import('./refresh.ts').then((code) => code.refreshTrust(language)).then(() => null),
    staleTime: every,
    refetchInterval: every,
  });
}
