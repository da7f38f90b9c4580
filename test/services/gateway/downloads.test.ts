import { verify, X509Certificate } from 'node:crypto';
import { expect, test } from 'vitest';
import { decodeKeyBatch } from '#protocol/index.ts';
import { days, hours, minutes } from '#protocol/lib/time.ts';
import { dateOf, hexOf, JSON_TYPE, startGateway, tagOf } from '../../support/federation.ts';
import { openDatabase } from '../../support/storage.ts';

async function threeCountries(options) {
  const gateway = await startGateway(options);
  const de = await gateway.country('DE');
  const [fr, nl] = [await gateway.country('FR'), await gateway.country('NL')];

  return { gateway, clock: gateway.clock, de, fr, nl };
}

const linksOf = ({ status, headers }) => [status, headers.batchtag, headers.nextbatchtag];

test("a country gets every other country's keys and never its own, in either format (G4)", async () => {
  const { gateway, clock, de, fr, nl } = await threeCountries();
  const german = de.keys(2, { visitedCountries: [], daysSinceOnsetOfSymptoms: -14, reportType: 3 });
  const french = fr.keys(1);

  await de.upload(german);
  await fr.upload(french);
  expect((await nl.download(dateOf(clock))).status, 'before batching').toBe(404);
  await gateway.work();

  const asJson = await nl.download(dateOf(clock), { accept: JSON_TYPE });
  expect(asJson.headers['content-type']).toBe(JSON_TYPE);
  expect(decodeKeyBatch(asJson.bytes, 'json')).toEqual([...german, ...french]);
  expect(hexOf(decodeKeyBatch((await de.download(dateOf(clock))).bytes))).toEqual(hexOf(french));

  await de.upload(de.keys(1));
  await gateway.work();

  const own = await de.download(dateOf(clock), { accept: JSON_TYPE, batchTag: tagOf(clock, 2) });
  expect([own.status, own.text]).toEqual([200, '{}']);
});

test('batches hold 5,000 keys at most, split no upload, and link across midnight', async () => {
  const { gateway, clock, de, fr, nl } = await threeCountries();

  await de.upload(de.keys(3000));
  await fr.upload(fr.keys(2000));
  await de.upload(de.keys(1));
  expect((await gateway.work()).batching).toEqual({ batches: 2, keys: 5001 });

  clock.advance(days(2));
  await de.upload(de.keys(1));
  await gateway.work();

  const [first, second, third] = [tagOf(clock, 1, 2), tagOf(clock, 2, 2), tagOf(clock, 1)];
  const get = (daysAgo, batchTag) => nl.download(dateOf(clock, daysAgo), batchTag && { batchTag });

  expect(decodeKeyBatch((await get(2)).bytes)).toHaveLength(5000);
  expect(linksOf(await get(2))).toEqual([200, first, second]);
  expect(linksOf(await get(2, second))).toEqual([200, second, third]);
  expect(linksOf(await get(2, third))).toEqual([200, third, 'null']);
  expect(linksOf(await get(1)), 'a day without batches').toEqual([200, third, 'null']);
});

test('downloads and audits get the statuses of the protocol', async () => {
  const { gateway, clock, de, nl } = await threeCountries();
  await de.upload(de.keys(1));
  await gateway.work();
  clock.advance(days(1));

  const [yesterday, tag] = [dateOf(clock, 1), tagOf(clock, 1, 1)];
  const audit = (date, batchTag) => nl.request('GET', `/audit/download/${date}/${batchTag}`);

  const cases = [
    [200, nl.download(dateOf(clock, 14))],
    [410, nl.download(dateOf(clock, 15))],
    [404, nl.download(dateOf(clock))],
    [404, nl.download(yesterday, { batchTag: tagOf(clock, 2, 1) })],
    [404, nl.download(yesterday, { batchTag: 'nonsense' })],
    [400, nl.download(dateOf(clock), { batchTag: tag })],
    [400, nl.download('2026-02-30')],
    [415, nl.download(yesterday, { accept: 'application/json' })],
    [415, nl.download(yesterday, { accept: 'application/protobuf; version=2.0' })],
    [406, nl.download(yesterday, { accept: 'text/html' })],
    [200, nl.download(yesterday, { accept: `text/html, ${JSON_TYPE};q=0.5` })],
    [200, nl.download(yesterday, { accept: '*/*' })],
    [200, audit(yesterday, tag)],
    [404, audit(dateOf(clock, 2), tag)],
    [404, audit(yesterday, tagOf(clock, 2, 1))],
    [410, audit(dateOf(clock, 15), tag)],
  ];

  const answers = await Promise.all(cases.map(([, answer]) => answer));
  expect(answers.map(({ status }) => status)).toEqual(cases.map(([status]) => status));
});

