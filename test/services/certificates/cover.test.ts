import { expect, test } from 'vitest';
import { createCertificateClient } from '#client/index.ts';
import { testClock } from '../../support/clock.ts';
import { send } from '../../support/http.ts';
import { phoneKey, startIssuing } from '../../support/issuing.ts';
import { startNetwork } from '../../support/network.ts';
import { losingAnswers, startTap } from '../../support/tap.ts';

test('S8: every step towards a certificate, and every refusal, is as large and as long as a decoy', async () => {
  const clock = testClock();
  clock.sleep = async (span) => clock.advance(span);

  const network = await startNetwork({ clock });
  const issuing = await startIssuing(network);
  const { url, watch } = await startTap(network.endpoints.public);
  const [phone, key] = [createCertificateClient({ url }), await phoneKey()];
  const { signers } = await issuing.phone.downloadTrustLists();
  const [negative, positive] = [await issuing.tested(), await issuing.tested('positive')];

  async function seen(action) {
    const start = clock.elapsed();
    let outcome;

    const turns = await watch(async () => {
      outcome = await action().then(
        (answer) => answer?.status,
        (error) => error.message,
      );
    });

    return { outcome, turns, lasted: clock.elapsed() - start };
  }

  const decoy = await seen(phone.sendDecoy);
  const request = (test) => seen(() => phone.request(test.registration, key));
  const fetch = (test) =>
    seen(() => phone.fetch(test.registration, key, { signers, at: clock.now() }));

  expect(decoy).toMatchObject({ outcome: undefined, turns: { length: 2 }, lasted: 100 });
  expect(await request(negative)).toEqual(decoy);
  expect(await request(negative)).toEqual(decoy);
  expect(await fetch(negative)).toEqual({ ...decoy, outcome: 'pending' });

  await issuing.answer(negative.link);
  expect(await fetch(negative)).toEqual({ ...decoy, outcome: 'issued' });

  await issuing.partner.revokeCertificate(negative.link.registrationKey);
  expect(await fetch(negative)).toEqual({ ...decoy, outcome: 'gone' });
  expect(await fetch(positive)).toEqual({ ...decoy, outcome: 'gone' });
  expect(await request(positive)).toEqual({
    ...decoy,
    outcome: 'The server answered 403. Only a negative result earns a certificate.',
  });
});

test('a decoy stores nothing, and a request whose answer was lost keeps its place', async () => {
  const network = await startNetwork();
  const issuing = await startIssuing(network);
  const url = network.endpoints.public;
  const { fetch, lose } = losingAnswers();
  const [tested, key] = [await issuing.tested(), await phoneKey()];
  const request = () => createCertificateClient({ url, fetch }).request(tested.registration, key);

  const fake = await send(`${url}/version/v1/publicKey`, {
    body: { registrationToken: tested.registration.token, publicKey: key.publicKey },
    headers: { 'cwa-fake': '1' },
  });
  expect(fake).toMatchObject({ status: 201, text: '' });
  expect(await issuing.requestOf(tested.link)).toBeUndefined();

  lose('publicKey');
  await expect(request()).rejects.toMatchObject({ code: 'no-answer' });
  await issuing.answer(tested.link);
  await request();

  expect((await issuing.fetch(tested)).status).toBe('issued');
});
