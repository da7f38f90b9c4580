import { expect, test } from 'vitest';
import { decodeKeyBatch, encodeKeyBatch } from '#protocol/index.ts';
import { days, hours, minutes } from '#protocol/lib/time.ts';
import { startCountry, startMeddler, withFederation } from '../../support/countries.ts';
import { dateOf, hexOf, startGateway, tagOf } from '../../support/federation.ts';
import { send } from '../../support/http.ts';
import { freePort } from '../../support/ports.ts';

async function setUp({ gatewaySettings, ...options } = {}) {
  const gateway = await startGateway({ settings: gatewaySettings });
  const [de, nl] = [await gateway.country('DE'), await gateway.country('NL')];
  const admitted = await gateway.country('FR');
  const meddler = await startMeddler(gateway, admitted);
  const fr = await startCountry(gateway, 'FR', { admitted, url: meddler.url, ...options });

  /** One download batch, with an upload for each list. */
  async function batchOf(...uploads) {
    for (const keys of uploads) await (keys[0].origin === 'DE' ? de : nl).upload(keys);
    await gateway.work();

    return uploads.flat();
  }

  async function published(country = fr) {
    gateway.clock.advance(hours(1));
    return hexOf(await country.published()).sort();
  }

  return { gateway, clock: gateway.clock, meddler, de, nl, fr, batchOf, published };
}

const sorted = (keys) => hexOf(keys).sort();

const onDownload = (change) => (path, answer) =>
  path.startsWith('/diagnosiskeys/download') && answer.status === 200
    ? { ...answer, ...change(answer) }
    : answer;

const withKeys = (change) =>
  onDownload(({ bytes }) => ({ bytes: encodeKeyBatch(change(decodeKeyBatch(bytes))) }));

test('foreign keys are filtered, normalised and published, and not sent on (S10)', async () => {
  const { clock, de, fr, batchOf } = await setUp();
  const [{ rollingStartIntervalNumber: midnight }] = de.keys(1);

  const wanted = [
    ...de.keys(1, { transmissionRiskLevel: 2147483647 }),
    ...de.keys(1, { transmissionRiskLevel: 1, reportType: 2, visitedCountries: [] }),
  ];
  const unwanted = [
    ...[0, 3, 4, 5].flatMap((reportType) => de.keys(1, { reportType })),
    ...de.keys(1, { rollingStartIntervalNumber: midnight + 1 }),
    ...de.keys(1, { daysSinceOnsetOfSymptoms: 4001 }),
    ...de.keys(1, { visitedCountries: ['FR', 'France'] }),
    ...de.keys(1, { daysSinceOnsetOfSymptoms: 100 }),
  ];
  await batchOf(wanted, unwanted);

  expect((await fr.exchange()).download).toMatchObject({ batches: 1, skipped: 8, refused: 0 });
  clock.advance(hours(1));

  const keys = await fr.published();
  expect(sorted(keys)).toEqual(sorted(wanted));
  expect(keys.map((key) => key.transmissionRiskLevel)).toEqual([8, 8]);
  expect((await fr.exchange()).upload.sent).toBe(0);
});

test('a country can be ignored, and its keys fetched after all (G8)', async () => {
  const settings = { 'federation.ignoredCountries': 'nl, BE' };
  const { de, nl, fr, batchOf, published } = await setUp({ settings });
  const [german, dutch] = [de.keys(1), nl.keys(2)];
  await batchOf(german, dutch);

  expect((await fr.exchange()).download).toMatchObject({ stored: 1, ignored: 2 });
  expect(await published()).toEqual(sorted(german));

  const trusting = withFederation(await fr.restart({ 'federation.ignoredCountries': undefined }));
  await trusting.federation.refetch();

  expect((await trusting.exchange()).download).toMatchObject({ stored: 2, repeated: 1 });
  expect(await published(trusting)).toEqual(sorted([...german, ...dutch]));
});

test('the chain is walked from where it was left, across midnight, and nothing twice', async () => {
  const { clock, de, fr, batchOf, published } = await setUp();
  expect((await fr.exchange()).download.batches).toBe(0);

  const first = await batchOf(de.keys(1));
  await fr.exchange();

  const second = await batchOf(de.keys(2));
  clock.advance(days(2));
  const third = await batchOf(de.keys(3));

  expect((await fr.exchange()).download).toMatchObject({ batches: 2, stored: 5, repeated: 0 });
  expect((await fr.exchange()).download.batches).toBe(0);
  expect(await published()).toEqual(sorted([...first, ...second, ...third]));
  expect((await fr.federation.status()).lastBatch).toBe(tagOf(clock, 1));
});

test('when its last batch is gone, a country goes on with the earliest that is kept', async () => {
  const { clock, de, fr, batchOf } = await setUp({ gatewaySettings: { 'gateway.keyDays': 2 } });
  await batchOf(de.keys(1));
  await fr.exchange();

  for (let day = 1; day <= 3; day++) {
    clock.advance(days(1) - minutes(1));
    await batchOf(de.keys(day));
  }

  expect((await fr.exchange()).download).toMatchObject({ batches: 3, stored: 6 });
});

test('a walk that breaks off goes on at the same batch', async () => {
  const { clock, meddler, de, fr, batchOf } = await setUp();
  for (const count of [1, 2, 4]) await batchOf(de.keys(count));

  meddler.alter = (path, answer) => (path.endsWith(tagOf(clock, 2)) ? null : answer);
  expect((await fr.exchange()).download).toContain('No answer');

  meddler.alter = (_path, answer) => answer;
  expect((await fr.exchange()).download).toMatchObject({ batches: 2, stored: 6, repeated: 0 });
});

