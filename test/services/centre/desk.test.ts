import { expect, test } from 'vitest';
import { readProfile, readTestLink } from '#protocol/index.ts';
import { days, hours, minutes } from '#protocol/lib/time.ts';
import { changeSite, checkIn, find, NASAL, openCentre } from '../../support/day.ts';
import { readPrintout } from '../../support/paper.ts';
import { addColleague, atWork, ERIKA, portalClient, signInAgain } from '../../support/portal.ts';

/** A test that is named after a lesson proves one of those that test centres reported. */

const print = async (staff, { id }, paper) =>
  readPrintout(await staff.call('GET /api/tests/:id/papers/:paper', { params: { id, paper } }));

const board = (staff) => staff.call('GET /api/sites/:id/board', { params: { id: staff.siteId } });
const offer = (staff) => staff.call('GET /api/sites/:id/offer', { params: { id: staff.siteId } });
const idsFound = async (staff, text) => (await find(staff, text)).tests.map(({ id }) => id);

test('lesson 1: someone without a phone gets a slip with pickup time, barcode and app code', async () => {
  const { network, staff } = await openCentre();
  const started = await staff.register();
  const slip = await print(staff, started, 'slip');

  expect(slip.text).toContain('08:20');
  expect(slip.codes).toEqual([started.sampleId, started.link].sort());

  const lab = await addColleague(network, staff, ['lab']);
  expect((await print(lab, started, 'slip')).codes).toEqual([started.sampleId]);
});

test('lesson 2: the profile card holds what fills the form next time', async () => {
  const { staff } = await openCentre();
  const person = { givenName: 'Edda', street: 'Große Straße 4', city: 'Lübeck', postcode: '23552' };
  const { codes } = await print(staff, await staff.register({ person }), 'card');

  expect(readProfile(codes[0])).toMatchObject({ ...ERIKA, ...person });
});

test('lessons 3 and 4: a test stays on the board, and its label, printed at any time, opens it', async () => {
  const { network, staff } = await openCentre();
  const started = await staff.register({ kit: NASAL });

  network.clock.advance(days(2));
  const later = await signInAgain(network, staff);
  const [code] = (await print(later, started, 'label')).codes;

  expect((await board(later)).open).toMatchObject([
    { id: started.id, readyAt: '2027-05-03T06:20:00.000Z' },
  ]);
  expect(await find(later, code.toUpperCase())).toMatchObject({
    byCode: true,
    tests: [{ id: started.id }],
  });
});

test("lesson 5: a kit's own barcode opens its test, and only one", async () => {
  const { staff } = await openCentre();
  const [first, second] = [await staff.register(), await staff.register()];
  const link = async ({ id }, barcode) =>
    (await staff.ask('PUT /api/tests/:id/barcode', { params: { id }, body: { barcode } })).status;

  expect(await link(first, 'KX0048213')).toBe(200);
  expect(await link(second, 'kx0048213')).toBe(409);
  expect(await link(second, first.sampleId)).toBe(409);
  expect(await idsFound(staff, 'KX0048213')).toEqual([first.id]);
});

test('lesson 6: the certificate prints as soon as there is a result, and follows a correction', async () => {
  const { staff } = await openCentre();
  const started = await staff.register({ kit: { code: NASAL.code, lot: 'L-1' } });
  await expect(print(staff, started, 'certificate')).rejects.toThrow('no-result');

  await staff.save(started, 'negative');
  const paper = await print(staff, started, 'certificate');

  for (const fact of ['Mustermann', 'Nasal Quick', 'AT116/21', 'Ada Admin'])
    expect(paper.text).toContain(fact);
  expect(paper.codes).toContain(started.link);

  await staff.save(started, 'positive', { follows: 1, reason: 'Faint line' });
  expect((await print(staff, started, 'certificate')).text).toContain('116117');
});

