import type { UseQueryResult } from '@tanstack/react-query';
import { useEffect } from 'react';
import { fullName, type Names } from '#protocol/people/names.ts';
import type { AnswerOf } from '../../0-ground/api/call.ts';
import { useAnswer } from '../../0-ground/api/queries.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';

const POLL_MS = 2000;

type Board = AnswerOf<'GET /api/sites/:id/board'>;
type Progress = AnswerOf<'GET /api/tests/:id/summary'>;

export type TestSummary = Board['open'][number];
export type TestDetails = AnswerOf<'GET /api/tests/:id'>;
export type Result = NonNullable<TestSummary['latest']>;
export type Way = TestSummary['reach']['ways'][number];

let lead = 0;

/** How far the server's clock was ahead of this device's when the board last answered. */
export function serverLead(): number {
  return lead;
}

export function useBoard(): UseQueryResult<Board> {
  const params = { id: useWorkplace().site.id };
  const board = useAnswer('GET /api/sites/:id/board', { params }, { every: POLL_MS });
  const { data, dataUpdatedAt } = board;

  useEffect(() => {
    const measured = data ? Date.parse(data.now) - dataUpdatedAt : lead;

    // Less would be the network's delay, and make the timers stutter.
    if (Math.abs(measured - lead) > POLL_MS) lead = measured;
  }, [data, dataUpdatedAt]);

  return board;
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

function progressOf(test: Progress): string {
  const { latest, usesApp, mail, reach, isCancelled, readBy } = test;
  const { number, delivery } = latest ?? {};

  return JSON.stringify([usesApp, mail, reach, isCancelled, readBy, number, delivery?.isFailing]);
}

export function nameOf({ person }: { person: Names }): string {
  return fullName(person);
}

export function isOpen({ latest, isCancelled }: TestSummary): boolean {
  return !isCancelled && (latest === null || latest.outcome === 'withdrawn');
}

export function stateOn({ reach }: TestSummary, name: Way['way']): Way['state'] | undefined {
  return reach.ways.find(({ way }) => way === name)?.state;
}
