import { describe, expect, test } from 'vitest';
import { sha } from '#protocol/lib/sha.ts';
import { days, seconds } from '#protocol/lib/time.ts';
import { send } from '../../support/http.ts';
import { startNetwork } from '../../support/network.ts';
import { openDatabase } from '../../support/storage.ts';

const ID = sha('a test');
const ANTIGEN = '/api/v1/quicktest/results';

const KINDS = [
  {
    upload: '/api/v1/lab/results',
    read: '/api/v1/app/result',
    key: ID,
    codes: [1, 2, 3],
    forApp: 3,
  },
  {
    upload: ANTIGEN,
    read: '/api/v1/quicktest/result',
    key: sha(ID),
    codes: [5, 6, 7, 8, 9],
    forApp: 9,
  },
  {
    upload: '/api/v1/pocnat/results',
    read: '/api/v1/pocnat/result',
    key: sha(ID),
    codes: [10, 11, 12, 13, 14],
    forApp: 4,
  },
];

const one = (result, more) => ({ testResults: [{ id: ID, result, ...more }] });
const many = (count) => ({
  testResults: Array.from({ length: count }, (_, index) => ({ id: sha(`${index}`), result: 6 })),
});

async function setUp() {
  const network = await startNetwork();
  const partner = await network.partner();
  const db = await openDatabase(network.storage, 'results');

  return {
    network,
    partner,
    rows: () => db.read.selectFrom('results').selectAll().execute(),
    readBack: async (reader = partner) =>
      (await reader.post('/api/v1/quicktest/result', { id: sha(ID) })).body,
  };
}

test.each(KINDS)(
  '$upload takes the codes of its kind and no others',
  async ({ upload, read, key, codes, forApp }) => {
    const { partner } = await setUp();

    for (let code = -1; code <= 15; code++) {
      const { status } = await partner.post(upload, {
        ...one(code, { sc: 1_700_000_000 }),
        labId: 'lab1',
      });
      expect(status, `code ${code}`).toBe(codes.includes(code) ? 204 : 400);

      if (status === 204)
        expect((await partner.post(read, { id: key })).body).toMatchObject({
          testResult: code,
          labId: 'lab1',
        });
    }

    const { body } = await partner.post('/api/v1/app/result', { id: key });
    expect(body).toEqual({ testResult: forApp, sc: 1_700_000_000, labId: 'lab1' });
  },
);

test('an unknown id reads as pending, as often as asked, and creates nothing', async () => {
  const { partner, rows } = await setUp();

  for (const [index, { read }] of [...KINDS, ...KINDS].entries()) {
    expect((await partner.post(read, { id: ID })).body.testResult).toBe((index % 3) * 5);
  }

  expect(await rows()).toEqual([]);
});

test('a result belongs to the partner that first sent it', async () => {
  const { network, partner, readBack } = await setUp();
  const other = await network.partner('Labor Süd');

  await partner.post(ANTIGEN, one(6));

  expect((await other.post(ANTIGEN, one(7))).status).toBe(403);
  expect(await readBack(other)).toEqual({ testResult: 5 });
  expect((await other.post('/api/v1/app/result', { id: sha(ID) })).body.testResult).toBe(0);
  expect(await readBack()).toEqual({ testResult: 6 });
});

test('a lab id belongs to one partner', async () => {
  const { network, partner, rows } = await setUp();
  const other = await network.partner('Labor Süd');

  await partner.post(ANTIGEN, { ...one(6), labId: 'nord' });
  const refused = await other.post(ANTIGEN, { ...many(2), labId: 'nord' });

  expect([refused.status, refused.body.error]).toEqual([403, 'foreign-lab-id']);
  expect(await rows()).toHaveLength(1);
});

test('one kind of test never overwrites another', async () => {
  const { partner, readBack } = await setUp();
  await partner.post(ANTIGEN, one(6));

  expect((await partner.post('/api/v1/pocnat/results', one(12))).status).toBe(409);
  expect(
    (await partner.post('/api/v1/lab/results', { testResults: [{ id: sha(ID), result: 2 }] }))
      .status,
  ).toBe(409);
  expect(await readBack()).toEqual({ testResult: 6 });
});

