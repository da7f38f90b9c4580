import { describe, expect, test } from 'vitest';
import { hours } from '#protocol/lib/time.ts';
import { testClock } from '../../support/clock.ts';
import { startNetwork } from '../../support/network.ts';
import { readPrintout } from '../../support/paper.ts';
import { addColleague, foundCentre, signInAgain } from '../../support/portal.ts';
import { addSite, correct, loggedActions, rowsIn, runTests } from '../../support/reports.ts';
import { openDatabase } from '../../support/storage.ts';

const FAX = { way: 'fax', recipient: 'Gesundheitsamt Lübeck' };

async function withPositive(person) {
  const clock = testClock({ start: new Date('2026-05-04T08:00:00Z') });
  const network = await startNetwork({ clock });
  const staff = await foundCentre(network);
  const [positive] = await runTests(staff, 1, { outcome: 'positive', person });
  const [report] = await reportsOf(staff);

  return { network, staff, positive, report };
}

const reportsOf = async (staff, month) =>
  (await staff.call('GET /api/reports', { query: { month } })).reports;

const fileOf = (staff, { id }, format) =>
  staff.call('GET /api/reports/:id/files/:format', { params: { id, format } });

const send = (staff, reports, more) =>
  staff.ask('POST /api/reports/sent', {
    body: { reportIds: reports.map(({ id }) => id), ...FAX, ...more },
  });

const dismiss = (staff, { id }) => staff.ask('POST /api/reports/:id/dismiss', { params: { id } });

test('only a positive gets a report, filled in as PDF and CSV, and reading it is logged', async () => {
  const person = { familyName: '=HYPERLINK("x")', phone: '+49 451 1', facility: 'Haus Abendsonne' };
  const { staff, report } = await withPositive(person);
  await runTests(staff, 1);
  await runTests(staff, 1, { outcome: 'invalid' });

  expect(await reportsOf(staff)).toMatchObject([{ outcome: 'positive', closing: null }]);

  const { text } = await readPrintout(await fileOf(staff, report, 'pdf'));
  expect(text).toMatch(/Vorname Erika.*Haus Abendsonne.*Probenahme 04.05.2026 10:00.*Ada Admin/);

  expect(rowsIn(await fileOf(staff, report, 'csv'))).toMatchObject([
    {
      Art: 'Erstmeldung',
      Familienname: `'=HYPERLINK("x")`,
      Telefon: "'+49 451 1",
      Geburtsdatum: '23.12.1990',
      Ergebnis: 'positiv',
      'Proben-ID': report.sampleId,
      Daten: 'echt',
    },
  ]);

  const reads = (await loggedActions(staff)).filter(({ action }) => action === 'report-read');
  expect(reads.map(({ subject }) => subject)).toEqual([
    report.sampleId,
    report.sampleId,
    null,
    null,
  ]);
});

test('a report is due 24 hours after its result, and its sending is on record', async () => {
  const { network, report, ...first } = await withPositive();
  const backlog = (staff) => staff.call('GET /api/reports/backlog');

  expect(report.dueAt).toBe('2026-05-05T08:00:00.000Z');
  expect(await backlog(first.staff)).toMatchObject({ open: 1, overdue: 0 });

  network.clock.advance(hours(24));
  const staff = await signInAgain(network, first.staff);
  expect(await backlog(staff)).toMatchObject({ open: 1, overdue: 1 });

  for (const at of ['2026-05-04T07:00:00Z', '2026-05-05T09:00:00Z']) {
    expect((await send(staff, [report], { at })).body.error).toBe('time-out-of-range');
  }

  expect((await send(staff, [report], { at: '2026-05-04T18:00:00+02:00' })).status).toBe(200);
  expect(await backlog(staff)).toMatchObject({ open: 0, overdue: 0 });
  expect(await reportsOf(staff, '2026-04')).toEqual([]);
  expect(await reportsOf(staff, '2026-05')).toMatchObject([
    { closing: { as: 'sent', at: '2026-05-04T16:00:00.000Z', by: 'Ada Admin', ...FAX } },
  ]);
  expect(await loggedActions(staff)).toContainEqual(
    expect.objectContaining({ action: 'report-sent', subject: report.sampleId }),
  );
});

test("a site's reports go in one file, and are recorded all together or not at all", async () => {
  const { staff, report } = await withPositive();
  await runTests(staff, 2, { outcome: 'positive' });
  await runTests(staff, 1, { outcome: 'positive', siteId: await addSite(staff, 'Bahnhof') });

  const file = await staff.call('GET /api/sites/:id/open-reports', {
    params: { id: staff.siteId },
  });
  const downloaded = (await reportsOf(staff)).filter(({ isDownloaded }) => isDownloaded);
  expect([rowsIn(file).length, downloaded.length]).toEqual([3, 3]);

  const others = downloaded.filter(({ id }) => id !== report.id);
  await send(staff, [report]);
  expect((await send(staff, [...others, report])).body.error).toBe('report-closed');
  expect(await reportsOf(staff)).toHaveLength(3);

  await send(staff, others);
  expect(await reportsOf(staff)).toHaveLength(1);
});

