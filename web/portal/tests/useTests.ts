import type { UseQueryResult } from '@tanstack/react-query';
import { useEffect } from 'react';
import type { AnswerOf } from '../api/call.ts';
import { useAnswer } from '../api/queries.ts';
import { useWorkplace } from '../session/workplace.tsx';

const POLL_MS = 2000;

export type TestSummary = AnswerOf<'GET /api/tests/:id/summary'>;
export type TestDetails = AnswerOf<'GET /api/tests/:id'>;
export type Result = NonNullable<TestSummary['latest']>;

export function useBoard(): UseQueryResult<AnswerOf<'GET /api/sites/:id/board'>> {
  return useAnswer(
    'GET /api/sites/:id/board',
    { params: { id: useWorkplace().site.id } },
    { every: POLL_MS },
  );
}

/** One test, kept current. Each reading of its details is logged, so only the summary is polled. */
export function useTest(id: string): UseQueryResult<TestDetails> {
  const details = useAnswer('GET /api/tests/:id', { params: { id } });
  const summary = useAnswer('GET /api/tests/:id/summary', { params: { id } }, { every: POLL_MS });

  const { data, refetch, dataUpdatedAt, isFetching, isError } = details;
  const isNewer = !isFetching && !isError && summary.dataUpdatedAt > dataUpdatedAt;
  const isBehind = isNewer && data && summary.data && progressOf(data) !== progressOf(summary.data);

  useEffect(() => {
    if (isBehind) void refetch();
  }, [isBehind, refetch]);

  return details;
}

function progressOf({ latest, usesApp }: TestSummary): string {
  return [usesApp, latest?.number, latest?.delivery?.state, latest?.delivery?.isFailing].join();
}

export function nameOf({ person }: Pick<TestSummary, 'person'>): string {
  return `${person.givenName} ${person.familyName}`;
}
