import { type UseMutationResult, useMutation } from '@tanstack/react-query';
import { useNavigate } from 'react-router';
import { queries, SESSION_KEY } from '#staff/0-requests/query-client.ts';
import { type BodyOf, call } from '../../0-ground/api/call.ts';

export interface Joining {
  organisationName: string;
  contact: string;
  siteName: string;
  address: string;
  timeZone: string;
  name: string;
  email: string;
  password: string;
  code: string;
}

export type JoiningMutation = UseMutationResult<{ recoveryCodes: string[] }, Error, Joining>;

/** Accepts an invitation, which either founds an organisation or joins one. */
export function useJoining(token: string, isFounding: boolean): JoiningMutation {
  return useMutation({
    mutationFn: ({ siteName, address, timeZone, ...rest }: Joining) =>
      isFounding
        ? call('POST /api/invitation/found', {
            body: { ...rest, token, site: { name: siteName, address, timeZone } },
          })
        : call('POST /api/invitation/join', {
            body: { token, password: rest.password, code: rest.code },
          }),
  });
}

type Reset = BodyOf<'POST /api/password-reset/finish'>;

export function useFinishingReset(): UseMutationResult<unknown, Error, Reset> {
  return useMutation({
    mutationFn: (body: Reset) => call('POST /api/password-reset/finish', { body }),
    onSuccess: useGoingToWork(),
  });
}

/** Leaves a one-time link, which then stays out of the browser's history. */
export function useGoingToWork(state?: { hasJustJoined: true }): () => Promise<void> {
  const navigate = useNavigate();

  return async () => {
    await queries.invalidateQueries({ queryKey: SESSION_KEY });
    navigate('/', { replace: true, state });
  };
}
