import { randomBytes, randomUUID } from 'node:crypto';
import fc from 'fast-check';
import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { days } from '#protocol/lib/time.ts';
import { foundIn, storedBytes } from '../../support/storage.ts';
import { hexOf, idsOf, macsOf, newReport, startWarnings } from '../../support/warnings.ts';

const ON_BEHALF = { path: '/version/v1/submission-on-behalf' };
const many = (length, make) => Array.from({ length }, (_, index) => make(index));

test('the 15 keys that an app sends are published, with its check-ins', async () => {
  const { newKey, newTan, post, pass, client, clock } = await startWarnings();
  const keys = many(15, (age) => newKey(age));
  const reports = many(3, () => newReport());

  const answer = await post({ keys, checkInProtectedReports: reports }, await newTan());
  expect(answer).toMatchObject({
    status: 200,
    text: '',
    headers: { 'cwa-saved-checkins': '3', 'cwa-filtered-checkins': '0' },
  });

  await pass(days(1));
  expect(idsOf((await client.fetchKeys([], { now: clock.now() })).keys)).toEqual(idsOf(keys));
  expect(macsOf((await client.fetchWarnings()).reports)).toEqual(macsOf(reports));
});

test('a payload that breaks a rule is refused with its cause, and spends no TAN', async () => {
  const { newKey, newTan, post, rows } = await startWarnings();
  const tan = await newTan();
  const keys = [newKey()];
  const key = (fields) => ({ keys: [newKey(), newKey(2, fields)] });
  const report = (fields) => ({ keys, checkInProtectedReports: [{ ...newReport(), ...fields }] });

  for (const [payload, cause] of [
    [{}, 'needs a key or a check-in'],
    [Buffer.from('ffffffff', 'hex'), 'not a SubmissionPayload'],
    [{ keys: many(61, () => newKey()) }, 'at most 60 keys'],
    [{ checkInProtectedReports: many(121, () => newReport()) }, 'at most 120 check-ins'],
    [key({ keyData: randomBytes(15) }), 'keys.1: key_data'],
    [key({ rollingStartIntervalNumber: 2_700_001 }), 'multiple of 144'],
    [key({ rollingPeriod: 0 }), 'rolling_period'],
    [key({ rollingPeriod: 145 }), 'rolling_period'],
    [key({ transmissionRiskLevel: 0 }), 'transmission_risk_level must'],
    [key({ transmissionRiskLevel: 9, daysSinceOnsetOfSymptoms: undefined }), 'level must be'],
    [key({ daysSinceOnsetOfSymptoms: -16 }), 'days_since_onset_of_symptoms must'],
    [key({ daysSinceOnsetOfSymptoms: 4001 }), 'days_since_onset_of_symptoms must'],
    [key({ transmissionRiskLevel: undefined, daysSinceOnsetOfSymptoms: undefined }), 'needs'],
    [{ keys, origin: 'FR' }, 'origin'],
    [{ keys, visitedCountries: ['FR', 'US'] }, 'visitedCountries'],
    [report({ locationIdHash: randomBytes(31) }), 'locationIdHash must be 32'],
    [report({ iv: randomBytes(17) }), 'iv must be 16'],
    [report({ encryptedCheckInRecord: randomBytes(32) }), 'encryptedCheckInRecord must be 16'],
    [report({ mac: new Uint8Array() }), 'mac must be 32'],
    [{ keys, submissionType: 2 }, 'submission-on-behalf'],
    [{ keys, submissionType: 10 }, 'submissionType is unknown'],
    ...many(7, (step) => [{ keys, submissionType: 3 + step }, 'no self-reports']),
  ]) {
    const { status, headers } = await post(payload, tan);

    expect([status, headers['befund-error-message']]).toEqual([
      400,
      expect.stringContaining(cause),
    ]);
  }

  expect(await rows('exposure_keys')).toEqual([]);

  const most = {
    keys: many(60, () => newKey()),
    checkInProtectedReports: many(120, () => newReport()),
  };
  expect((await post({ ...most, origin: 'DE', visitedCountries: ['FR'] }, tan)).status).toBe(200);
});

test('wrong headers and oversized bodies are refused', async () => {
  const { newKey, newTan, post } = await startWarnings();
  const [tan, payload] = [await newTan(), { keys: [newKey()] }];

  for (const [headers, status, code] of [
    [{ 'cwa-fake': undefined }, 400, 'invalid-request'],
    [{ 'cwa-fake': 'yes' }, 400, 'invalid-request'],
    [{ 'cwa-authorization': undefined }, 400, 'no-tan'],
    [{ 'cwa-otp': randomUUID() }, 400, 'self-report'],
    [{ 'cwa-otp': randomUUID(), 'cwa-authorization': undefined }, 400, 'self-report'],
    [{ 'cwa-authorization': 'not a TAN' }, 403, 'unknown-tan'],
    [{ 'cwa-authorization': randomUUID() }, 403, 'unknown-tan'],
    [{ 'content-type': 'application/json' }, 415, 'media-type'],
  ]) {
    const answer = await post(payload, tan, { headers });

    expect([answer.status, answer.headers['befund-error'], answer.text]).toEqual([
      status,
      code,
      '',
    ]);
  }

  for (const chunked of [false, true]) {
    const answer = await post({ ...payload, requestPadding: randomBytes(102_400) }, tan, {
      chunked,
    });

    expect(answer).toMatchObject({ status: 400, text: 'The body is larger than 102400 bytes.' });
  }

  expect((await post(payload, tan)).status).toBe(200);
});

