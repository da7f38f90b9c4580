import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { days, hours, minutes } from '#protocol/lib/time.ts';
import { send } from '../../support/http.ts';
import {
  hexOf,
  idsOf,
  K,
  macsOf,
  newReport,
  startWarnings,
  W,
  warningsOf,
} from '../../support/warnings.ts';

const many = (length, make) => Array.from({ length }, (_, index) => make(index));

test('a new installation has its indexes, with nothing in them', async () => {
  const { json, get, day, client } = await startWarnings();

  expect(await json('/version')).toEqual(['v1']);
  expect(await json(K)).toEqual(['DE', 'EUR']);
  expect(await json(`${K}/EUR/date`)).toEqual([]);
  expect(await json(`${K}/DE/date/${day()}/hour`)).toEqual([]);
  expect(await json(W)).toEqual(['DE']);
  expect(await json(`${W}/DE/hour`)).toEqual({ oldest: null, latest: null });
  expect((await get(`${K}/FR/date`)).status).toBe(404);
  expect(await client.fetchWarnings()).toEqual({ reports: [], cursor: undefined });
});

test('a finished hour and a finished day have a package, sorted, with levels encoded', async () => {
  const { newKey, submit, pass, json, keyPackage, day, get } = await startWarnings();
  const keys = many(8, (index) => newKey(2, { transmissionRiskLevel: index + 1 }));
  const first = day();

  await submit({ keys });
  await submit({ keys });
  await pass(minutes(39));
  expect((await get(`${K}/DE/date/${first}/hour/10`)).status).toBe(404);

  await pass(minutes(1));
  expect(await json(`${K}/DE/date/${first}/hour`)).toEqual([9, 10]);

  const hour = await keyPackage(`DE/date/${first}/hour/10`);
  expect(hour).toMatchObject({
    region: 'DE',
    start: new Date(`${first}T10:00Z`),
    end: new Date(`${first}T11:00Z`),
  });
  expect(hour.keys.map(({ keyData }) => hexOf(keyData))).toEqual(idsOf(keys.slice(2)));

  const levels = hour.keys.map((key) =>
    [key.transmissionRiskLevel, key.reportType, key.daysSinceOnsetOfSymptoms].join(''),
  );
  expect(levels.sort()).toEqual(['331', '432', '521', '622', '711', '812']);

  const later = [newKey(3)];
  await submit({ keys: later });
  await pass(hours(12));
  expect(await json(`${K}/DE/date`)).toEqual([]);

  await pass(hours(1));
  expect(await json(`${K}/EUR/date`)).toEqual([first]);
  expect(await json(`${K}/EUR/date/${first}/hour`)).toEqual(many(15, (step) => 9 + step));

  const whole = await keyPackage(`EUR/date/${first}`);
  expect(whole).toMatchObject({ region: 'EUR', start: new Date(first), end: new Date(day()) });
  expect(whole.keys.map(({ keyData }) => hexOf(keyData))).toEqual(
    idsOf([...keys.slice(2), ...later]),
  );
});

test('a key is published only when no phone would still accept its identifiers', async () => {
  const { newKey, submit, pass, keyPackage, day } = await startWarnings();
  const endingAt = (time) => newKey(0, { rollingPeriod: time * 6 });
  const [past, borderline, recent, running] = [7.5, 8, 10, 24].map(endingAt);
  const first = day();

  await submit({ keys: [past, borderline, recent, running] });
  await pass(hours(18));

  const found = {};
  for (const [date, hour] of [
    ...many(14, (step) => [first, 10 + step]),
    ...many(4, (step) => [day(), step]),
  ]) {
    const { keys } = await keyPackage(`DE/date/${date}/hour/${hour}`);
    if (keys.length > 0) found[hour] = idsOf(keys);
  }

  expect(found).toEqual({
    10: idsOf([past]),
    11: idsOf([borderline]),
    13: idsOf([recent]),
    3: idsOf([running]),
  });
});

test('keys wait, also over midnight, until there are 140', async () => {
  const { newKey, submit, pass, client, clock, keyPackage, day, service } = await startWarnings({
    'warnings.minimumKeys': undefined,
  });
  const keys = many(140, () => newKey());
  const published = async () => (await client.fetchKeys([], { now: clock.now() })).keys;

  for (const start of [0, 60, 120]) await submit({ keys: keys.slice(start, 139).slice(0, 60) });
  await pass(days(1));

  expect(await published()).toEqual([]);
  expect(await service.status()).toMatchObject({ waitingKeys: 139 });

  await submit({ keys: keys.slice(139) });
  await pass();

  expect(idsOf((await keyPackage(`DE/date/${day()}/hour/10`)).keys)).toEqual(idsOf(keys));
  expect(await published()).toHaveLength(140);
});

