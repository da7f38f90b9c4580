import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { readTestLink } from '#protocol/index.ts';
import { days } from '#protocol/lib/time.ts';
import { checkIn, find, mailedPages, NASAL, openCentre } from '../../support/day.ts';
import { addColleague, ERIKA, signInAgain } from '../../support/portal.ts';
import { openDatabase } from '../../support/storage.ts';

const PERSONAL_TABLES =
  'tests consents results deliveries codes follow_ups reports bookings search_terms result_pages eu_certificates mails'.split(
    ' ',
  );

const findErika = (admin) =>
  admin.call('POST /api/people/find', { body: { name: 'mustermann', birthDate: ERIKA.birthDate } });
const allOf = ({ tests, bookings }) => ({
  testIds: tests.map(({ id }) => id),
  bookingIds: bookings.map(({ id }) => id),
});
const correct = (staff, { id }, changes) =>
  staff.call('PUT /api/tests/:id/person', {
    params: { id },
    body: { person: { ...ERIKA, ...changes } },
  });

/** Erika has a finished test with everything that a test can have, and a second booking. */
async function withErika() {
  const centre = await openCentre();
  const { network, staff, visitor } = centre;

  const booked = await visitor.book({
    consent: { certificate: true, byMail: true },
    person: { phone: '0451 1' },
  });
  const started = await checkIn(staff, booked, { kit: NASAL });
  await staff.save(started, 'positive');
  await visitor.book();
  await mailedPages(network);

  return { ...centre, started };
}

async function filledTables({ storage }) {
  const db = await openDatabase(storage, 'centre');
  const filled = [];

  for (const table of PERSONAL_TABLES) {
    const { rows } = await sql`select 1 from ${sql.table(table)} limit 1`.execute(db.read);
    if (rows.length > 0) filled.push(table);
  }

  return filled;
}

test("the export holds a person's tests, bookings, consents and log, and nobody else's", async () => {
  const { staff, started } = await withErika();
  await staff.register({ person: { givenName: 'Zwilling', familyName: 'Andersen' } });

  const answer = await staff.ask('POST /api/people/export', {
    body: allOf(await findErika(staff)),
  });
  const { tests, bookings, log } = JSON.parse(answer.text);

  expect(answer.headers['content-disposition']).toContain('attachment');
  expect(tests).toMatchObject([
    { person: { phone: '0451 1' }, results: [{ outcome: 'positive' }] },
  ]);
  expect(bookings[0].consent.wording).toMatch(/^Ich /);
  expect(log.map(({ action }) => action)).toEqual(
    expect.arrayContaining(['result-saved', 'person-exported']),
  );
  expect(answer.text).not.toContain('Andersen');
  expect(answer.text).not.toContain(started.link);
});

test('erasing leaves no row of the person, and the log whole', async () => {
  const { network, staff } = await withErika();
  expect(await filledTables(network)).toEqual(PERSONAL_TABLES);

  const body = { ...allOf(await findErika(staff)), evenIfUnsent: true };
  await staff.call('POST /api/people/erase', { body });

  expect(await filledTables(network)).toEqual([]);
  expect((await staff.call('GET /api/log/check')).brokenAt).toBeNull();
});

test("the log's rows do not show which test was reported, though its readers see it (S3)", async () => {
  const { network, staff, started } = await withErika();
  const reporter = await addColleague(network, staff, ['reporting']);
  const [{ id }] = (await reporter.call('GET /api/reports')).reports;
  await reporter.call('POST /api/reports/sent', {
    body: { reportIds: [id], way: 'fax', recipient: 'Amt' },
  });

  const db = await openDatabase(network.storage, 'centre');
  const rows = await db.read
    .selectFrom('log_entries')
    .selectAll()
    .where('staff_id', '=', reporter.id)
    .execute();
  const { entries } = await staff.call('GET /api/log', { query: { sample: started.sampleId } });

  expect(rows.map((row) => row.subject_id)).not.toContain(started.id);
  expect(entries[0]).toMatchObject({ action: 'report-sent', subject: started.sampleId });
});

test('a report that has not been sent never vanishes unannounced (C15)', async () => {
  const { network, staff } = await withErika();
  const other = await staff.register({ person: { familyName: 'Andersen' } });
  await staff.save(other, 'positive');

  const erase = async (body) => (await staff.ask('POST /api/people/erase', { body })).text;
  const dropped = async (reader) =>
    (await reader.call('GET /api/log', { query: { action: 'report-dropped' } })).entries;

  const chosen = allOf(await findErika(staff));
  expect(await erase(chosen)).toContain('report-unsent');
  expect((await staff.call('GET /api/reports')).reports).toHaveLength(2);

  await erase({ ...chosen, evenIfUnsent: true });
  expect(await dropped(staff)).toMatchObject([{ by: 'Ada Admin' }]);

  const setup = await staff.call('GET /api/organisation');
  await staff.call('PUT /api/organisation', {
    body: { ...setup, retention: { ...setup.retention, recordDays: 30 } },
  });
  network.clock.advance(days(30));
  await network.drain();
  expect(await dropped(await signInAgain(network, staff))).toMatchObject([{ by: null }, {}]);
});

test('one unknown id erases nothing', async () => {
  const { staff, started } = await withErika();
  const body = { testIds: [started.id, 'A'.repeat(20)], bookingIds: [] };

  expect((await staff.ask('POST /api/people/erase', { body })).status).toBe(404);
  expect((await findErika(staff)).tests).toHaveLength(1);
});

test('a correction is searchable, and the log names its fields but not their values', async () => {
  const { staff } = await openCentre();
  const started = await staff.register();
  await correct(staff, started, { familyName: 'Gabler', city: 'Kiel' });

  const { entries } = await staff.call('GET /api/log');
  expect(entries.find(({ action }) => action === 'person-corrected').fields).toEqual([
    'familyName',
    'city',
  ]);
  expect((await find(staff, 'Gabler')).tests).toHaveLength(1);
  expect((await find(staff, 'Mustermann')).tests).toEqual([]);
});

test('a wrong name in a link is replaced before the result, and stays after it', async () => {
  const { staff } = await openCentre();
  const started = await staff.register();

  await correct(staff, started, { familyName: 'Gabler' });
  const { link } = await staff.read(started);
  expect(readTestLink(link).person.familyName).toBe('Gabler');

  await staff.save(started, 'negative');
  await correct(staff, started, { familyName: 'Gäbler' });
  expect((await staff.read(started)).link).toBe(link);
});

test("contact details and then the whole test go when the organisation's periods end", async () => {
  const { network, staff, started } = await withErika();
  const setup = await staff.call('GET /api/organisation');
  const keep = (retention) =>
    staff.ask('PUT /api/organisation', {
      body: { ...setup, retention: { ...setup.retention, ...retention } },
    });

  expect((await keep({ recordDays: 3 })).status).toBe(400);
  expect((await keep({ contactDays: 21, recordDays: 40 })).status).toBe(200);

  const personAfter = async (count) => {
    network.clock.advance(days(count));
    await network.drain();
    return (await (await signInAgain(network, staff)).read(started)).person;
  };

  expect(await personAfter(20)).toMatchObject({ phone: '0451 1' });
  expect(await personAfter(1)).toEqual(ERIKA);
  expect((await findErika(await signInAgain(network, staff))).tests).toHaveLength(1);

  await expect(personAfter(19)).rejects.toThrow('unknown-test');
  expect(await filledTables(network)).toEqual([]);
});
