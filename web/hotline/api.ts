import {
  type UseMutationResult,
  type UseQueryResult,
  useMutation,
  useQuery,
} from '@tanstack/react-query';
import type { Installation, Invitation, Issued, Session } from '#services/hotline/api.ts';
import { queries, SESSION_KEY } from '#staff/0-requests/query-client.ts';
import { request } from '#staff/0-requests/request.ts';
import { useSessionAt } from '#staff/1-sign-in/useSessionAt.ts';

export type { Invitation, Issued, Session };

export function useInstallation(): UseQueryResult<Installation> {
  return useQuery({
    queryKey: ['installation'],
    queryFn: () => request('GET /hotline/api/installation'),
  });
}

export function useInvitation(token: string): UseQueryResult<Invitation> {
  return useQuery({
    queryKey: ['invitation', token],
    queryFn: () => request('POST /hotline/api/invitation/read', { body: { token } }),
  });
}

export function useSession(): UseQueryResult<Session | null> {
  return useSessionAt('GET /hotline/api/session');
}

/** Signs in or out, then reads who is signed in. */
export function useSessionChange(
  endpoint: `${'POST' | 'DELETE'} /hotline/api/session` | 'POST /hotline/api/invitation/join',
): UseMutationResult<unknown, Error, object | undefined> {
  return useMutation({
    mutationFn: (body) => request(endpoint, { body }),
    onSuccess: () => queries.invalidateQueries({ queryKey: SESSION_KEY }),
  });
}

export function useIssuing(): UseMutationResult<Issued, Error, Issued['type']> {
  return useMutation({
    mutationFn: (type) => request('POST /hotline/api/tele-tans', { body: { type } }),
  });
}