test('a key that has waited ten days is given up', async () => {
  const { newKey, submit, pass, keyPackage, day } = await startWarnings({
    'warnings.minimumKeys': 2,
  });
  await submit({ keys: [newKey()] });
  await pass(days(10));

  const fresh = [newKey(), newKey()];
  await submit({ keys: fresh });
  await pass();

  expect(idsOf((await keyPackage(`DE/date/${day()}/hour/10`)).keys)).toEqual(idsOf(fresh));
});

test('a phone that asks at any times gets each key once', async () => {
  const { newKey, submit, pass, client, clock } = await startWarnings();
  const [sent, received] = [[], []];
  let seen;

  for (const pause of [1, 3, 12, 1, 24, 5]) {
    sent.push(newKey(2));
    await submit({ keys: sent.slice(-1) });
    await pass(hours(pause));

    const answer = await client.fetchKeys(seen, { now: clock.now() });
    received.push(...answer.keys);
    seen = answer.seen;
  }

  expect(idsOf(received)).toEqual(idsOf(sent));
});

test('check-ins are published after their hour, and hours between have no content', async () => {
  const { submit, pass, client, json, get, hour } = await startWarnings({
    'warnings.minimumKeys': 140,
  });
  const [early, late, oldest] = [[newReport()], [newReport(), newReport()], hour()];

  await submit({ checkIns: early });
  await pass(minutes(1));
  expect(await client.fetchWarningIndex()).toBeUndefined();

  await pass(hours(2));
  const first = await client.fetchWarnings();
  expect(macsOf(first.reports)).toEqual(macsOf(early));

  await submit({ checkIns: late });
  await pass();

  expect(await json(`${W}/DE/hour`)).toEqual({ oldest, latest: oldest + 2 });
  expect(await get(`${W}/DE/hour/${oldest + 1}`)).toMatchObject({
    status: 200,
    headers: { 'content-length': '0', etag: expect.any(String) },
  });

  const second = await client.fetchWarnings(first.cursor);
  expect(macsOf(second.reports)).toEqual(macsOf(late));
  expect((await client.fetchWarnings(second.cursor)).reports).toEqual([]);
});

test('for training, a check-in is published at once and by itself', async () => {
  const { submit, pass, client, service } = await startWarnings({ demo: true });
  const reports = many(3, () => newReport());
  service.jobs.start();

  await submit({ checkIns: [reports[0]] });
  await expect.poll(async () => (await client.fetchWarnings()).reports.length).toBe(1);
  const { cursor } = await client.fetchWarnings();

  await submit({ checkIns: [reports[1]] });
  await expect.poll(async () => (await client.fetchWarnings(cursor)).reports.length).toBe(2);

  await submit({ checkIns: [reports[2]] });
  await pass();

  const final = await client.fetchWarnings(cursor);
  expect(macsOf(final.reports)).toEqual(macsOf(reports));
  expect((await client.fetchWarnings(final.cursor)).reports).toEqual([]);
});

test('a file has one ETag, which stays until its content changes', async () => {
  const { network, newKey, submit, pass, get, day } = await startWarnings();
  const index = `${K}/DE/date/${day()}/hour`;
  await submit({ keys: [newKey()] });
  await pass();

  const [zip, list] = [await get(`${index}/10`), await get(index)];
  expect(list.headers['content-type']).toBe('application/json');
  expect(zip.headers).toMatchObject({
    'content-type': 'application/zip',
    'cache-control': 'public,max-age=300',
    etag: expect.stringMatching(/^"[0-9a-f]{32}"$/),
    date: expect.any(String),
  });

  const head = await send(`${network.endpoints.public}${index}/10?x`, { method: 'HEAD' });
  expect([head.headers.etag, head.text]).toEqual([zip.headers.etag, '']);

  await pass();
  const again = warningsOf(await network.restart());
  await again.pass();

  const ifChanged = (path, { headers }) =>
    again.get(path, { 'if-none-match': `W/${headers.etag}` });
  expect(await ifChanged(`${index}/10`, zip)).toMatchObject({ status: 304, text: '' });
  expect(await ifChanged(index, list)).toMatchObject({ status: 200, body: [10, 11, 12] });
});