test('no bytes make the server fail', async () => {
  const { post } = await startWarnings();
  const field = fc
    .tuple(fc.integer({ min: 8, max: 70 }), fc.uint8Array({ maxLength: 24 }))
    .map(([tag, bytes]) => [tag, bytes.length, ...bytes]);

  await fc.assert(
    fc.asyncProperty(fc.array(field, { maxLength: 4 }), async (fields) => {
      expect([400, 403]).toContain((await post(Uint8Array.from(fields.flat()), 'x')).status);
    }),
    { seed: 5, numRuns: 150 },
  );
});

test('keys from the future or from more than 14 days ago are dropped in silence', async () => {
  const { newKey, newTan, post, rows } = await startWarnings();

  expect((await post({ keys: [newKey(-1), newKey(15)] }, await newTan())).status).toBe(200);
  expect(await rows('exposure_keys')).toEqual([]);
});

test('a missing risk level or onset follows from the other', async () => {
  const { newKey, submit, service } = await startWarnings();
  const keys = [
    newKey(1, { transmissionRiskLevel: undefined, daysSinceOnsetOfSymptoms: 0 }),
    newKey(2, { transmissionRiskLevel: 5, daysSinceOnsetOfSymptoms: undefined }),
  ];
  await submit({ keys, consentToFederation: true });

  const stored = await service.federation.outgoing(10);
  expect(
    stored.map((key) => [key.transmissionRiskLevel, key.daysSinceOnsetOfSymptoms]).sort(),
  ).toEqual([
    [5, 4000],
    [8, 0],
  ]);
});

test('S7: a TAN is spent once, also by many requests at the same time', async () => {
  const { network, newKey, newTan, post, rows } = await startWarnings();
  const internal = await network.internal();
  const tan = await newTan('antigen');

  const answers = await Promise.all(many(20, () => post({ keys: [newKey()] }, tan)));

  expect(answers.map(({ status }) => status).sort()).toEqual([200, ...many(19, () => 403)]);
  expect(await rows('exposure_keys')).toHaveLength(1);
  expect((await internal('/version/v1/tan/verify', { tan })).status).toBe(404);
});

test('S7: a submission and another service never both get a TAN', async () => {
  const { network, newKey, newTan, post } = await startWarnings();
  const internal = await network.internal();
  const verify = (tan) => internal('/version/v1/tan/verify', { tan });
  const submit = (tan) => post({ keys: [newKey()] }, tan);

  const redeemed = await newTan();
  expect([(await verify(redeemed)).status, (await submit(redeemed)).status]).toEqual([200, 403]);

  for (const tan of await Promise.all(many(5, () => newTan()))) {
    const answers = await Promise.all([verify(tan), submit(tan)]);

    expect(answers.filter(({ status }) => status === 200)).toHaveLength(1);
  }
});

test('S7: a spent TAN stays spent for as long as it exists, and an old one is refused', async () => {
  const { network, newKey, newTan, post, pass, rows } = await startWarnings({
    'warnings.deleteAfterDays': 3,
  });
  const [spent, unused] = [await newTan(), await newTan()];
  await post({ keys: [newKey()] }, spent);

  await pass(days(13));
  expect((await post({ keys: [newKey()] }, spent)).headers['befund-error']).toBe('spent-tan');

  network.clock.advance(days(2));
  expect((await post({ keys: [newKey()] }, unused)).headers['befund-error']).toBe('unknown-tan');

  await pass(days(9));
  expect(await rows('spent_tans')).toEqual([]);
});

test('when storing fails, nothing is kept and the warning can be sent again', async () => {
  const { newKey, positive, client, rows, db } = await startWarnings();
  const rename = async (from, to) =>
    (await db()).write(({ tx }) =>
      sql`alter table ${sql.id(from)} rename to ${sql.id(to)}`.execute(tx),
    );

  const registration = await positive('antigen');
  const report = { keys: [newKey()], checkIns: [newReport()] };
  const kept = { onTan: (tan) => Object.assign(kept, { tan }) };

  await rename('check_in_reports', 'away');
  await expect(client.warn(registration, report, kept)).rejects.toMatchObject({ status: 500 });
  expect([await rows('exposure_keys'), await rows('spent_tans')]).toEqual([[], []]);

  await rename('away', 'check_in_reports');
  await client.warn(registration, report, kept);

  // As after an answer that got lost.
  await client.warn(registration, { keys: [newKey()] }, kept);

  expect(await rows('exposure_keys')).toHaveLength(1);
  expect(await rows('check_in_reports')).toHaveLength(1);
});