describe('when a positive result changes', () => {
  test('a report that nobody has fetched is simply gone', async () => {
    const { staff, positive } = await withPositive();
    await correct(staff, positive, 'negative');

    expect([await reportsOf(staff), await reportsOf(staff, '2026-05')]).toEqual([[], []]);
  });

  test('one that was sent gets a follow-up, which cannot be dismissed', async () => {
    const { network, staff, positive, report } = await withPositive();
    await send(staff, [report]);
    network.clock.advance(hours(0.25));
    await correct(staff, positive, 'withdrawn');

    const [followUp] = await reportsOf(staff);
    expect(followUp).toMatchObject({ outcome: 'withdrawn', dueAt: '2026-05-05T08:15:00.000Z' });
    expect((await dismiss(staff, followUp)).body.error).toBe('report-needed');
    expect(rowsIn(await fileOf(staff, followUp, 'csv'))[0]).toMatchObject({
      Art: 'Korrektur',
      Ergebnis: 'zurückgezogen',
      'Positiv gemeldet am': '04.05.2026 10:00',
      'Grund der Korrektur': 'Probe vertauscht',
    });

    network.clock.advance(hours(0.25));
    await correct(staff, positive, 'negative', 2);
    expect(await reportsOf(staff)).toMatchObject([{ outcome: 'negative', dueAt: followUp.dueAt }]);
  });

  test('one that was downloaded gets a follow-up too, which can', async () => {
    const { staff, positive, report } = await withPositive();
    expect((await dismiss(staff, report)).body.error).toBe('report-needed');

    await fileOf(staff, report, 'csv');
    await correct(staff, positive, 'negative');

    const [followUp] = await reportsOf(staff);
    expect(followUp.takesBack.isSent).toBe(false);
    await dismiss(staff, followUp);

    const closed = await reportsOf(staff, '2026-05');
    expect(closed.map(({ closing }) => closing.as).sort()).toEqual(['superseded', 'unneeded']);
  });

  test('a download alone never counts as having told the office', async () => {
    const { staff, positive, report } = await withPositive();
    await fileOf(staff, report, 'csv');
    await correct(staff, positive, 'negative');
    await correct(staff, positive, 'positive', 2);
    expect(await reportsOf(staff)).toMatchObject([{ outcome: 'positive' }]);

    await send(staff, await reportsOf(staff));
    await correct(staff, positive, 'negative', 3);
    await fileOf(staff, (await reportsOf(staff))[0], 'csv');
    await correct(staff, positive, 'positive', 4);
    expect(await reportsOf(staff)).toMatchObject([{ outcome: 'positive' }]);

    await correct(staff, positive, 'negative', 5);
    expect(await reportsOf(staff)).toMatchObject([{ takesBack: { isSent: true } }]);
  });

  test('and changes back, the office hears of it only if it heard of the change', async () => {
    const { staff, positive, report } = await withPositive();
    await send(staff, [report]);
    await correct(staff, positive, 'negative');
    await correct(staff, positive, 'positive', 2);
    expect(await reportsOf(staff)).toEqual([]);

    await correct(staff, positive, 'invalid', 3);
    await send(staff, await reportsOf(staff));
    await correct(staff, positive, 'positive', 4);
    expect(await reportsOf(staff)).toMatchObject([{ outcome: 'positive', takesBack: null }]);
  });
});

test('another organisation or site sees nothing of a report (C1)', async () => {
  const { network, staff, report } = await withPositive();
  const siteIds = [await addSite(staff, 'Bahnhof')];

  for (const other of [
    await addColleague(network, staff, ['reporting'], { siteIds }),
    await foundCentre(network, { name: 'Süd', email: 'bo@sued.example' }),
  ]) {
    const params = { id: report.id, format: 'csv' };
    const file = await other.ask('GET /api/reports/:id/files/:format', { params });

    expect(await reportsOf(other)).toEqual([]);
    expect([file.body.error, (await send(other, [report])).status]).toEqual([
      'unknown-report',
      404,
    ]);
  }
});

test("a report is in its person's export, and goes when they are erased", async () => {
  const { network, staff, positive, report } = await withPositive();
  const body = { testIds: [positive.id], bookingIds: [] };
  await send(staff, [report]);

  const { bytes } = await staff.ask('POST /api/people/export', { body });
  expect(JSON.parse(bytes).tests[0].reportsToHealthOffice).toMatchObject([
    { state: 'sent', ...FAX },
  ]);

  const db = await openDatabase(network.storage, 'centre');
  const rows = () => db.read.selectFrom('reports').selectAll().execute();
  const stored = Buffer.concat(Object.values((await rows())[0]).map((value) => Buffer.from(value)));

  for (const telling of [positive.id, staff.siteId, '2026-05', 'Lübeck']) {
    expect(stored.includes(telling), `S3: ${telling}`).toBe(false);
  }

  await staff.call('POST /api/people/erase', { body });
  expect(await rows()).toEqual([]);
});
