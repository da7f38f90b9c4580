import { useQuery, useQueryClient } from '@tanstack/react-query';
import { minutes } from '#protocol/lib/time.ts';
import { clock } from '../time/clock.ts';
import { fetchOperator } from './useOperator.ts';

/** Keeps the clock right, and gives the last moment that is known to have passed. */
export function useSurelyPast(): number {
  const queries = useQueryClient();

  const { data } = useQuery({
    queryKey: ['time'],
    async queryFn() {
      const before = clock.offset();
      queries.setQueryData(['operator'], await fetchOperator());

      const wasMoved = Math.abs(clock.offset() - before) > minutes(1);
      if (wasMoved) await queries.invalidateQueries({ queryKey: ['stored'] });

      return clock.surelyPast();
    },
    refetchInterval: minutes(5),
  });

  return data ?? clock.surelyPast();
}
