import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { reissueCertificate } from '#client/index.ts';
import { readCertificate } from '#protocol/certificates/read.ts';
import { certificateState } from '#protocol/certificates/state.ts';
import { days } from '#protocol/lib/time.ts';
import { createIssuer } from '../../support/certificates.ts';
import { send } from '../../support/http.ts';
import { startNetwork } from '../../support/network.ts';
import {
  dayAgo,
  daysAgo,
  inEveryLanguage,
  JANSSEN,
  policyWith,
  trustedIssuer,
} from '../../support/status.ts';
import { foundIn } from '../../support/storage.ts';

const LAPSING = { issuedAt: daysAgo(360), expiresAt: daysAgo(-5) };
const SINGLE_DOSE = { entry: { mp: JANSSEN, dn: 1, sd: 1, dt: dayAgo(200) } };

async function start() {
  const network = await startNetwork({ settings: { 'reissuing.enabled': true } });
  const { trust } = network.installation.certificates;
  const url = network.endpoints.public;

  return {
    network,
    trust,
    mint: (await trustedIssuer(network)).mint,
    reissue: (action, ...texts) => reissueCertificate(action, texts, { url }),
    post: (body) => send(`${url}/api/certify/v2/reissue`, { body }),
  };
}

test('an extended certificate says the same for another year, and nothing of it is kept', async () => {
  const { network, trust, mint, reissue } = await start();
  const old = await mint('recovery', LAPSING);

  const [{ certificate, replaces }] = await reissue('extend', old);
  const extended = readCertificate(certificate);

  expect(replaces).toEqual([old]);
  expect(extended.hcert).toEqual(readCertificate(old).hcert);
  expect(extended.expiresAt - extended.issuedAt).toBe(days(365));
  expect(await certificateState(extended, await trust.lists(), new Date())).toEqual({
    state: 'valid',
  });

  const kept = readdirSync(network.storage.dataFolder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => readFileSync(join(entry.parentPath, entry.name)));
  const bytes = Buffer.concat([...kept, Buffer.from(network.logs.join(''))]);

  expect(bytes.includes('/api/certify/v2/reissue'), 'the search reads real data').toBe(true);
  expect(foundIn(bytes, ['WEISSMUELLER', extended.entry.ci, old, certificate])).toEqual([]);
});

test("a booster is recoded only on the evidence of the same person's genuine first dose", async () => {
  const { mint, reissue, post } = await start();
  const booster = await mint('vaccination');

  const [{ certificate }] = await reissue('renew', booster, await mint('vaccination', SINGLE_DOSE));
  expect(readCertificate(certificate).entry).toEqual({ ...readCertificate(booster).entry, sd: 1 });

  const forged = await (await createIssuer()).mint('vaccination', SINGLE_DOSE);
  const borrowed = await mint('vaccination', { ...SINGLE_DOSE, dob: '1990-01-01' });

  for (const others of [[], [forged], [borrowed]]) {
    const answer = await post({ action: 'renew', certificates: [booster, ...others] });

    expect([answer.status, answer.body.error]).toEqual([403, 'not-eligible']);
  }
});

test('only what is validly signed, unrevoked, unblocked and due is extended', async () => {
  const { network, trust, mint, post } = await start();
  const errorFor = async (...certificates) =>
    (await post({ action: 'extend', certificates })).body.error;

  const blocking = [{ when: { idContains: 'A123' }, text: inEveryLanguage('Stolen') }];
  await network.installation.status.policy.publish(policyWith({ blocking }));

  const [good, revoked] = [await mint('recovery', LAPSING), await mint('recovery', LAPSING)];
  const forged = await (await createIssuer()).mint('recovery', LAPSING);
  const blocked = await mint('recovery', { ...LAPSING, entry: { ci: 'URN:UVCI:01DE/A123/X' } });
  await trust.revoke(readCertificate(revoked));

  expect(await errorFor(good)).toBeUndefined();
  for (const text of [forged, revoked, blocked]) {
    expect(await errorFor(text, good)).toBe('not-genuine');
  }

  const ineligible = [
    await mint('recovery'),
    await mint('recovery', { ...LAPSING, issuer: 'FR' }),
    await mint('recovery', { ...LAPSING, expiresAt: daysAgo(91) }),
    await mint('test'),
  ];
  for (const text of ineligible) expect(await errorFor(text, good)).toBe('not-eligible');
});

test('no policy makes it sign a forgery or a test', async () => {
  const { network, mint, post } = await start();
  const text = inEveryLanguage('All');
  const renewal = [{ action: 'extend', when: { issuer: 'DE' }, title: text, text }];
  await network.installation.status.policy.publish(policyWith({ renewal }));

  const statusFor = async (one) => (await post({ action: 'extend', certificates: [one] })).status;

  expect(await statusFor(await mint('recovery'))).toBe(200);
  expect(await statusFor(await mint('test'))).toBe(403);
  expect(await statusFor(await (await createIssuer()).mint('recovery'))).toBe(403);
});

test('a malformed request is refused with the field at fault', async () => {
  const { network, mint, post } = await start();
  const good = await mint('recovery', LAPSING);

  for (const [body, field] of [
    [{ action: 'combine', certificates: [good] }, 'action'],
    [{ action: 'extend', certificates: [] }, 'certificates'],
    [{ action: 'extend', certificates: Array(17).fill(good) }, 'certificates'],
    [{ action: 'extend', certificates: [good, 'HC1:NONSENSE'] }, 'certificates.1'],
  ]) {
    expect(await post(body)).toMatchObject({ status: 400, body: { fields: [field] } });
  }

  const { paths } = await (await fetch(`${network.endpoints.public}/openapi.json`)).json();
  expect(paths['/api/certify/v2/reissue'].post.requestBody).toBeDefined();
});

test('the client refuses an answer that replaces a certificate which it did not send', async () => {
  const relations = [{ index: 1, action: 'replace' }];
  const fetch = async () => Response.json([{ certificate: 'HC1:NEW', relations }]);

  await expect(
    reissueCertificate('extend', ['HC1:OLD'], { url: 'http://127.0.0.1', fetch }),
  ).rejects.toMatchObject({ code: 'bad-answer' });
});