test('a phone that cannot store its TAN still warns', async () => {
  const { newKey, positive, client, rows } = await startWarnings();
  const onTan = () => Promise.reject(new Error('The disk is full.'));

  await client.warn(await positive(), { keys: [newKey()] }, { onTan });

  expect(await rows('exposure_keys')).toHaveLength(1);
});

test('the client refuses a warning that is too large before it asks for the TAN', async () => {
  const { network, positive, client } = await startWarnings();
  const registration = await positive();

  for (const checkIns of [[], many(121, () => newReport())]) {
    const warning = client.warn(registration, { checkIns });

    await expect(warning).rejects.toMatchObject({ code: 'invalid-argument' });
  }

  expect(await network.app.requestTan(registration)).toHaveLength(36);
});

test("a host warns for one event with an event's TAN, which serves nothing else", async () => {
  const { newKey, newTan, post, pass, client } = await startWarnings();
  const [eventTan, testTan] = [await newTan('EVENT'), await newTan('TEST')];

  const place = randomBytes(32);
  const reports = [newReport(place), newReport(place)];
  const warning = { submissionType: 2, checkInProtectedReports: reports };

  for (const change of [
    { submissionType: 0 },
    { keys: [newKey()] },
    { visitedCountries: ['DE'] },
    { consentToFederation: true },
    { checkInProtectedReports: [] },
    { checkInProtectedReports: [newReport(place), newReport()] },
  ]) {
    expect((await post({ ...warning, ...change }, eventTan, ON_BEHALF)).status).toBe(400);
  }

  const fake = { ...ON_BEHALF, headers: { 'cwa-fake': '1' } };
  expect((await post(warning, eventTan, fake)).status).toBe(400);
  expect((await post(warning, testTan, ON_BEHALF)).status).toBe(403);
  expect((await post({ keys: [newKey()] }, eventTan)).status).toBe(403);

  await client.submitOnBehalf(eventTan, reports);
  expect((await post(warning, eventTan, ON_BEHALF)).status).toBe(403);
  expect((await post({ keys: [newKey()] }, testTan)).status).toBe(200);

  await pass();
  expect(macsOf((await client.fetchWarnings()).reports)).toEqual(macsOf(reports));
});

test('a fake request is answered whatever it holds, and stores nothing', async () => {
  const { newKey, newTan, post, rows } = await startWarnings();
  const tan = await newTan();

  for (const [payload, fake] of [
    [{ keys: [newKey()] }, '1'],
    [Buffer.from('ff', 'hex'), '-7'],
    [new Uint8Array(), '2'],
  ]) {
    const answer = await post(payload, tan, { headers: { 'cwa-fake': fake } });

    expect(answer).toMatchObject({ status: 200, headers: { 'cwa-saved-checkins': '0' } });
  }

  expect([await rows('exposure_keys'), await rows('spent_tans')]).toEqual([[], []]);
});

test('a multiplier adds keys that differ only in their data', async () => {
  const { newKey, submit, pass, keyPackage, day } = await startWarnings({
    'warnings.keyMultiplier': 4,
  });
  const key = newKey();
  await submit({ keys: [key] });
  await pass();

  const { keys } = await keyPackage(`DE/date/${day()}/hour/10`);
  expect(new Set(idsOf(keys)).size).toBe(4);
  expect(idsOf(keys)).toContain(hexOf(key.keyData));
  expect(new Set(keys.map(({ keyData: _, ...rest }) => JSON.stringify(rest))).size).toBe(1);
});

test('S3, S9: the database shows no key, no time but the hour, and no order of arrival', async () => {
  const { network, newKey, newTan, client, pass, rows, db } = await startWarnings();
  const [keys, checkIns, tans] = [many(40, () => newKey()), many(40, () => newReport()), []];

  for (const start of [0, 20]) {
    tans.push(await newTan());
    await client.submit(tans.at(-1), {
      kind: 'lab-pcr',
      keys: keys.slice(start, start + 20),
      checkIns: checkIns.slice(start, start + 20),
      consentToFederation: true,
    });
    network.clock.advance(61_001);
  }
  await pass();

  for (const table of ['exposure_keys', 'check_in_reports', 'outgoing_keys']) {
    const clear = (await rows(table)).map(({ lookup: _, sealed, ...rest }) => [
      sealed.length,
      rest,
    ]);

    expect(new Set(clear.map((row) => JSON.stringify(row))).size, table).toBe(1);
    expect(clear[0][1].due_at % 3_600_000).toBe(0);
    await expect(
      sql`select rowid from ${sql.id(table)}`.execute((await db()).read),
    ).rejects.toThrow();
  }

  const secrets = [...idsOf(keys), ...macsOf(checkIns), ...tans];
  expect(foundIn(await storedBytes(network.storage, 'warnings'), secrets)).toEqual([]);
  expect(foundIn(Buffer.from(network.logs.join('')), secrets)).toEqual([]);

  const first = new Set(macsOf(checkIns.slice(0, 20)));
  const order = (await client.fetchWarnings()).reports.map(({ mac }) => first.has(hexOf(mac)));
  expect(order.filter((own, index) => own !== order[index + 1]).length).toBeGreaterThan(4);
});
