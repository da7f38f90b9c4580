import { expect, test } from 'vitest';
import { birthDateKey, createLabLink, createTestLink } from '#protocol/index.ts';
import { days, hours, seconds } from '#protocol/lib/time.ts';
import { DECOY_TOKEN } from '#protocol/verification/tokens.ts';
import { send } from '../../support/http.ts';
import { startNetwork } from '../../support/network.ts';
import { openDatabase } from '../../support/storage.ts';

const newCode = (kind = 'antigen') =>
  kind === 'lab-pcr' ? createLabLink() : createTestLink({ kind });

async function setUp() {
  const network = await startNetwork();
  const partner = await network.partner();
  const db = await openDatabase(network.storage, 'verification');

  return {
    network,
    partner,
    app: network.app,
    count: async (table) => (await db.read.selectFrom(table).selectAll().execute()).length,
    post: (route, body, options) =>
      send(`${network.endpoints.public}/version/v1/${route}`, { body, ...options }),

    async tested(outcome, { kind, labId } = {}) {
      const code = newCode(kind);
      if (outcome)
        await partner.upload({ kind: code.kind, labId, results: [{ id: code.id, outcome }] });

      return network.app.register(code);
    },
  };
}

test('a code registers once, also when scanned by many at the same time', async () => {
  const { app } = await setUp();
  const code = newCode();

  const scans = await Promise.allSettled(Array.from({ length: 10 }, () => app.register(code)));

  expect(scans.filter(({ status }) => status === 'fulfilled')).toHaveLength(1);
  expect(scans.filter(({ reason }) => reason?.code === 'already-registered')).toHaveLength(9);
});

test.each([
  ['antigen', 7],
  ['rapid-pcr', 2],
  ['lab-pcr', 2],
])('a positive %s result reaches the token as code %i', async (kind, testResult) => {
  const { app, partner, post } = await setUp();
  const code = newCode(kind);
  const registration = await app.register(code);
  const sampledAt = new Date(1_700_000_000_000);

  expect(await app.fetchResult(registration)).toEqual({ outcome: 'pending' });
  await partner.upload({
    kind,
    labId: 'lab1',
    results: [{ id: code.id, outcome: 'positive', sampledAt }],
  });

  const { body } = await post('testresult', { registrationToken: registration.token });
  expect(body).toEqual({
    testResult,
    sc: 1_700_000_000,
    labId: 'lab1',
    responsePadding: expect.stringMatching(/^\w{45}$/),
  });
  expect(await app.fetchResult(registration)).toEqual({
    outcome: 'positive',
    sampledAt,
    labId: 'lab1',
  });
});

test('a lab result needs the right birth date, if one was registered', async () => {
  const { app, partner } = await setUp();

  async function fetchWith(birthDate) {
    const code = createLabLink();
    const ids = [code.id, birthDateKey(code.guid, '1984-03-07')];
    await partner.upload({
      kind: 'lab-pcr',
      results: ids.map((id) => ({ id, outcome: 'negative' })),
    });

    return app.fetchResult(await app.register(code, { birthDate }));
  }

  expect((await fetchWith('1984-03-07')).outcome).toBe('negative');
  await expect(fetchWith('1984-07-03')).rejects.toMatchObject({ status: 403 });
});

test('only a positive result earns a TAN, and only one', async () => {
  const { app, tested } = await setUp();

  for (const outcome of [undefined, 'negative', 'invalid']) {
    await expect(app.requestTan(await tested(outcome))).rejects.toMatchObject({ status: 400 });
  }

  const positive = await tested('positive');
  const requests = await Promise.allSettled(
    Array.from({ length: 8 }, () => app.requestTan(positive)),
  );
  expect(requests.filter(({ status }) => status === 'fulfilled')).toHaveLength(1);
});

