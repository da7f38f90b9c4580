import { type UseQueryResult, useQuery } from '@tanstack/react-query';
import { type AnswerOf, call } from '../../0-ground/api/call.ts';
import { useAnswer } from '../../0-ground/api/queries.ts';

export type ReportsPage = AnswerOf<'GET /api/reports'>;
export type Report = ReportsPage['reports'][number];

export function useBacklog(): UseQueryResult<AnswerOf<'GET /api/reports/backlog'>> {
  return useAnswer('GET /api/reports/backlog', {}, { every: 3000 });
}

/** Each reading is logged, so the list is read again only when the backlog has changed. */
export function useReports(month: string | undefined, page: number): UseQueryResult<ReportsPage> {
  const backlog = useBacklog();

  return useQuery({
    queryKey: ['GET /api/reports', month, page, backlog.data],
    queryFn: () => call('GET /api/reports', { query: { month, page } }, { background: true }),
    enabled: !backlog.isPending,
    placeholderData: (previous, query) => (query?.queryKey[1] === month ? previous : undefined),
  });
}