test('a tampered upload is refused and reported, the others are taken, and it is tried again (G5)', async () => {
  const { clock, meddler, de, nl, fr, batchOf, published } = await setUp();
  const [tampered, german, dutch] = [de.keys(2), de.keys(1), nl.keys(1)];
  await batchOf(tampered, dutch, german);
  const later = await batchOf(nl.keys(1));

  meddler.alter = withKeys((keys) =>
    keys.length > 1 ? keys.with(1, { ...keys[1], daysSinceOnsetOfSymptoms: 1 }) : keys,
  );

  expect((await fr.exchange()).download).toMatchObject({ batches: 2, stored: 3, refused: 2 });
  expect((await fr.exchange()).download.batches, 'not again at once').toBe(0);
  expect(await published()).toEqual(sorted([...german, ...dutch, ...later]));
  expect(fr.logs.join('')).toMatch(/"error".*keys in a downloaded batch were refused/);
  expect((await fr.federation.status()).refusedBatches).toMatchObject([
    { tag: tagOf(clock, 1), reason: 'DE: The batch signature does not match the keys.' },
  ]);

  meddler.alter = (_path, answer) => answer;
  expect((await fr.exchange()).download).toMatchObject({ stored: 2, repeated: 2, refused: 0 });
  expect((await fr.federation.status()).refusedBatches).toEqual([]);
});

test('a gateway cannot add, drop or re-sign keys unnoticed (G5)', async () => {
  const { gateway, clock, meddler, de, nl, fr, batchOf } = await setUp();
  const keys = await batchOf(de.keys(2));
  const client = fr.admitted.client({ url: meddler.url });

  const elsewhere = await (await startGateway()).country('DE');
  const [, foreignEntry] = elsewhere.entries;
  const batchSignature = await elsewhere.sign(keys);

  const withEntry = (change) => (path, answer) =>
    path.includes('/audit/')
      ? { ...answer, bytes: JSON.stringify([{ ...answer.body[0], ...change }]) }
      : answer;
  const vouching = ({ certificate, certificateSignature }) => ({
    signingCertificate: certificate,
    signingCertificateOperatorSignature: certificateSignature,
  });

  const meddlings = [
    [withKeys((real) => [...real, ...de.keys(1)]), 'lists 2 keys, and the download holds 3'],
    [withKeys(() => []), 'lists 2 keys, and the download holds 0'],
    [withKeys(() => fr.admitted.keys(1)), 'lists 0 keys'],
    [onDownload(() => ({ bytes: Buffer.from([10, 99]) })), 'no key batch'],
    [(path, real) => (path.includes('/audit/') ? { ...real, status: 404 } : real), 'lists 0 keys'],
    [withEntry({ batchSignature }), 'another certificate'],
    [withEntry({ batchSignature, ...vouching(foreignEntry) }), 'anchor did not sign'],
    [withEntry({ batchSignature: await nl.sign(keys), ...vouching(nl.entries[1]) }), 'uploader'],
  ];

  for (const [alter, reason] of meddlings) {
    meddler.alter = alter;
    const batch = await client.download({ since: dateOf(gateway.clock) });

    expect([batch.keys, batch.refused[0].reason]).toEqual([[], expect.stringContaining(reason)]);
  }

  meddler.alter = onDownload(({ headers }) => ({
    headers: { ...headers, nextbatchtag: tagOf(clock, 1) },
  }));
  expect((await fr.exchange()).download).toContain('is not a later one');
});

test('a callback brings its batch at once, a missed one loses nothing, and only the gateway calls', async () => {
  const callbackUrl = `https://127.0.0.1:${await freePort()}`;
  const { gateway, clock, de, fr, batchOf } = await setUp({
    gatewaySettings: { 'gateway.callbackRanges': '127.0.0.1' },
    settings: { 'federation.callbackUrl': callbackUrl },
  });
  const lastBatch = async () => (await fr.federation.status()).lastBatch;

  await batchOf(de.keys(1));
  expect((await fr.exchange()).subscription).toEqual({ changed: 1 });
  expect((await fr.exchange()).subscription).toEqual({ changed: 0 });

  await fr.admitted.client().unsubscribe('befund');
  const missed = await batchOf(de.keys(1));
  await fr.admitted.client().subscribe('befund', `${callbackUrl}/version/v1/callback`);

  // The clock stands still, so nothing but a callback can make the download due.
  fr.federation.jobs.start();
  const announced = await batchOf(de.keys(1));
  await expect.poll(lastBatch).toBe(tagOf(clock, 3));

  const { authority } = gateway.installation;
  const namesake = await fr.installation.authority.issueClient('Befund gateway');
  const real = await authority.issueClient('Befund gateway');
  const call = async (identity, query) => {
    const tls = { ...identity, rejectUnauthorized: false };

    return (await send(`${callbackUrl}/version/v1/callback?${query}`, { method: 'GET', tls }))
      .status;
  };

  const query = `batchTag=${tagOf(clock, 3)}&date=${dateOf(clock)}`;
  expect([await call({}, query), await call(de.tls, query), await call(namesake, query)]).toEqual([
    403, 403, 403,
  ]);
  expect([await call(real, query), await call(real, 'batchTag=x&date=today')]).toEqual([200, 400]);

  await fr.federation.jobs.stop();
  clock.advance(hours(1));
  expect(hexOf(await fr.published())).toEqual(
    expect.arrayContaining(hexOf([...missed, ...announced])),
  );
});
