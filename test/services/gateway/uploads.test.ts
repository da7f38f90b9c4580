import { expect, test } from 'vitest';
import { decodeKeyBatch, encodeKeyBatch } from '#protocol/index.ts';
import { minutes } from '#protocol/lib/time.ts';
import {
  dateOf,
  hexOf,
  JSON_TYPE,
  midnightInterval,
  PROTOBUF,
  startGateway,
} from '../../support/federation.ts';
import { send } from '../../support/http.ts';
import { foundIn, openDatabase, storedBytes } from '../../support/storage.ts';

async function twoCountries(options) {
  const gateway = await startGateway(options);
  const [de, fr] = [await gateway.country('DE'), await gateway.country('FR')];

  async function arrived() {
    await gateway.work();
    const { status, bytes } = await fr.download(dateOf(gateway.clock));

    return status === 200 ? hexOf(decodeKeyBatch(bytes)) : [];
  }

  return { gateway, de, fr, arrived };
}

test('an upload in either format is stored, and its tag is echoed', async () => {
  const { de, arrived } = await twoCountries();
  const [first, second] = [de.keys(2), de.keys(3)];

  const answer = await de.upload(first, { headers: { batchTag: 'a/b+c' }, chunked: true });
  expect([answer.status, answer.text, answer.headers.batchtag]).toEqual([201, '', 'a/b+c']);

  const json = { body: encodeKeyBatch(second, 'json'), headers: { 'content-type': JSON_TYPE } };
  expect((await de.upload(second, json)).status).toBe(201);
  expect((await de.upload([])).status).toBe(201);
  expect(await arrived()).toEqual(hexOf([...first, ...second]));
});

test('one key outside the rules sinks its batch, and the limits themselves pass (G2)', async () => {
  const { gateway, de, arrived } = await twoCountries();
  const earliest = midnightInterval(gateway.clock.now(), 15);
  const latest = gateway.clock.now() / minutes(10) + 1;

  const limits = {
    keyData: { good: [], bad: [new Uint8Array(15), new Uint8Array(17)] },
    rollingStartIntervalNumber: { good: [earliest, latest], bad: [earliest - 1, latest + 1] },
    rollingPeriod: { good: [1, 144], bad: [0, 145] },
    transmissionRiskLevel: { good: [0, 8, 2147483647], bad: [-1, 9] },
    visitedCountries: { good: [[], ['anything']], bad: [['Ö'], Array(400).fill('DE')] },
  };

  for (const [field, { bad }] of Object.entries(limits)) {
    for (const value of bad) {
      const { status, body } = await de.upload([...de.keys(1), ...de.keys(1, { [field]: value })]);

      expect([status, body]).toEqual([
        400,
        { message: expect.stringContaining(`Key 1: ${field}`) },
      ]);
    }
  }

  const good = Object.entries(limits).flatMap(([field, { good }]) =>
    good.flatMap((value) => de.keys(1, { [field]: value })),
  );

  expect((await de.upload(good)).status).toBe(201);
  expect(await arrived()).toEqual(hexOf(good));
});

test('a tampered, foreign or wrongly signed batch is refused (G2)', async () => {
  const { gateway, de, fr, arrived } = await twoCountries();
  const keys = de.keys(2);
  const tampered = encodeKeyBatch(keys.with(0, { ...keys[0], daysSinceOnsetOfSymptoms: 1 }));
  const french = fr.keys(1);

  const { signing: unlisted } = await gateway.installation.authority.issueCountry('DE');
  const withKey = (signing) => de.client({ signing }).upload(keys);

  const refusals = [
    [await de.upload(keys, { body: tampered }), 'does not match'],
    [await de.upload(french), 'foreign origin'],
    [await de.upload(french, { headers: { batchSignature: await fr.sign(french) } }), 'uploader'],
    [await de.upload(keys, { headers: { batchSignature: 'AAAA' } }), 'no CMS'],
    [await de.upload(keys, { headers: { batchSignature: '%' } }), 'base64'],
    [await de.upload(keys, { headers: { batchSignature: null } }), 'batchsignature'],
    [await de.upload(keys, { headers: { batchTag: null } }), 'batchtag'],
    [await de.upload(keys, { headers: { batchTag: 'x'.repeat(65) } }), 'batchtag'],
    [await de.upload(keys, { body: Buffer.from([10, 99, 1]) }), 'no key batch'],
  ];

  for (const [{ status, body }, cause] of refusals) {
    expect([status, body.message]).toEqual([400, expect.stringContaining(cause)]);
  }

  await expect(withKey(unlisted)).rejects.toThrow(/400.*unknown or revoked/);
  await expect(withKey(de.tls), 'admitted, but not to sign').rejects.toThrow(/400.*unknown/);
  expect(await arrived()).toEqual([]);
});

