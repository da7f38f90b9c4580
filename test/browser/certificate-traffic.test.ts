import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { TRUST_FILES } from '#protocol/certificates/routes.ts';
import { createTestLink } from '#protocol/index.ts';
import { seconds } from '#protocol/lib/time.ts';
import { startBrowser } from '../support/browser.ts';
import { storedCollections } from '../support/events.ts';
import { send } from '../support/http.ts';
import { PERSON, startIssuing } from '../support/issuing.ts';
import { startNetwork } from '../support/network.ts';
import { button, link, sees } from '../support/screens.ts';
import { startTap } from '../support/tap.ts';
import { addTestWithCertificate } from '../support/wallet.ts';

const ROUND = seconds(2);
const ROUNDS = 12;
const TO_CERTIFICATES = /^POST \/version\/v1\/(publicKey|dcc) /;

/** They come at their own pace or at random, and have tests of their own. */
const POLLS_AND_WARNING_DECOYS = /\/(testresult|tan|diagnosis-keys)$/;

test('a negative, a positive and an invalid phone make the same requests, in the same rounds and sizes (S8)', async () => {
  const network = await startNetwork({ live: true });
  const centre = await startIssuing(network);
  const browser = await startBrowser();

  async function record(outcome, { asksLate = false } = {}) {
    const tap = await startTap(network.endpoints.public);
    const code = createTestLink({
      kind: 'antigen',
      person: PERSON,
      certificate: true,
      appUrl: tap.url,
    });

    // Without the worker's cache, code that only one of the phones loads would show too.
    const phone = await browser.phone({ serviceWorkers: 'block' });
    const loaded = new Set();
    phone.on('request', (request) => {
      const { pathname } = new URL(request.url());
      if (!POLLS_AND_WARNING_DECOYS.test(pathname) && !/(publicKey|dcc)$/.test(pathname))
        loaded.add(pathname);
    });

    await phone.clock.install();
    await phone.goto(code.text);
    await phone.getByLabel('Mine').check();
    await phone.getByLabel('Also get the EU certificate').setChecked(!asksLate);
    await button(phone, 'Agree and add the test').click();
    await expect
      .poll(() => storedCollections(phone))
      .toEqual(expect.arrayContaining(['tests', 'trust']));
    await sees(phone, phone.getByRole('heading', { name: 'EU certificate' }));

    // From here the phone's time moves only when it is told to.
    await phone.clock.pauseAt(Date.now() + seconds(30));
    const calls = () =>
      tap.exchanges.filter(({ line, down }) => TO_CERTIFICATES.test(line) && down > 0);
    expect(calls()).toEqual([]);

    await centre.upload(code, outcome);
    await expect
      .poll(async () => {
        if (calls().length === 0) await phone.clock.runFor(200);
        return calls().length;
      })
      .toBe(1);

    const rounds = [];

    for (let round = 1; round <= ROUNDS; round++) {
      const before = calls().length;

      if (asksLate && round === 3)
        await button(phone, 'Agree and get the certificate').dispatchEvent('click');
      if (round >= 4 && (await centre.requestOf(code))) await centre.answer(code);

      await phone.clock.runFor(ROUND);
      await expect.poll(() => calls().length).toBeGreaterThan(before);
      await expect.poll(() => isBusy(phone)).toBe(false);

      rounds.push(
        calls()
          .slice(before)
          .map(({ up, down }) => ({ up, down })),
      );
    }

    const hasCertificate = (await storedCollections(phone)).includes('certificates');
    await phone.close();

    return { hasCertificate, rounds, loaded: [...loaded].sort() };
  }

  const { hasCertificate, ...negative } = await record('negative');
  const without = { ...negative, hasCertificate: false };

  expect(hasCertificate).toBe(true);
  expect(negative.rounds).toEqual(Array(ROUNDS).fill([negative.rounds[0][0]]));
  expect(await record('positive')).toEqual(without);
  expect(await record('invalid')).toEqual(without);
  expect(await record('negative', { asksLate: true })).toEqual({ ...negative, hasCertificate });
});

test('a certificate from a new signer waits for the next trust lists, which are not fetched out of turn', async () => {
  const before = await startNetwork({ live: true });
  const old = await send(before.endpoints.public + TRUST_FILES.signers, { method: 'GET' });
  rmSync(join(before.storage.dataFolder, 'keys', 'certificate-signer.pem'));

  const network = await before.restart();
  const centre = await startIssuing(network);
  const code = createTestLink({ kind: 'antigen', person: PERSON, certificate: true });
  const phone = await (await startBrowser()).phone({ serviceWorkers: 'block' });
  let downloads = 0;

  await phone.route(`**${TRUST_FILES.signers}`, (route) => {
    downloads += 1;
    return route.fulfill({ body: old.bytes, headers: { etag: old.headers.etag } });
  });
  await phone.goto(network.endpoints.public);
  await sees(phone, 'Your result, straight to your phone');
  await expect.poll(() => storedCollections(phone)).toContain('trust');

  await centre.upload(code, 'negative');
  await addTestWithCertificate(phone, code.text);
  await expect.poll(() => centre.requestOf(code)).toBeDefined();
  const known = downloads;
  await centre.answer(code);

  for (const _ of [1, 2]) {
    await phone.waitForResponse(
      (answer) => answer.url().endsWith('/dcc') && answer.status() === 200,
    );
  }
  await sees(phone, 'The app is fetching the certificate');
  expect(downloads).toBe(known);

  await phone.unrouteAll();
  await phone.reload();
  await sees(phone, link(phone, 'Show the certificate'));
});

/** Whether it is still making its key, or storing a step. */
function isBusy(phone) {
  return phone.evaluate(async () => {
    const { held } = await navigator.locks.query();

    return held.some(({ name }) => /^befund\/(issuance|storage)/.test(name));
  });
}
