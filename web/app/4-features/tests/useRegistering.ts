import { type UseMutationResult, useMutation } from '@tanstack/react-query';
import { useNavigate } from 'react-router';
import type { TestLink } from '#protocol/index.ts';
import { randomText } from '#protocol/lib/random.ts';
import { sha } from '#protocol/lib/sha.ts';
import { fromUnixSeconds } from '#protocol/lib/time.ts';
import { changeTogether } from '../../0-storage/collection.ts';
import { askToPersist } from '../../0-storage/persistence.ts';
import { server } from '../../1-basics/server/server.ts';
import { clock } from '../../1-basics/time/clock.ts';
import { keepingTest } from '../../2-records/holdings/bin.ts';
import type { StoredTest } from '../../2-records/holdings/stored-test.ts';

export interface Choices {
  familyMember: string | undefined;
  wantsCertificate: boolean;

  /** A lab test earns a certificate only if it is registered with this. */
  birthDate: string | undefined;
}

/** What the app takes from a code. */
export function factsOf(
  link: TestLink,
): Pick<StoredTest, 'kind' | 'fingerprint' | 'person' | 'testedAt'> {
  const isRapid = link.kind !== 'lab-pcr';

  return {
    kind: link.kind,
    fingerprint: sha(`on this phone#${link.registrationKey}`),
    person: isRapid ? link.person : null,
    testedAt: isRapid ? fromUnixSeconds(link.timestamp).getTime() : null,
  };
}

/** Trades the code for a token, keeps the test, and shows it. */
export function useRegistering(link: TestLink): UseMutationResult<string, Error, Choices> {
  const navigate = useNavigate();

  return useMutation({
    mutationFn: (choices) => register(link, choices),
    onSuccess: (id) => navigate(`/tests/${id}`, { replace: true }),
  });
}

async function register(link: TestLink, choices: Choices): Promise<string> {
  const { familyMember, wantsCertificate, birthDate } = choices;
  const { token } = await server.register(link, { birthDate });
  const canAskLater = link.kind !== 'lab-pcr' && link.certificate;

  const test: StoredTest = {
    ...factsOf(link),
    id: randomText(16),
    token,
    familyMember,
    registeredAt: clock.now(),
    outcome: 'pending',
    wasRevised: false,
    birthDate,
    ...(canAskLater && { certificate: { step: 'offered' } }),
    ...(wantsCertificate && { certificate: { step: 'wanted' } }),
  };
  await changeTogether(() => keepingTest(test));

  // The code works only once, so the browser should not clear the token to make room.
  void askToPersist();
  return test.id;
}