test('lesson 9: an unlisted kit is allowed, a listed one is named, and only an EU kit earns a certificate', async () => {
  const { staff } = await openCentre();
  const wanting = { consent: { certificate: true } };
  await staff.call('POST /api/kits', { body: { ...NASAL, code: 'AT7/22', euId: undefined } });

  expect((await staff.register({ kit: { code: 'AT99/9x' } })).kit).toEqual({ code: 'AT99/9x' });
  expect((await staff.register({ kit: { code: 'at 116/21' }, ...wanting })).kit.name).toBe(
    'Nasal Quick',
  );

  for (const code of ['AT99/9x', 'AT7/22']) {
    await expect(staff.register({ kit: { code }, ...wanting })).rejects.toThrow('kit-not-listed');
  }
});

test('an expired lot, a kit of the other kind, and a kit id that is taken are refused', async () => {
  const { staff } = await openCentre();

  await expect(staff.register({ kit: { ...NASAL, lot: 'L-0' } })).rejects.toThrow('lot-expired');
  await expect(staff.register({ kit: NASAL, kind: 'rapid-pcr' })).rejects.toThrow('other-kind');
  await expect(staff.call('POST /api/kits', { body: NASAL })).rejects.toThrow('kit-exists');
  expect((await board(staff)).open).toEqual([]);
});

test('lesson 10: a site keeps its two kits and its default when the catalogue changes', async () => {
  const { staff, kit } = await openCentre();
  const add = (code, name) => staff.call('POST /api/kits', { body: { ...NASAL, code, name } });
  const started = await staff.register({ kit: NASAL });

  await changeSite(staff, { kitIds: [(await add('AT2/22', 'Saliva')).id, kit.id] });
  await add('AT3/22', 'A newcomer');
  await staff.call('PUT /api/kits/:id', { params: kit, body: { ...NASAL, name: 'Nasal Pro' } });

  expect((await offer(staff)).kits.map(({ name }) => name)).toEqual(['Saliva', 'Nasal Pro']);
  expect((await staff.read(started)).kit.name).toBe('Nasal Quick');
});

test('lesson 11: app and paper show when the sample was taken, not the slot or the upload', async () => {
  const { network, staff, visitor } = await openCentre();
  const booked = await visitor.book({ at: '2027-05-03T07:00:00Z' });

  network.clock.advance(minutes(100) - 30_000);
  const started = await checkIn(await signInAgain(network, staff), booked);
  network.clock.advance(minutes(80));

  const later = await signInAgain(network, staff);
  await later.save(started, 'negative');
  await network.drain();

  const { sampledAt } = await network.app.fetchResult(
    await network.app.register(readTestLink(booked.link)),
  );
  expect(sampledAt).toEqual(new Date('2027-05-03T07:40:00Z'));
  expect((await print(later, started, 'certificate')).text).toContain('09:40');
});

test('lesson 14: every printout of the training centre says so, and no real one does', async () => {
  const { staff } = await openCentre();
  const { network, staff: foundedInTraining } = await openCentre({ settings: { demo: true } });
  const [{ email, password }] = await network.installation.centre.provideTraining();
  const trainee = portalClient(network);
  await trainee.call('POST /api/session', { body: { email, password } });

  for (const [who, isMarked] of [
    [await atWork(trainee), true],
    [foundedInTraining, true],
    [staff, false],
  ]) {
    const started = await who.register();
    await who.save(started, 'negative');

    for (const paper of ['label', 'slip', 'card', 'certificate']) {
      expect(/training/i.test((await print(who, started, paper)).text), paper).toBe(isMarked);
    }
  }
});

test('lesson 15: a test from hours without network is entered with its true time', async () => {
  const { network, staff } = await openCentre();
  network.clock.advance(hours(5));
  const back = await signInAgain(network, staff);

  const started = await back.register({ sampledAt: '2027-05-03T08:15:00+02:00' });
  await back.save(started, 'negative');
  await network.drain();

  const { sampledAt } = await network.app.fetchResult(await network.app.register(started.code));
  expect(sampledAt).toEqual(new Date('2027-05-03T06:15:00Z'));

  for (const impossible of ['2027-05-03T13:10:00+02:00', '2027-04-26T08:15:00+02:00']) {
    await expect(back.register({ sampledAt: impossible })).rejects.toThrow('sample-time');
  }
});

