import {
  MutationCache,
  QueryCache,
  QueryClient,
  type UseMutationResult,
  type UseQueryResult,
  useMutation,
  useQuery,
} from '@tanstack/react-query';
import { type AnswerOf, call, type Endpoint, hasCode, type InputOf } from './call.ts';

export const SESSION_KEY = ['session'];

export const queries: QueryClient = new QueryClient({
  queryCache: new QueryCache({ onError: noticeSignOut }),
  mutationCache: new MutationCache({ onError: noticeSignOut }),
  defaultOptions: {
    // Nothing is kept of a screen that is gone, and a fault shows at once.
    queries: { gcTime: 0, retry: false, networkMode: 'always', refetchOnWindowFocus: false },
    mutations: { gcTime: 0, networkMode: 'always' },
  },
});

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

/** Calls an endpoint that changes something, then reads again whatever is on the screen. */
export function useChange<E extends Endpoint>(
  endpoint: E,
): UseMutationResult<AnswerOf<E>, Error, InputOf<E>> {
  return useMutation({
    mutationFn: (input: InputOf<E>) => call(endpoint, input),
    onSettled: () => {
      void queries.invalidateQueries();
    },
  });
}

function noticeSignOut(error: Error): void {
  if (hasCode(error, 'signed-out')) queries.setQueryData(SESSION_KEY, null);
}