test('a TAN works once, and for 14 days', async () => {
  const { network, app, tested } = await setUp();
  const internal = await network.internal();
  const verify = async (tan) => (await internal('/version/v1/tan/verify', { tan })).status;
  const [first, second] = [
    await app.requestTan(await tested('positive')),
    await app.requestTan(await tested('positive')),
  ];

  network.clock.advance(days(14) - seconds(1));
  expect((await Promise.all([first, first, first].map(verify))).sort()).toEqual([200, 404, 404]);

  network.clock.advance(hours(2));
  expect(await verify(second)).toBe(404);
});

test('the routes for other services admit neither apps nor partners', async () => {
  const { network, partner, post, tested } = await setUp();
  const { token } = await tested('negative', { labId: 'lab1' });
  const body = { registrationToken: token };
  const internal = await network.internal();

  expect((await post('tan/verify', { tan: token })).status).toBe(404);
  expect(
    (await send(`${network.endpoints.internal}/version/v1/testresult`, { body, tls: partner.tls }))
      .status,
  ).toBe(403);
  expect((await internal('/version/v1/testresult', body)).body).toMatchObject({
    testResult: 6,
    labId: 'lab1',
    testId: expect.stringMatching(/^[0-9a-f]{64}$/),
  });
  expect(
    (await internal('/version/v1/testresult', { registrationToken: DECOY_TOKEN })).status,
  ).toBe(404);
});

test('answers have one size, whatever the result, the route, or whether the request is fake', async () => {
  const { post, tested, count } = await setUp();
  const as = (fake) => ({ headers: { 'cwa-fake': fake } });
  const answers = [];

  for (const [outcome, labId] of [[undefined], ['negative', '€'.repeat(64)], ['positive', 'a']]) {
    const { token } = await tested(outcome, { labId });
    answers.push(await post('testresult', { registrationToken: token }, as('0')));
    if (outcome === 'positive')
      answers.push(await post('tan', { registrationToken: token }, as('0')));
  }

  for (const fake of ['0', '1']) {
    answers.push(
      await post(
        'registrationToken',
        { keyType: 'GUID', key: newCode().registrationKey },
        as(fake),
      ),
    );
  }

  for (const route of ['tan', 'testresult'])
    answers.push(await post(route, { registrationToken: DECOY_TOKEN }, as('1')));

  expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 201, 201, 201, 201, 200]);
  expect(new Set(answers.map(({ size }) => size)).size).toBe(1);
  expect([await count('registrations'), await count('tans')]).toEqual([4, 1]);
});

test('bad input gets its status, with no body, and stores nothing', async () => {
  const { post, count } = await setUp();
  const valid = { keyType: 'GUID', key: newCode().registrationKey };
  const large = { ...valid, requestPadding: 'x'.repeat(10_000) };

  for (const [status, body, options] of [
    [400, '{'],
    [400, { ...valid, key: 'abc' }],
    [400, { ...valid, key: 'abc' }, { headers: { 'cwa-fake': '1' } }],
    [400, { ...valid, keyType: 'OTHER' }],
    [400, { keyType: 'TELETAN', key: 'K7M2X9QRBE' }],
    [405, undefined, { method: 'GET' }],
    [406, large],
    [406, large, { chunked: true }],
    [415, valid, { headers: { 'content-type': 'text/plain' } }],
  ]) {
    expect(await post('registrationToken', body, options)).toMatchObject({ status, text: '' });
  }

  expect(await count('registrations')).toBe(0);
});

test('verification data goes after 21 days, which frees the code', async () => {
  const { network, app, count, tested } = await setUp();
  const code = newCode();
  const registration = await app.register(code);
  await app.requestTan(await tested('positive'));

  network.clock.advance(days(21) - seconds(1));
  await network.drain();
  expect(await app.fetchResult(registration)).toEqual({ outcome: 'pending' });

  network.clock.advance(seconds(1));
  await network.drain();
  await expect(app.fetchResult(registration)).rejects.toMatchObject({ code: 'unknown-token' });
  expect(await Promise.all(['registrations', 'registered_keys', 'tans'].map(count))).toEqual([
    0, 0, 0,
  ]);
  expect((await app.register(code)).token).not.toBe(registration.token);
});
