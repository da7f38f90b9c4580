import type { UseQueryResult } from '@tanstack/react-query';
import type { AnswerOf } from '../../0-ground/api/call.ts';
import { useAnswer } from '../../0-ground/api/queries.ts';
import { useWorkplace } from '../../0-ground/session/workplace.tsx';

export type Task = AnswerOf<'GET /api/sites/:id/tasks'>[number];

export function useTasks(): UseQueryResult<Task[]> {
  return useAnswer(
    'GET /api/sites/:id/tasks',
    { params: { id: useWorkplace().site.id } },
    { every: 5000 },
  );
}
