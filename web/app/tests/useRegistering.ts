import { type UseMutationResult, useMutation, useQueryClient } from '@tanstack/react-query';
import { useNavigate } from 'react-router';
import type { TestLink } from '../../../src/protocol/index.ts';
import { randomText } from '../../../src/protocol/lib/random.ts';
import { sha } from '../../../src/protocol/lib/sha.ts';
import { fromUnixSeconds } from '../../../src/protocol/time.ts';
import { server } from '../server.ts';
import { tests } from './stored-test.ts';

export function fingerprintOf(link: TestLink): string {
  return sha(`on this phone#${link.registrationKey}`);
}

/** Trades the code for a token, keeps the test, and shows it. */
export function useRegistering(link: TestLink): UseMutationResult<string, Error, void> {
  const navigate = useNavigate();
  const queries = useQueryClient();

  return useMutation({
    mutationFn: () => register(link),

    async onSuccess(id) {
      await queries.invalidateQueries({ queryKey: ['stored', tests.name] });
      navigate(`/tests/${id}`, { replace: true });
    },
  });
}

async function register(link: TestLink): Promise<string> {
  const id = randomText(16);
  const isRapid = link.kind !== 'lab-pcr';
  const { token } = await server.register(link);

  await tests.put({
    id,
    token,
    kind: link.kind,
    fingerprint: fingerprintOf(link),
    person: isRapid ? link.person : null,
    testedAt: isRapid ? fromUnixSeconds(link.timestamp).getTime() : null,
    registeredAt: Date.now(),
    outcome: 'pending',
    wasRevised: false,
  });

  // The code works only once, so the browser should not clear the token to make room.
  void navigator.storage.persist?.();
  return id;
}
