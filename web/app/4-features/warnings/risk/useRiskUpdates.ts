import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { useCollection } from '#app/0-storage/collection.ts';
import { useOperator } from '#app/1-basics/server/useOperator.ts';
import { minutes, seconds } from '#protocol/lib/time.ts';
import { checkIns } from '../records/stored-check-in.ts';

/**
 * Keeps asking for warnings while the phone has a check-in. It goes on after the phone has warned
 * others, because falling silent would give that away (S8).
 */
export function useRiskUpdates(): UseQueryResult<null> {
  const isTraining = useOperator()?.training ?? false;
  const stays = useCollection(checkIns).data?.map(({ id, start }) => [id, start]) ?? [];

  return useQuery({
    queryKey: ['risk-update', stays],
    queryFn: async () => (await import('./update.ts')).updateRisk(),
    enabled: stays.length > 0,
    staleTime: seconds(5),
    refetchInterval: ({ state }) => {
      if (isTraining) return seconds(10);

      return minutes(state.error ? 1 : 10);
    },
    gcTime: 0,
  });
}
