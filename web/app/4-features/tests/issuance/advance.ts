import { exclusively } from '#app/0-storage/locks.ts';
import { clock } from '#app/1-basics/time/clock.ts';
import { addCertificate } from '#app/2-records/certificates/add.ts';
import type { CertificateRequest } from '#app/2-records/holdings/certificate-request.ts';
import { type StoredTest, tests } from '#app/2-records/holdings/stored-test.ts';
import { refreshTrust } from '#app/2-records/trust/refresh.ts';
import { LISTS, storedLists, trustChecks } from '#app/2-records/trust/stored-trust.ts';
import {
  type CertificateKey,
  ClientError,
  createCertificateClient,
  createCertificateKey,
} from '#client/browser.ts';
import type { TrustLists } from '#protocol/index.ts';
import { isUnderWay, keyOf } from './request.ts';

const client = createCertificateClient({ url: location.origin });

/** Whether an earlier round is still at work. Another tab may be too: each step can be repeated. */
let isBusy = false;
let isFetchingLists = false;

/** Makes exactly one request to the certificate server, after the same work whatever it is (S8). */
export async function playRound(round: number): Promise<void> {
  // Every phone loads what shows a certificate, or that download would tell who got one.
  import('#app/2-records/certificates/judge.ts').catch(() => {});

  // Before the lists, which are then at least this new.
  const checkedAt = (await trustChecks.get(LISTS))?.checkedAt;
  const [stored, lists] = await Promise.all([tests.all(), storedLists()]);

  const underWay = stored.filter(isUnderWay);
  const ready = underWay.filter(keyOf);
  const test = ready[round % ready.length];

  if (!lists && !isFetchingLists) void fetchFirstLists();
  for (const { id } of underWay.filter((one) => !keyOf(one))) makeKey(id).catch(() => {});

  if (isBusy || !lists || !test) return client.sendDecoy();

  isBusy = true;
  await advance(test, lists, checkedAt).finally(() => {
    isBusy = false;
  });
}

async function fetchFirstLists(): Promise<void> {
  isFetchingLists = true;
  await refreshTrust().catch(() => {});
  isFetchingLists = false;
}

/** Apart from the rounds, because it can take seconds. The key is stored before it is sent. */
async function makeKey(id: string): Promise<void> {
  const lacksKey = (test: StoredTest): boolean =>
    test.certificate?.step === 'wanted' && !keyOf(test);

  await exclusively(`issuance/${id}`, async () => {
    const stored = await tests.get(id);
    if (!stored || !lacksKey(stored)) return;

    const certificate = { step: 'wanted', key: await createCertificateKey() } as const;
    await tests.update(id, (test) => (lacksKey(test) ? { ...test, certificate } : test));
  });
}

/** Takes a test's certificate one step further. Each step can be repeated, and is stored (A13). */
async function advance(test: StoredTest, lists: TrustLists, checkedAt?: number): Promise<void> {
  const request = test.certificate;
  const key = keyOf(test);
  if (!key) return;

  try {
    if (request?.step === 'requested') return await collect(test, key, lists);

    await client.request(test, key);
    await note(test, { step: 'requested', key, requestedAt: clock.now() });
  } catch (error) {
    const fault = lastingFaultOf(error);
    if (!fault) throw error;

    // The signer may be newer than the lists. To fetch them out of turn would show, so this waits.
    if (
      request?.step === 'requested' &&
      error instanceof Error &&
      error.cause === 'unknown-signer'
    ) {
      const { doubtedAt = checkedAt } = request;

      if (doubtedAt === checkedAt) return note(test, { ...request, doubtedAt });
    }

    await note(test, { step: 'failed', key, fault });
  }
}

async function collect(
  test: StoredTest,
  key: CertificateKey,
  { signers }: TrustLists,
): Promise<void> {
  const answer = await client.fetch(test, key, {
    signers,
    at: clock.date(),
    person: test.person ?? (test.birthDate ? { birthDate: test.birthDate } : null),
    sampledAt: test.testedAt === null ? undefined : new Date(test.testedAt),
  });

  if (answer.status === 'pending') return;
  if (answer.status === 'gone') return note(test, { step: 'failed', fault: 'gone' });

  const addition = await addCertificate(answer.certificate.text);
  if (addition.outcome !== 'refused') return note(test, { step: 'received', id: addition.id });

  await note(test, {
    step: 'failed',
    key,
    fault: addition.fault === 'full' ? 'full' : 'rejected',
  });
}

/** Anything else, such as no connection or a server in trouble, is tried again unasked. */
function lastingFaultOf(error: unknown): 'refused' | 'gone' | 'rejected' | undefined {
  if (!(error instanceof ClientError)) return undefined;
  if (error.code === 'bad-answer') return 'rejected';
  if (error.code === 'unknown-token') return 'gone';

  return error.status === 403 ? 'refused' : undefined;
}

/** Notes nothing if another tab has meanwhile got further. */
function note(before: StoredTest, certificate: CertificateRequest): Promise<void> {
  const isUnchanged = (test: StoredTest): boolean =>
    JSON.stringify(test.certificate) === JSON.stringify(before.certificate);

  return tests.update(before.id, (test) => (isUnchanged(test) ? { ...test, certificate } : test));
}
