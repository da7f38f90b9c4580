import { expect, test } from 'vitest';
import { createCertificateClient } from '#client/index.ts';
import { readProfile } from '#protocol/profiles/index.ts';
import { checkIn, find, mailedPages, NASAL, openCentre } from '../../support/day.ts';
import { phoneKey } from '../../support/issuing.ts';
import { readPrintout } from '../../support/paper.ts';

const SUHARTI = { givenName: undefined, familyName: 'Suharti', birthDate: '1950' };
const CERTIFIED = { app: 'anonymous', kit: NASAL, consent: { certificate: true } };

const refusalOf = ({ status, body }) => [status, body.error, body.fields];

const registering = async (staff, changes) =>
  refusalOf(await staff.ask('POST /api/tests', { body: await staff.newTest(changes) }));

const correct = (staff, { id }, person) =>
  staff.ask('PUT /api/tests/:id/person', { params: { id }, body: { person } });

const paperOf = (staff, { id }, paper) =>
  staff.ask('GET /api/tests/:id/papers/:paper', { params: { id, paper } });

test('one name and a year of birth go from a booking to card, report and data request', async () => {
  const { staff, visitor } = await openCentre();
  const booked = await visitor.book({ app: 'anonymous', person: SUHARTI });
  const started = await checkIn(staff, booked);

  expect(started.person).toMatchObject({ ...SUHARTI, givenName: '' });
  expect((await find(staff, '1950 Suharti')).tests).toMatchObject([{ id: started.id }]);

  const { codes } = await readPrintout((await paperOf(staff, started, 'card')).bytes);
  expect(readProfile(codes[0])).toMatchObject({ ...SUHARTI, givenName: '' });

  await staff.save(started, 'positive');
  const reports = await staff.ask('GET /api/sites/:id/open-reports', {
    params: { id: staff.siteId },
  });
  expect(reports.text).toMatch(/Suharti\W+XX\.XX\.1950/);

  for (const [birthDate, count] of [
    ['1950', 1],
    ['1950-06-12', 1],
    ['1951', 0],
  ]) {
    const body = { name: 'Suharti', birthDate };

    expect((await staff.call('POST /api/people/find', { body })).tests).toHaveLength(count);
  }
});

test('a personal link says which field it lacks, at the desk, online and in a correction', async () => {
  const { staff, visitor } = await openCentre();
  const refusal = [400, 'unfit-for-link', ['person.givenName', 'person.birthDate']];

  expect(await registering(staff, { person: SUHARTI })).toEqual(refusal);

  const body = await visitor.newBooking({ person: SUHARTI });
  expect(refusalOf(await visitor.ask('POST /api/booking', { body }))).toEqual(refusal);

  const started = await staff.register();
  expect(refusalOf(await correct(staff, started, SUHARTI))).toEqual(refusal);
  expect(await staff.read(started)).toMatchObject({ person: started.person, link: started.link });
  expect((await find(staff, 'Suharti')).tests).toEqual([]);
});

test.each([
  [{ givenName: ' ', familyName: undefined }, ['person.givenName', 'person.familyName']],
  [{ familyName: 'x'.repeat(201) }, ['person.familyName']],
  [{ familyName: '王', latinFamilyName: 'Ван' }, ['person.latinFamilyName']],
  [{ birthDate: '1950-13' }, ['person.birthDate']],
  [{ birthDate: '2027-06' }, ['person.birthDate']],
  [{ birthDate: '2011' }, ['consent.guardian']],
  [{ birthDate: '2011-05' }, ['consent.guardian']],
])('%j is refused at %j', async (person, fields) => {
  const { staff } = await openCentre();

  expect(await registering(staff, { app: 'none', person })).toEqual([
    400,
    expect.any(String),
    fields,
  ]);
});

test('the longest names are kept whole, and their link still scans from paper', async () => {
  const { staff } = await openCentre();
  const person = { givenName: 'ნ'.repeat(200), familyName: 'ბ'.repeat(200) };
  const started = await staff.register({ person });

  expect(started.code.person).toMatchObject(person);
  expect(
    (await readPrintout((await paperOf(staff, started, 'slip')).bytes, { dpi: 300 })).codes,
  ).toContain(started.link);
  expect((await paperOf(staff, started, 'card')).body.error).toBe('unfit-for-card');
});

test('an EU certificate takes one name and a month, spelt as was entered in Latin', async () => {
  const { network, staff } = await openCentre({ live: true });
  const phone = createCertificateClient({ url: network.endpoints.public });
  const person = { givenName: '伟', familyName: '', latinGivenName: 'Way', birthDate: '1950-06' };

  const started = await staff.register({ ...CERTIFIED, person });
  await correct(staff, started, { ...person, latinGivenName: 'Wei' });

  const registration = await network.app.register(started.code);
  await staff.save(started, 'negative');
  await network.drain();
  await phone.request(registration, await phoneKey());
  await network.drain();

  const lists = await phone.downloadTrustLists();
  const { hcert } = (await phone.fetch(registration, await phoneKey(), lists)).certificate;
  expect([hcert.nam, hcert.dob]).toEqual([{ gn: '伟', gnt: 'WEI' }, '1950-06']);
});

test('an EU certificate refuses a name that it would cut', async () => {
  const { staff } = await openCentre();
  const tooLong = [400, 'unfit-for-certificate', ['person.familyName']];
  const named = (familyName) => ({ ...CERTIFIED, person: { familyName } });

  expect(await registering(staff, named('a'.repeat(81)))).toEqual(tooLong);
  expect(await registering(staff, named('ü'.repeat(41)))).toEqual([
    400,
    'standard-name-needed',
    ['standardName.familyName'],
  ]);

  const started = await staff.register(named('a'.repeat(80)));
  const longer = { ...started.person, familyName: 'a'.repeat(81) };
  expect(refusalOf(await correct(staff, started, longer))).toEqual(tooLong);
});

test.each([
  ['1950-06-12', ['1950', '1950-06', '1950-06-12'], [403, 403, 200]],
  ['1950-06', ['1950', '1950-06', '1950-06-01'], [403, 200, 200]],
  ['1950', ['1950', '1950-01-01', '1951', '1952', '1950'], [200, 200, 403, 423, 423]],
])('the result page of someone born %s answers %j with %j', async (born, keys, statuses) => {
  const { network, staff, visitor } = await openCentre();
  const person = { birthDate: born, email: 'erika@example.org' };

  await staff.save(
    await staff.register({ app: 'none', person, consent: { byMail: true } }),
    'negative',
  );
  const [token] = await mailedPages(network);
  const answers = [];

  for (const birthDate of keys) {
    answers.push(
      (await visitor.ask('POST /api/result/read', { body: { token, birthDate } })).status,
    );
  }

  expect(answers).toEqual(statuses);
});
