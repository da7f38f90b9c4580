import { expect, test } from 'vitest';
import { days } from '#protocol/lib/time.ts';
import { testClock } from '../../support/clock.ts';
import { startNetwork } from '../../support/network.ts';
import {
  addColleague,
  atWork,
  foundCentre,
  portalClient,
  signInAgain,
} from '../../support/portal.ts';
import { addSite, correct, loggedActions, rowsIn, runTests } from '../../support/reports.ts';

const MAY = { from: '2026-05-01', until: '2026-05-31' };

async function startOn(start, settings) {
  const network = await startNetwork({ clock: testClock({ start: new Date(start) }), settings });

  return { network, staff: await foundCentre(network) };
}

const countsOf = (staff, query = MAY) => staff.call('GET /api/counts', { query });
const exportOf = (staff, query = MAY) => staff.call('GET /api/counts/export', { query });
const sum = (rows, column) => rows.reduce((total, row) => total + Number(row[column]), 0);

test('one billing user sees each site and the total, for any days; a month is one file (lesson 12)', async () => {
  let { network, staff } = await startOn('2026-05-03T08:00:00Z');
  const siteIds = [staff.siteId, await addSite(staff, 'Markt'), await addSite(staff, 'Zoo')];

  for (const [index, count] of [120, 80, 40].entries()) {
    await runTests(staff, count, { siteId: siteIds[index] });

    network.clock.advance(days(7));
    staff = await signInAgain(network, staff);
  }

  const billing = await addColleague(network, staff, ['billing'], { siteIds });
  const { total, sites } = await countsOf(billing, { from: '2026-05-03', until: '2026-05-17' });

  expect(sites.map(({ name, tests }) => `${name} ${tests}`)).toEqual([
    'Hafen 120',
    'Markt 80',
    'Zoo 40',
  ]);
  expect(total.tests).toBe(240);
  expect((await countsOf(billing, { from: '2026-05-04', until: '2026-05-16' })).total.tests).toBe(
    80,
  );
  expect((await countsOf(billing, { ...MAY, siteId: siteIds[2] })).total.tests).toBe(40);

  const month = rowsIn(await exportOf(billing));
  expect(month.map((row) => [row.Von, row.Standort, row.Tests])).toEqual([
    ['2026-05-01', 'Hafen', '120'],
    ['2026-05-01', 'Markt', '80'],
    ['2026-05-01', 'Zoo', '40'],
  ]);

  const daily = rowsIn(await exportOf(billing, { ...MAY, per: 'day', language: 'en' }));
  expect(daily.map((row) => row.From)).toEqual(['2026-05-03', '2026-05-10', '2026-05-17']);
});

test('of 70 free and 30 self-paid tests, 70 are billed (lesson 13)', async () => {
  const { staff } = await startOn('2026-05-03T08:00:00Z');
  await runTests(staff, 60, { reason: 'citizen' });
  await runTests(staff, 10, { reason: 'contact', outcome: 'positive' });
  await runTests(staff, 30, { reason: 'self-paid' });

  const { total, reasons } = await countsOf(staff);
  expect(total).toMatchObject({ public: 70, self: 30, tests: 100, positive: 10 });
  expect(reasons.map(({ id, tests }) => `${id} ${tests}`)).toEqual([
    'citizen 60',
    'contact 10',
    'self-paid 30',
  ]);

  const file = await exportOf(staff);
  const billed = rowsIn(file).filter((row) => row.Kostenträger === 'öffentlich');
  expect([sum(billed, 'Tests'), sum(rowsIn(file), 'Tests')]).toEqual([70, 100]);
  expect(file.toString()).not.toMatch(/Erika|Mustermann|1990/);
});

test("a test counts once, by its standing result and its sample's local day, even when erased", async () => {
  const { staff } = await startOn('2026-05-31T22:30:00Z');
  const sampledAt = '2026-05-31T21:50:00Z';
  const [corrected, withdrawn, erased] = await runTests(staff, 3, { sampledAt });
  await runTests(staff, 1, { outcome: 'invalid' });
  await staff.register({ sampledAt });

  await correct(staff, corrected, 'positive');
  await correct(staff, withdrawn, 'withdrawn');
  await staff.call('POST /api/people/erase', { body: { testIds: [erased.id], bookingIds: [] } });

  expect((await countsOf(staff, { ...MAY, until: '2026-06-01' })).days).toMatchObject([
    { day: '2026-05-31', tests: 2, negative: 1, positive: 1, invalid: 0 },
    { day: '2026-06-01', tests: 1, invalid: 1 },
  ]);
});

test("counts keep to the reader's sites, names stay text, and reading is logged (C1, C2)", async () => {
  const { network, staff } = await startOn('2026-05-03T08:00:00Z');
  const siteId = await addSite(staff, '=1+1');
  await runTests(staff, 2);
  await runTests(staff, 1, { siteId });

  const billing = await addColleague(network, staff, ['billing'], { siteIds: [siteId] });
  const foreign = await billing.ask('GET /api/counts', { query: { ...MAY, siteId: staff.siteId } });

  expect(foreign.status).toBe(404);
  expect((await countsOf(billing)).total.tests).toBe(1);
  expect(rowsIn(await exportOf(billing))).toMatchObject([{ Standort: "'=1+1", Daten: 'echt' }]);

  const own = (await loggedActions(staff)).filter(({ by }) => by === 'Kim billing');
  expect(own.slice(0, 2).map(({ action }) => action)).toEqual(['counts-exported', 'counts-read']);
});

test('a period that is backwards, endless or no period is refused', async () => {
  const { staff } = await startOn('2026-05-03T08:00:00Z');

  for (const until of ['2026-04-30', '2046-01-01', '2026-06-31']) {
    const { status, body } = await staff.ask('GET /api/counts/export', {
      query: { ...MAY, until },
    });

    expect([status, body.fields], until).toEqual([400, ['until']]);
  }
});

test('exports from the training system say so (lesson 14)', async () => {
  const { network } = await startOn('2026-05-03T08:00:00Z', { demo: true });
  const [{ email, password }] = await network.installation.centre.provideTraining();
  const client = portalClient(network);
  await client.call('POST /api/session', { body: { email, password } });

  const staff = await atWork(client);
  await runTests(staff, 1, { outcome: 'positive' });

  const reports = await staff.call('GET /api/sites/:id/open-reports', {
    params: { id: staff.siteId },
  });

  for (const file of [reports, await exportOf(staff)]) {
    expect(new Set(rowsIn(file).map((row) => row.Daten))).toEqual(new Set(['SCHULUNG']));
  }
});
