import {
  type UseMutationResult,
  type UseQueryResult,
  useMutation,
  useQuery,
} from '@tanstack/react-query';
import { useRef } from 'react';
import { queries } from '#staff/0-requests/query-client.ts';
import { hasCode, isUnanswered } from '#staff/0-requests/request.ts';
import { type AnswerOf, call, type Endpoint, type InputOf } from './call.ts';

/** Reads an endpoint, and again every `every` milliseconds if that is given. */
export function useAnswer<E extends Endpoint>(
  endpoint: E,
  input: InputOf<E>,
  { every, enabled = true }: { every?: number; enabled?: boolean } = {},
): UseQueryResult<AnswerOf<E>> {
  return useQuery({
    queryKey: [endpoint, input],
    queryFn: () => call(endpoint, input, { background: every !== undefined }),
    refetchInterval: every,
    enabled,
  });
}

/** Reads once and keeps the answer, for a route whose every reading is logged or counted. */
export function useOnce<E extends Endpoint>(
  endpoint: E,
  input: InputOf<E>,
): UseQueryResult<AnswerOf<E>> {
  return useQuery({
    queryKey: [endpoint, input],
    queryFn: () => call(endpoint, input),
    staleTime: 'static',
  });
}

/**
 * Calls an endpoint that changes something, then reads again whatever is on the screen. After a lost
 * answer, a refusal in `doneIf` only says that the first try worked.
 */
export function useChange<E extends Endpoint>(
  endpoint: E,
): UseMutationResult<AnswerOf<E>, Error, InputOf<E>>;
export function useChange<E extends Endpoint>(
  endpoint: E,
  options: { doneIf: string[] },
): UseMutationResult<unknown, Error, InputOf<E>>;
export function useChange<E extends Endpoint>(
  endpoint: E,
  options?: { doneIf: string[] },
): UseMutationResult<unknown, Error, InputOf<E>> {
  const wasUnanswered = useRef(false);

  function excuse(error: unknown): void {
    if (wasUnanswered.current && options?.doneIf.some((code) => hasCode(error, code))) return;

    wasUnanswered.current ||= isUnanswered(error);
    throw error;
  }

  return useMutation({
    mutationFn: (input: InputOf<E>) => call(endpoint, input).catch(excuse),
    onSettled: () => {
      void queries.invalidateQueries();
    },
  });
}