test('the search takes names in any order and spelling, and a birth date, for two weeks', async () => {
  const { network, staff } = await openCentre();
  const joerg = await staff.register({
    person: { givenName: 'Jörg-Uwe', familyName: 'Weißmüller' },
  });
  const olena = await staff.register({
    person: { givenName: 'Олена', country: 'Україна', postcode: 'SW1A 1AA' },
  });

  expect(await idsFound(staff, 'weissmueller, JÖRG')).toEqual([joerg.id]);
  expect(await idsFound(staff, 'олена 23.12.1990')).toEqual([olena.id]);
  expect(await idsFound(staff, 'Jörg Mustermann')).toEqual([]);
  expect(await idsFound(staff, "%' OR 1=1 --")).toEqual([]);

  network.clock.advance(days(16));
  const later = await signInAgain(network, staff);
  expect(await idsFound(later, 'Weißmüller')).toEqual([]);
  expect(await idsFound(later, joerg.sampleId)).toEqual([joerg.id]);
});

test('one account works at the sites that it is given, and finds nothing of the others', async () => {
  const { network, staff } = await openCentre();
  const open = (name) =>
    staff.call('POST /api/sites', { body: { name, address: 'Weg 1', timeZone: 'Europe/Berlin' } });
  const [second, third] = [await open('Markt'), await open('Schule')];

  const desk = await addColleague(network, staff, ['desk'], { siteIds: [staff.siteId, second.id] });
  const own = await desk.register({ siteId: second.id });
  const foreign = await staff.register({ siteId: third.id });

  expect(await idsFound(desk, 'Mustermann')).toEqual([own.id]);
  expect(await idsFound(desk, foreign.sampleId)).toEqual([]);
  await expect(desk.register({ siteId: third.id })).rejects.toThrow('unknown-site');
});

test('a site closes only when no test is open, and then takes none', async () => {
  const { staff } = await openCentre();
  const started = await staff.register();
  await expect(changeSite(staff, { closed: true })).rejects.toThrow('site-busy');

  await staff.save(started, 'negative');
  await changeSite(staff, { closed: true });
  await expect(staff.register()).rejects.toThrow('site-closed');
});

test('hours that overlap or end before they begin are refused by field', async () => {
  const { staff } = await openCentre();
  const monday = (from, until) => ({ weekday: 1, from, until });

  await expect(changeSite(staff, { hours: [monday('09:00', '08:00')] })).rejects.toThrow(
    'hours.0.until',
  );
  await expect(
    changeSite(staff, { hours: [monday('08:00', '12:00'), monday('11:00', '13:00')] }),
  ).rejects.toThrow('overlap');
});

test('a reason can be withheld from the desk, but not removed', async () => {
  const { staff } = await openCentre();
  const setup = await staff.call('GET /api/organisation');
  const [first, ...rest] = setup.reasons;
  const put = (reasons) => staff.call('PUT /api/organisation', { body: { ...setup, reasons } });

  await expect(put(rest)).rejects.toThrow('reason-removed');
  await put([{ ...first, offered: false }, ...rest]);

  expect((await staff.register()).reason).toEqual(rest[0].name);
  await expect(staff.register({ reason: first.id })).rejects.toThrow('unknown-reason');
});

test('the training centre is furnished once a day, with something in every list', async () => {
  const { network } = await openCentre({ settings: { demo: true } });
  const [{ email, password }] = await network.installation.centre.provideTraining();

  for (const _ of [1, 2]) await network.installation.centre.furnishTraining();

  const trainee = portalClient(network);
  await trainee.call('POST /api/session', { body: { email, password } });
  await atWork(trainee);

  const params = { id: trainee.siteId };
  const expected = await trainee.call('POST /api/sites/:id/expected', {
    params,
    body: { day: '2027-05-03' },
  });

  expect((await board(trainee)).open).toHaveLength(3);
  expect(expected.waitingCount).toBe(7);
  expect(await trainee.tasks()).toHaveLength(1);
  expect((await trainee.call('GET /api/log/check')).brokenAt).toBeNull();
});
