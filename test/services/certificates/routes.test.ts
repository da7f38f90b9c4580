import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { decode, Tagged } from 'cborg';
import { expect, test } from 'vitest';
import { kidOf } from '#protocol/certificates/signer-certificate.ts';
import { createTestLink } from '#protocol/index.ts';
import { send } from '../../support/http.ts';
import { LAB_ID, phoneKey, startIssuing } from '../../support/issuing.ts';
import { startNetwork } from '../../support/network.ts';

const UPLOAD = { dccHash: 'ab'.repeat(32), encryptedDcc: 'AQID', dataEncryptionKey: 'BAUG' };

async function start(options) {
  const network = await startNetwork(options);
  const issuing = await startIssuing(network);
  const { publicKey } = await phoneKey();

  const app = (route, body, more) =>
    send(`${network.endpoints.public}/version/v1/${route}`, { body, ...more });

  return {
    ...issuing,
    network,
    app,
    ask: (registrationToken, key = publicKey) =>
      app('publicKey', { registrationToken, publicKey: key }),
    download: ({ registration }) => app('dcc', { registrationToken: registration.token }),
  };
}

const call = (partner, route, body, more) => partner.post(`/version/v1/${route}`, body, more);
const search = (partner, labId) =>
  call(partner, `publicKey/search/${labId}`, undefined, { method: 'GET' });
const statusOf = async (answer) => (await answer).status;

function spki(...parameters) {
  const { publicKey } = generateKeyPairSync(...parameters);

  return publicKey.export({ type: 'spki', format: 'der' }).toString('base64');
}

test('a key is registered once, for a known token of a test with a lab id', async () => {
  const { network, partner, tested, ask } = await start();
  const { token } = (await tested()).registration;

  for (const key of [
    'no Base64',
    'AAAA',
    '',
    spki('ed25519'),
    spki('rsa', { modulusLength: 1024 }),
  ]) {
    expect(await statusOf(ask(token, key))).toBe(400);
  }

  expect(await statusOf(ask('token'))).toBe(400);
  expect(await statusOf(ask(randomUUID()))).toBe(404);

  const answers = await Promise.all([ask(token), ask(token), ask(token)]);
  expect(answers.map(({ status, text }) => status + text).sort()).toEqual(['201', '409', '409']);

  const withCurve = (await tested()).registration.token;
  expect(await statusOf(ask(withCurve, spki('ec', { namedCurve: 'P-256' })))).toBe(201);

  const link = createTestLink({ kind: 'antigen' });
  const early = await network.app.register(link);
  expect((await ask(early.token)).headers['befund-error']).toBe('not-negative');

  await partner.upload({ kind: 'antigen', results: [{ id: link.id, outcome: 'negative' }] });
  expect(await ask(early.token)).toMatchObject({
    status: 403,
    headers: { 'befund-error': 'no-lab-id' },
  });

  const teleTan = await network.installation.verification.issueTeleTan('TEST');
  expect(await statusOf(ask((await network.app.registerTeleTan(teleTan)).token))).toBe(403);
});

test("the messages on the wire are the original's", async () => {
  const { network, partner, tested, ask, download } = await start();
  const visitor = await tested();
  const testId = visitor.link.registrationKey;
  expect(await statusOf(download(visitor))).toBe(404);

  await ask(visitor.registration.token);
  expect(await download(visitor)).toMatchObject({ status: 202, text: '' });
  expect((await search(partner, LAB_ID)).body).toEqual([
    {
      testId,
      dcci: expect.stringMatching(/^URN:UVCI:V1:DE:/),
      publicKey: (await phoneKey()).publicKey,
    },
  ]);

  const uploaded = await call(partner, `test/${testId}/dcc`, UPLOAD);
  const read = (base64) =>
    decode(Buffer.from(base64, 'base64'), { useMaps: true, tags: Tagged.preserve(18) });
  const {
    tag,
    value: [header, unprotected, , signature],
  } = read(uploaded.body.partialDcc);

  expect([uploaded.status, tag, signature.length]).toEqual([200, 18, 64]);
  expect([...header]).toEqual([0xa1, 0x01, 0x26]);
  expect(unprotected).toEqual(
    new Map([[4, kidOf(network.installation.certificates.signerCertificate)]]),
  );

  for (const { body } of [await download(visitor), await download(visitor)]) {
    expect(body.dek).toBe(UPLOAD.dataEncryptionKey);
    expect(read(body.dcc).value).toEqual([header, unprotected, Uint8Array.of(1, 2, 3), signature]);
  }

  expect((await search(partner, LAB_ID)).body).toEqual([]);
  expect(await statusOf(call(partner, `test/${testId}/dcc`, UPLOAD))).toBe(409);
});

