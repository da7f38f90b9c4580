import { expect, test } from 'vitest';
import { hours } from '#protocol/lib/time.ts';
import { startCountry, startMeddler } from '../../support/countries.ts';
import { dateOf, hexOf, startGateway } from '../../support/federation.ts';

async function setUp(settings) {
  const gateway = await startGateway();
  const admitted = await gateway.country('DE');
  const meddler = await startMeddler(gateway, admitted);
  const de = await startCountry(gateway, 'DE', { admitted, url: meddler.url, settings });
  const fr = (await gateway.country('FR')).client();

  async function arrived() {
    await gateway.work();
    return (await fr.download({ since: dateOf(gateway.clock) }))?.keys ?? [];
  }

  return { gateway, meddler, de, keys: admitted.keys, arrived };
}

test('keys leave once enough wait, in the order of their bytes, with their own values, and once', async () => {
  const { de, keys, arrived } = await setUp({ 'federation.minimumKeys': 12 });
  const values = { transmissionRiskLevel: 2, daysSinceOnsetOfSymptoms: 3998 };
  const [first, second] = [keys(11, values), keys(1, values)];

  await de.submit(first);
  expect((await de.exchange()).upload).toEqual({ sent: 0, duplicates: 0 });

  await de.submit(second);
  expect((await de.exchange()).upload).toEqual({ sent: 12, duplicates: 0 });
  expect((await de.federation.status()).waitingKeys).toBe(0);

  const sorted = [...first, ...second].sort((a, b) => Buffer.compare(a.keyData, b.keyData));
  expect((await arrived()).map((key) => ({ ...key, keyData: hexOf([key]) }))).toEqual(
    sorted.map((key) => ({ ...key, keyData: hexOf([key]) })),
  );
});

test('a key does not leave before its embargo ends', async () => {
  const { gateway, de, keys } = await setUp();
  const [key] = keys(1);
  await de.submit([{ ...key, rollingStartIntervalNumber: key.rollingStartIntervalNumber + 288 }]);

  gateway.clock.advance(hours(19));
  expect((await de.exchange()).upload.sent, 'an hour after it expired').toBe(0);

  gateway.clock.advance(hours(3));
  expect((await de.exchange()).upload.sent).toBe(1);
});

test('after a lost answer, the 207 sorts the keys out, and none is lost or doubled', async () => {
  const { meddler, de, keys, arrived } = await setUp();
  const [first, second] = [keys(3), keys(2)];

  await de.submit(first);
  meddler.alter = (path, answer) => (path.endsWith('/upload') ? null : answer);
  expect((await de.exchange()).upload).toContain('No answer');
  expect((await de.federation.status()).tasks).toContainEqual(
    expect.objectContaining({ name: 'upload', failure: expect.stringContaining('No answer') }),
  );

  await de.submit(second);
  meddler.alter = (_path, answer) => answer;

  expect((await de.exchange()).upload).toEqual({ sent: 2, duplicates: 3 });
  expect(hexOf(await arrived()).sort()).toEqual(hexOf([...first, ...second]).sort());
  expect((await de.federation.status()).tasks.filter(({ failure }) => failure)).toEqual([]);
});

test('keys that the gateway could not write stay waiting', async () => {
  const { meddler, de, keys } = await setUp();
  const bytes = JSON.stringify({ 201: [0], 409: [], 500: [1] });
  meddler.alter = (path, real) =>
    path.endsWith('/upload') ? { ...real, status: 207, bytes } : real;

  await de.submit(keys(2));

  expect((await de.exchange()).upload).toBe('The gateway could not store the keys.');
  expect((await de.federation.status()).waitingKeys).toBe(2);
});

test('files that cannot work stop the start, and the cause is named', async () => {
  const gateway = await startGateway();
  const [admitted, other] = [await gateway.country('DE'), await gateway.country('FR')];
  const start = (options) => startCountry(gateway, 'DE', { admitted, ...options });

  const faults = [
    [{ admitted: other }, /cert.pem is for FR, but warnings.country is DE/],
    [{ files: { 'signing-key.pem': other.signing.key } }, /signing key does not belong/],
    [{ files: { 'key.pem': other.tls.key } }, /client key does not belong/],
    [{ files: { 'anchor.pem': '' } }, /anchor.pem: it holds no certificate/],
    [{ settings: { 'federation.credentials': undefined } }, /credentials is needed/],
  ];

  for (const [options, message] of faults) await expect(start(options)).rejects.toThrow(message);
});