test('media types get the statuses of the protocol', async () => {
  const { de } = await twoCountries();
  const statusFor = async (type) =>
    (await de.upload(de.keys(1), { headers: { 'content-type': type } })).status;

  const expected = {
    'Application/Protobuf;charset=utf-8;version="1.0"': 201,
    'application/protobuf': 400,
    'application/protobuf; version=one': 400,
    'application/protobuf; version=1.1': 406,
    'application/json; version=2.0': 406,
    'text/plain; version=1.0': 415,
  };

  for (const [type, status] of Object.entries(expected)) {
    expect(await statusFor(type), type).toBe(status);
  }

  const options = await de.request('OPTIONS', '', { tls: { ca: de.tls.ca } });
  expect([options.status, options.headers.accept]).toEqual([
    200,
    'application/protobuf; version=1.0, application/json; version=1.0',
  ]);
});

test('too many keys come before a used tag, and that before a bad signature', async () => {
  const { de, fr } = await twoCountries();
  const headers = { batchTag: 'used', batchSignature: 'AAAA' };
  await fr.upload(fr.keys(1), { headers: { batchTag: 'used' } });

  expect((await de.upload(de.keys(5001), { headers })).status).toBe(413);
  expect((await de.upload(de.keys(1), { headers })).status).toBe(409);

  const announcedTooLarge = { ...headers, 'content-length': 8 * 1024 * 1024 + 1 };
  expect((await de.upload([], { headers: announcedTooLarge })).status).toBe(413);
});

test('duplicates give 207 with their positions, and nothing is stored (G3)', async () => {
  const { de, arrived } = await twoCountries();
  const [stored, fresh] = de.keys(2);
  const changed = { ...stored, rollingPeriod: 100 };
  await de.upload([stored]);

  const { status, body } = await de.upload([fresh, stored, changed, fresh]);

  expect([status, body]).toEqual([207, { 201: [0, 2], 409: [1, 3], 500: [] }]);
  expect(await arrived()).toEqual(hexOf([stored]));
  expect((await de.upload([fresh, changed])).status).toBe(201);
});

test('of simultaneous uploads with one key or one tag, one is stored', async () => {
  const { de } = await twoCountries();
  const keys = de.keys(50);
  const statuses = async (upload) =>
    (await Promise.all([upload(), upload(), upload()])).map(({ status }) => status).sort();

  expect(await statuses(() => de.upload(keys))).toEqual([201, 207, 207]);
  expect(await statuses(() => de.upload(de.keys(5), { headers: { batchTag: 't' } }))).toEqual([
    201, 409, 409,
  ]);
});

test('the database shows no key, and not that two keys share values (G3, S3)', async () => {
  const { gateway, de } = await twoCountries();
  const keys = de.keys(20, { visitedCountries: ['Atlantis'] });
  await de.upload(keys, { headers: { batchTag: 'a-visible-tag' } });

  const stored = await storedBytes(gateway.storage, 'gateway');
  const base64 = keys.map(({ keyData }) => Buffer.from(keyData).toString('base64'));

  expect(stored.includes('a-visible-tag')).toBe(true);
  expect(foundIn(stored, [...hexOf(keys), ...base64, 'Atlantis'])).toEqual([]);

  const db = await openDatabase(gateway.storage, 'gateway');
  const rows = await db.read.selectFrom('diagnosis_keys').select('sealed').execute();
  const blocks = rows.flatMap(({ sealed }) => sealed.toString('hex').match(/.{32}/g));

  expect(rows).toHaveLength(20);
  expect(new Set(blocks).size).toBe(blocks.length);
});

test('each country has its own allowance of uploads and of downloads (G7)', async () => {
  const settings = { 'gateway.uploadsPerMinute': 2, 'gateway.downloadsPerMinute': 1 };
  const { gateway, de, fr } = await twoCountries({ settings });
  const upload = (country) => country.upload(country.keys(1));
  const download = async () => (await de.download(dateOf(gateway.clock))).status;

  await upload(de);
  expect((await upload(de)).status).toBe(201);
  gateway.clock.advance(minutes(0.25));

  const refused = await upload(de);
  expect([refused.status, refused.headers['retry-after']]).toEqual([429, '45']);
  expect((await upload(fr)).status).toBe(201);
  expect([await download(), await download()]).toEqual([404, 429]);

  gateway.clock.advance(minutes(0.75));
  expect((await upload(de)).status).toBe(201);
});

test('replicas share the allowance of a country (G7)', async () => {
  const settings = { 'gateway.downloadsPerMinute': 5 };
  const { gateway, de } = await twoCountries({ settings });
  const other = await startGateway({ settings, storage: gateway.storage, clock: gateway.clock });

  const download = ({ endpoints }) =>
    send(`${endpoints.gateway}/diagnosiskeys/download/${dateOf(gateway.clock)}`, {
      method: 'GET',
      tls: de.tls,
      headers: { accept: PROTOBUF },
    });
  const answers = await Promise.all(Array(4).fill([gateway, other]).flat().map(download));

  expect(answers.map(({ status }) => status).sort()).toEqual([
    404, 404, 404, 404, 404, 429, 429, 429,
  ]);
});