test('a faulty upload is refused, and can be repeated', async () => {
  const { partner, requested, download } = await start();
  const visitor = await requested();
  const upload = (changed) =>
    statusOf(call(partner, `test/${visitor.request.testId}/dcc`, { ...UPLOAD, ...changed }));

  for (const changed of [
    { dccHash: 'ab' },
    { dccHash: undefined },
    { encryptedDcc: 'A'.repeat(1004) },
    { dataEncryptionKey: 'A'.repeat(604) },
    { expiresAt: Date.now() },
    { expiresAt: 1 },
  ]) {
    expect(await upload(changed)).toBe(400);
  }

  expect(await statusOf(call(partner, 'test/7/dcc', UPLOAD))).toBe(400);
  expect(await statusOf(call(partner, `test/${'0'.repeat(64)}/dcc`, UPLOAD))).toBe(404);
  expect(await statusOf(download(visitor))).toBe(202);

  expect(await upload({ encryptedDcc: '!!' })).toBe(400);
  expect(await download(visitor)).toMatchObject({
    status: 500,
    body: { reason: 'LAB_INVALID_RESPONSE' },
  });

  expect(await upload({ encryptedDcc: 'A'.repeat(1000) })).toBe(200);
  expect(await statusOf(download(visitor))).toBe(200);
});

test("a partner sees, answers and revokes no other's requests", async () => {
  const { network, requested, requestOf } = await start();
  const { link, request } = await requested();
  const other = await network.partner('Labor Süd');
  const route = `test/${request.testId}/dcc`;

  expect(await statusOf(search(other, LAB_ID))).toBe(403);
  expect(await statusOf(call(other, route, UPLOAD))).toBe(403);
  expect(await statusOf(call(other, route, undefined, { method: 'DELETE' }))).toBe(403);
  expect(await requestOf(link)).toEqual(request);
});

test('a lab id belongs to the first partner that names it, within a quota', async () => {
  const { network, partner } = await start({ settings: { 'results.labIdsPerPartner': 2 } });
  const other = await network.partner('Labor Süd');
  const claim = (who, labId) => call(who, 'labId', { labId });

  for (const answer of [await claim(partner, 'a'), await claim(partner, 'a')]) {
    expect(answer).toMatchObject({ status: 204, headers: { 'x-cwa-remaining-lab-id': '1' } });
  }

  expect(await search(partner, 'b')).toMatchObject({ status: 200, body: [] });
  expect(await statusOf(claim(partner, 'c'))).toBe(403);
  expect(await statusOf(search(partner, 'c'))).toBe(403);
  expect(await statusOf(claim(other, 'no-dash'))).toBe(400);
  expect(await statusOf(search(other, 'x'.repeat(65)))).toBe(400);

  await other.claimLabId('c');
  await expect(other.claimLabId('b')).rejects.toMatchObject({
    status: 409,
    message: expect.stringContaining('another partner'),
  });
});

test('only admitted partners reach their routes (S4)', async () => {
  const { network, partner } = await start();
  const url = `${network.endpoints.partner}/version/v1/publicKey/search/${LAB_ID}`;

  expect(await statusOf(send(url, { method: 'GET', tls: { ca: partner.tls.ca } }))).toBe(401);

  await network.installation.results.admissions.revoke('partner', 'Labor Nord');
  expect(await statusOf(search(partner, LAB_ID))).toBe(403);
});

test('every route that takes a body refuses a wrong one, with no body of its own', async () => {
  const { app, partner } = await start();
  const asPartner = (...parts) => call(partner, ...parts);
  const large = { padding: 'x'.repeat(10_000) };

  for (const [post, route] of [
    [app, 'publicKey'],
    [app, 'dcc'],
    [asPartner, 'labId'],
    [asPartner, `test/${'0'.repeat(64)}/dcc`],
  ]) {
    const answers = [
      await post(route, '{'),
      await post(route, {}),
      await post(route, {}, { method: 'PUT' }),
      await post(route, large),
      await post(route, large, { chunked: true }),
      await post(route, 'a', { headers: { 'content-type': 'text/plain' } }),
    ];

    expect(
      answers.map(({ status, text }) => status + text),
      route,
    ).toEqual(['400', '400', '405', '406', '406', '415']);
  }
});
