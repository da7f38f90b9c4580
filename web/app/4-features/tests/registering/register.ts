import { changeTogether } from '#app/0-storage/collection.ts';
import { exclusively } from '#app/0-storage/locks.ts';
import { askToPersist } from '#app/0-storage/persistence.ts';
import { server } from '#app/1-basics/server/server.ts';
import { clock } from '#app/1-basics/time/clock.ts';
import {
  begunRegistrations,
  type Choices,
  type Unfinished,
} from '#app/2-records/holdings/begun-registration.ts';
import { type StoredTest, tests } from '#app/2-records/holdings/stored-test.ts';
import { ClientError, createSecret } from '#client/browser.ts';
import { readTestLink, type TestLink } from '#protocol/index.ts';
import { randomText } from '#protocol/lib/random.ts';
import { sha } from '#protocol/lib/sha.ts';
import { fromUnixSeconds } from '#protocol/lib/time.ts';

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

/** Trades the code for a token, keeps the test, and gives its id. */
export async function register(link: TestLink, choices: Choices): Promise<string> {
  const id = await begin(link, choices);

  await finishRegistration(id);
  if (await tests.get(id)) return id;

  await begunRegistrations.remove(id);
  throw new ClientError('already-registered', 'This test is already registered.');
}

/** Joins what this tab or another has begun with the same code, since only its secret works. */
async function begin(link: TestLink, choices: Choices): Promise<string> {
  const { fingerprint } = factsOf(link);
  const isSame = (record: { fingerprint: string }): boolean => record.fingerprint === fingerprint;
  let id = randomText(16);

  await changeTogether(async () => {
    const kept = (await tests.all()).find(isSame);
    const begun = (await begunRegistrations.all()).find(isSame);

    id = kept?.id ?? begun?.id ?? id;
    if (kept) return [];

    const { secret, attempts } =
      begun && 'secret' in begun ? begun : { secret: createSecret(), attempts: [] };
    const others = attempts.filter(({ birthDate }) => birthDate !== choices.birthDate);
    const unfinished = { id, fingerprint, text: link.text, secret, attempts: [choices, ...others] };

    return [begunRegistrations.putting(unfinished)];
  });

  return id;
}

/** Ends in a stored test or a noted refusal. After any other failure it can be called again. */
export async function finishRegistration(id: string): Promise<void> {
  await exclusively(`registration/${id}`, async () => {
    const begun = await begunRegistrations.get(id);
    if (!begun || 'isRefused' in begun) return;

    const test = await obtainTest(begun);

    await changeTogether(async () => {
      const current = await begunRegistrations.get(id);

      // The person gave the test up while the answer was on its way.
      if (!current) return [];
      if (test) return [begunRegistrations.removing(id), tests.putting(test)];

      return [begunRegistrations.putting({ id, fingerprint: begun.fingerprint, isRefused: true })];
    });

    // The code works only once, so the browser should not clear the token to make room.
    if (test) void askToPersist();
  });
}

async function obtainTest(begun: Unfinished): Promise<StoredTest | undefined> {
  const { id, text, secret, attempts } = begun;
  const link = readTestLink(text);

  for (const choices of attempts) {
    try {
      const { token } = await server.register(link, { birthDate: choices.birthDate, secret });

      return newTest(link, choices, { id, token });
    } catch (error) {
      if (!(error instanceof ClientError && error.code === 'already-registered')) throw error;
    }
  }

  return undefined;
}

function newTest(
  link: TestLink,
  { familyMember, wantsCertificate, birthDate }: Choices,
  names: Pick<StoredTest, 'id' | 'token'>,
): StoredTest {
  const canAskLater = link.kind !== 'lab-pcr' && link.certificate;

  return {
    ...factsOf(link),
    ...names,
    familyMember,
    registeredAt: clock.now(),
    outcome: 'pending',
    wasRevised: false,
    birthDate,
    ...(canAskLater && { certificate: { step: 'offered' } }),
    ...(wantsCertificate && { certificate: { step: 'wanted' } }),
  };
}