test('S6: keys, check-ins and their packages go after 14 days, hours after yesterday', async () => {
  const { newKey, submit, pass, get, json, rows, day, hour } = await startWarnings();
  const [first, firstHour] = [day(), hour()];
  const paths = [
    `${K}/DE/date/${first}/hour/10`,
    `${K}/DE/date/${first}`,
    `${W}/DE/hour/${hour()}`,
  ];

  const state = async () => ({
    files: await Promise.all(paths.map(async (path) => (await get(path)).status)),
    rows: [(await rows('exposure_keys')).length, (await rows('check_in_reports')).length],
  });

  await submit({ keys: [newKey()], checkIns: [newReport()], consentToFederation: true });
  await pass(days(1));
  expect(await state()).toEqual({ files: [200, 200, 200], rows: [1, 1] });

  await submit({ checkIns: [newReport()] });
  await pass(days(12));
  expect(await state()).toEqual({ files: [404, 200, 200], rows: [1, 2] });

  await pass(days(1));
  expect(await state()).toEqual({ files: [404, 404, 404], rows: [0, 1] });
  expect(await rows('outgoing_keys')).toEqual([]);
  expect((await get(`${W}/DE/hour/${firstHour + 1}`)).status).toBe(404);
  expect(await json(`${W}/DE/hour`)).toEqual({ oldest: firstHour + 24, latest: firstHour + 24 });
  expect(await json(`${K}/DE/date`)).toEqual(many(13, (step) => day(step - 13)));
});

test('a run that fails in its last step shows nothing, and the next one loses no key', async () => {
  const { network, newKey, submit, pass, json, get, db, day } = await startWarnings({
    'warnings.minimumKeys': 3,
  });
  const rename = async (from, to) =>
    (await db()).write(({ tx }) =>
      sql`alter table published_changes rename column ${sql.id(from)} to ${sql.id(to)}`.execute(tx),
    );

  const keys = many(3, () => newKey());
  await pass(0);
  await submit({ keys, checkIns: [newReport()] });

  await rename('count', 'away');
  await expect(pass()).rejects.toThrow(/warnings-publishing/);
  await rename('away', 'count');

  expect(await json(`${K}/DE/date/${day()}/hour`)).toEqual([9]);
  expect((await get(`${K}/DE/date/${day()}/hour/10`)).status).toBe(404);

  // As if the crash had come while the keys were being chosen.
  const [{ lookup }] = await (await db()).read.selectFrom('exposure_keys').selectAll().execute();
  await (await db()).write(({ tx }) =>
    tx
      .updateTable('exposure_keys')
      .set({ package_at: null })
      .where('lookup', '=', lookup)
      .execute(),
  );

  const again = warningsOf(await network.restart());
  await again.pass(0);

  expect(idsOf((await again.keyPackage(`DE/date/${day()}/hour/10`)).keys)).toEqual(idsOf(keys));
  expect((await again.client.fetchWarnings()).reports).toHaveLength(1);
});

test('what is stored after its hour was published goes into the next', async () => {
  const { newKey, submit, pass, clock, keyPackage, client, day, hour } = await startWarnings();
  const [keys, checkIns] = [[newKey()], [newReport()]];
  await pass();

  // As on a replica whose clock is behind.
  clock.advance(-hours(1));
  await submit({ keys, checkIns });
  await pass(hours(2));

  expect((await keyPackage(`DE/date/${day()}/hour/10`)).keys).toEqual([]);
  expect(idsOf((await keyPackage(`DE/date/${day()}/hour/11`)).keys)).toEqual(idsOf(keys));
  expect(macsOf(await client.fetchWarningPackage(hour() - 1))).toEqual(macsOf(checkIns));
});

test('an hour of several thousand keys is published whole', async () => {
  const { newKey, pass, keyPackage, service, day } = await startWarnings();
  const abroad = { reportType: 1, origin: 'FR', visitedCountries: ['DE'] };
  const keys = many(5000, () => newKey(1, abroad));

  await service.federation.storeForeign(keys);
  await pass();

  const found = await keyPackage(`DE/date/${day()}/hour/10`);
  expect(found.keys.map(({ keyData }) => hexOf(keyData))).toEqual(idsOf(keys));
});
