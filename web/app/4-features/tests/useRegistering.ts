import { type UseMutationResult, useMutation } from '@tanstack/react-query';
import { useEffect } from 'react';
import { useNavigate } from 'react-router';
import type { Choices } from '#app/2-records/holdings/begun-registration.ts';
import type { TestLink } from '#protocol/index.ts';
import { factsOf, register } from './registering/register.ts';
import { attended } from './registering/useFinishing.ts';

/** Trades the code for a token, keeps the test, and shows it. */
export function useRegistering(link: TestLink): UseMutationResult<string, Error, Choices> {
  const navigate = useNavigate();
  const { fingerprint } = factsOf(link);

  useEffect(() => () => void attended.delete(fingerprint), [fingerprint]);

  return useMutation({
    mutationFn(choices) {
      attended.add(fingerprint);

      return register(link, choices);
    },
    onSuccess: (id) => navigate(`/tests/${id}`, { replace: true }),
  });
}