test("the audit lists each upload with what the anchor signed, the caller's own too (G5)", async () => {
  const { gateway, clock, de, fr } = await threeCountries();
  const keys = de.keys(2);
  const batchSignature = await de.sign(keys);

  await de.upload(keys, { headers: { batchSignature } });
  await fr.upload(fr.keys(3));
  await gateway.work();

  const { body } = await de.request('GET', `/audit/download/${dateOf(clock)}/${tagOf(clock, 1)}`);
  const thumbprint = (pem) =>
    new X509Certificate(pem).fingerprint256.replaceAll(':', '').toLowerCase();
  const isSigned = (pem, signature) =>
    verify('sha256', Buffer.from(pem), de.options.anchor, Buffer.from(signature, 'base64'));

  expect(body).toMatchObject([
    {
      country: 'DE',
      amount: 2,
      uploadedTime: clock.now().toISOString(),
      batchSignature,
      uploaderCertificate: de.tls.cert,
      uploaderThumbprint: thumbprint(de.tls.cert),
      signingCertificate: de.signing.cert,
      uploaderSigningThumbprint: thumbprint(de.signing.cert),
    },
    { country: 'FR', amount: 3 },
  ]);
  expect(isSigned(de.tls.cert, body[0].uploaderOperatorSignature)).toBe(true);
  expect(isSigned(de.signing.cert, body[0].signingCertificateOperatorSignature)).toBe(true);
});

test('simultaneous uploads of one country never interleave, so each can be verified', async () => {
  const { gateway, clock, de, fr, nl } = await threeCountries();

  await Promise.all([de, de, fr, de].map((country) => country.upload(country.keys(600))));
  await gateway.work();

  const batch = await nl.client().download({ since: dateOf(clock) });
  expect([batch.keys.length, batch.refused]).toEqual([2400, []]);
});

test('a key that was altered in the database is not served, and its country does not verify', async () => {
  const { gateway, clock, de, fr, nl } = await threeCountries();
  const french = fr.keys(1);
  await de.upload(de.keys(2));
  await fr.upload(french);
  await gateway.work();

  const db = await openDatabase(gateway.storage, 'gateway');
  const rows = await db.read.selectFrom('diagnosis_keys').selectAll().execute();
  const { sealed } = rows.find(({ position }) => position === 0);
  await db.write(({ tx }) =>
    tx.updateTable('diagnosis_keys').set({ sealed }).where('position', '=', 1).execute(),
  );

  const batch = await nl.client().download({ since: dateOf(clock) });
  expect(hexOf(batch.keys)).toEqual(hexOf(french));
  expect(batch.refused).toMatchObject([{ country: 'DE', count: 1 }]);
  expect(gateway.logs.join('')).toContain('stored keys were altered');
});

test('a newcomer gets the last 14 days, and then keys and batches go (G4, G6)', async () => {
  const { gateway, clock, de } = await threeCountries();
  const db = await openDatabase(gateway.storage, 'gateway');
  const count = async (table) => (await db.read.selectFrom(table).selectAll().execute()).length;

  await de.upload(de.keys(3));
  await gateway.work();
  clock.advance(days(14) - 1);
  await gateway.work();

  const newcomer = (await gateway.country('PL')).client();
  expect((await newcomer.download({ since: dateOf(clock, 14) })).keys).toHaveLength(3);

  clock.advance(1);
  expect((await gateway.work()).retention).toMatchObject({ expired: 3, batches: 0 });
  expect([await count('diagnosis_keys'), await count('uploads')]).toEqual([0, 0]);

  clock.advance(days(1));
  await gateway.work();
  expect(await count('batches')).toBe(0);
});

test('by a setting, keys go once every country has fetched them, and the chain holds (G6)', async () => {
  const settings = { 'gateway.deleteFetched': true };
  const { gateway, clock, de, fr, nl } = await threeCountries({ settings });
  const deleted = async (wait) => {
    clock.advance(wait);
    return (await gateway.work()).retention.fetched;
  };

  for (const amount of [2, 1]) {
    await de.upload(de.keys(amount));
    await gateway.work();
  }

  await fr.download(dateOf(clock));
  expect(await deleted(hours(2))).toBe(0);

  await nl.download(dateOf(clock));
  expect(await deleted(minutes(59)), 'time for the audit').toBe(0);
  expect(await deleted(minutes(1))).toBe(2);

  expect(await nl.client().download({ since: dateOf(clock) })).toEqual({
    tag: tagOf(clock, 1),
    nextTag: tagOf(clock, 2),
    keys: [],
    refused: [],
  });
});
