import { type UseMutationResult, useMutation } from '@tanstack/react-query';
import { useNavigate } from 'react-router';
import { call } from '../api/call.ts';
import { queries, SESSION_KEY } from '../api/queries.ts';

export interface Joining {
  organisationName: string;
  siteName: string;
  address: string;
  timeZone: string;
  name: string;
  email: string;
  password: string;
  code: string;
}

/** Accepts an invitation, which either founds an organisation or joins one, and goes to work. */
export function useJoining(
  token: string,
  isFounding: boolean,
): UseMutationResult<unknown, Error, Joining> {
  const navigate = useNavigate();

  return useMutation({
    mutationFn: ({ siteName, address, timeZone, ...rest }: Joining) =>
      isFounding
        ? call('POST /api/invitation/found', {
            body: { ...rest, token, site: { name: siteName, address, timeZone } },
          })
        : call('POST /api/invitation/join', {
            body: { token, password: rest.password, code: rest.code },
          }),

    async onSuccess() {
      await queries.invalidateQueries({ queryKey: SESSION_KEY });
      navigate('/', { replace: true });
    },
  });
}
