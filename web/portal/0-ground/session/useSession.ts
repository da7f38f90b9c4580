import type { UseQueryResult } from '@tanstack/react-query';
import { useSessionAt } from '#staff/1-sign-in/useSessionAt.ts';
import type { AnswerOf } from '../api/call.ts';

export type Session = AnswerOf<'GET /api/session'>;

export function useSession(): UseQueryResult<Session | null> {
  return useSessionAt('GET /api/session');
}