test('a batch is stored whole or not at all', async () => {
  const { network, partner, rows } = await setUp();
  await (await network.partner('Labor Süd')).post(ANTIGEN, one(6));

  const refused = await partner.post(ANTIGEN, {
    testResults: [...many(1200).testResults, { id: ID, result: 7 }],
  });

  expect([refused.status, refused.body.fields]).toEqual([403, ['testResults.1200.id']]);
  expect(await rows()).toHaveLength(1);
});

test('a batch holds up to 10,000 results, and of two for one test the later wins', async () => {
  const { partner, rows, readBack } = await setUp();

  expect((await partner.post(ANTIGEN, many(10_001))).status).toBe(400);
  expect(await rows()).toEqual([]);
  expect((await partner.post(ANTIGEN, many(10_000))).status).toBe(204);
  expect(await rows()).toHaveLength(10_000);

  await partner.post(ANTIGEN, { testResults: [...one(7).testResults, ...one(8).testResults] });
  expect(await readBack()).toEqual({ testResult: 8 });
});

test('bad input gets its status and stores nothing', async () => {
  const { partner, rows } = await setUp();
  const huge = JSON.stringify({ ...one(6), filler: 'x'.repeat(4 * 1024 * 1024) });

  for (const [status, body, options] of [
    [400, '{"testResults":'],
    [400, ''],
    [400, 'null'],
    [400, { testResults: [] }],
    [400, { testResults: [...one(6).testResults, { id: 'abc', result: 6 }] }],
    [400, one(6.5)],
    [400, one(6, { sc: Date.now() })],
    [400, { ...one(6), labId: 'x'.repeat(65) }],
    [415, one(6), { headers: { 'content-type': 'text/plain' } }],
    [405, undefined, { method: 'GET' }],
    [413, huge, { headers: { connection: 'keep-alive' } }],
    [413, huge, { headers: { connection: 'keep-alive' }, chunked: true }],
  ]) {
    const answer = await partner.post(ANTIGEN, body, options);

    expect(answer.status, JSON.stringify(body)?.slice(0, 80)).toBe(status);
    expect(answer.body.message).toMatch(/\w/);
  }

  expect(await rows()).toEqual([]);
  expect(
    (await partner.post(ANTIGEN, { ...one(6, { more: 1 }), unknown: true }, { chunked: true }))
      .status,
  ).toBe(204);
});

describe('admission', () => {
  test('a caller without an admitted certificate is refused', async () => {
    const { network, partner, rows } = await setUp();
    const unlisted = await network.installation.authority.issueClient('Labor Nord');
    const post = (tls) =>
      send(network.endpoints.partner + ANTIGEN, {
        body: one(6),
        tls: { ca: partner.tls.ca, ...tls },
      });

    expect((await post({})).status).toBe(401);
    expect((await post(unlisted)).status).toBe(403);
    expect(await rows()).toEqual([]);
  });

  test('a revoked partner is shut out at once, on its open connection too', async () => {
    const { network, partner } = await setUp();
    const upload = () =>
      partner.upload({ kind: 'antigen', results: [{ id: ID, outcome: 'negative' }] });

    await upload();
    await network.installation.results.admissions.revoke('partner', 'Labor Nord');

    await expect(upload()).rejects.toMatchObject({ code: 'refused', status: 403, inDoubt: false });
  });
});

test('a result is redeemed after 21 days, and its stub goes after 90', async () => {
  const { network, partner, rows, readBack } = await setUp();
  const pass = async (span) => {
    network.clock.advance(span);
    await network.drain();
  };

  await partner.post(ANTIGEN, one(7));
  await pass(days(21) - seconds(1));
  expect(await readBack()).toEqual({ testResult: 7 });

  await pass(seconds(1));
  expect((await partner.post(ANTIGEN, one(6))).status).toBe(204);
  expect(await readBack()).toEqual({ testResult: 4 });
  expect(await rows()).toMatchObject([{ sealed: null }]);

  await pass(days(69) - seconds(1));
  expect(await rows()).toHaveLength(1);

  await pass(seconds(1));
  expect(await rows()).toEqual([]);
  expect(await readBack()).toEqual({ testResult: 5 });
});
