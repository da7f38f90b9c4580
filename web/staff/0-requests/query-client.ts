import { MutationCache, QueryCache, QueryClient } from '@tanstack/react-query';
import { hasCode } from './request.ts';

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

function noticeSignOut(error: Error): void {
  if (hasCode(error, 'signed-out')) queries.setQueryData(SESSION_KEY, null);
}
