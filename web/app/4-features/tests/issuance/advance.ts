import {
  type CertificateKey,
  ClientError,
  createCertificateClient,
  createCertificateKey,
} from '#client/browser.ts';
import type { TrustLists } from '#protocol/index.ts';
import { exclusively } from '../../../0-storage/locks.ts';
import { clock } from '../../../1-basics/time/clock.ts';
import { addCertificate } from '../../../2-records/certificates/add.ts';
import type { CertificateRequest } from '../../../2-records/holdings/certificate-request.ts';
import { type StoredTest, tests } from '../../../2-records/holdings/stored-test.ts';
import { refreshTrust } from '../../../2-records/trust/refresh.ts';
import { storedLists } from '../../../2-records/trust/stored-trust.ts';
import { isUnderWay } from './request.ts';

const client = createCertificateClient({ url: location.origin });

/** Takes a test's certificate as far as it can go now. Each step is stored, so it survives a reload. */
export async function advanceRequest(id: string): Promise<void> {
  // Two tabs would each make a key, and the server takes only one.
  await exclusively(`issuance/${id}`, async () => {
    const test = await tests.get(id);
    if (!test?.certificate || !isUnderWay(test)) return;

    const stored = 'key' in test.certificate ? test.certificate.key : undefined;
    const key = stored ?? (await createCertificateKey());
    if (!stored) await note(id, { step: 'wanted', key });

    try {
      if (test.certificate.step === 'wanted') {
        await client.request(test, key);
        await note(id, { step: 'requested', key, requestedAt: clock.now() });
      }

      await collect(test, key);
    } catch (error) {
      const fault = lastingFaultOf(error);
      if (!fault) throw error;

      await note(id, { step: 'failed', key, fault });
    }
  });
}

async function collect(test: StoredTest, key: CertificateKey): Promise<void> {
  const fetchBy = ({ signers }: TrustLists): ReturnType<typeof client.fetch> =>
    client.fetch(test, key, {
      signers,
      at: clock.date(),
      person: test.person ?? (test.birthDate ? { birthDate: test.birthDate } : null),
      sampledAt: test.testedAt === null ? undefined : new Date(test.testedAt),
    });

  const answer = await fetchBy((await storedLists()) ?? (await refreshTrust())).catch(
    async (error: unknown) => {
      if (lastingFaultOf(error) !== 'rejected') throw error;

      // The signer may be newer than the lists.
      return fetchBy(await refreshTrust());
    },
  );

  if (answer.status === 'pending') return;
  if (answer.status === 'gone') return note(test.id, { step: 'failed', fault: 'gone' });

  const addition = await addCertificate(answer.certificate.text);
  if (addition.outcome !== 'refused') return note(test.id, { step: 'received', id: addition.id });

  await note(test.id, {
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

function note(id: string, certificate: CertificateRequest): Promise<void> {
  return tests.update(id, (test) => ({ ...test, certificate }));
}
