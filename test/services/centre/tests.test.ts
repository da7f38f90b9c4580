import { expect, test } from 'vitest';
import { testClock } from '../../support/clock.ts';
import { startNetwork } from '../../support/network.ts';
import { addColleague, ERIKA, foundCentre, portalClient } from '../../support/portal.ts';

async function setUp(options) {
  const network = await startNetwork(options);
  const staff = await foundCentre(network);

  return {
    network,
    staff,
    board: (reader = staff) =>
      reader.call('GET /api/sites/:id/board', { params: { id: reader.siteId } }),
    tryRegistering: async (changes) =>
      staff.ask('POST /api/tests', { body: await staff.newTest(changes) }),
    trySaving: ({ id }, body) => staff.ask('POST /api/tests/:id/results', { params: { id }, body }),
  };
}

test('the link holds a name only if the person chose that, and a fresh salt', async () => {
  const { network, staff } = await setUp();
  const [personal, anonymous, none] = [
    await staff.register(),
    await staff.register({ app: 'anonymous', kind: 'rapid-pcr' }),
    await staff.register({ app: 'none' }),
  ];

  expect(personal.link.split('#')[0]).toBe(`${network.endpoints.public}/s?v=1`);
  expect([personal.code.person, anonymous.code.person, none.link]).toEqual([ERIKA, null, null]);
  expect(anonymous.code.kind).toBe('rapid-pcr');
  expect(personal.code.salt).not.toBe(anonymous.code.salt);
});

test('a setting makes links for the original hosts', async () => {
  const { staff } = await setUp({ settings: { 'centre.originalLinks': true } });

  expect((await staff.register()).link).toMatch(/^https:\/\/s\.coronawarn\.app\?v=1#[\w-]+$/);
});

test('consent is provable: its wording stays as it was when the wording changes', async () => {
  const { network, staff } = await setUp({ settings: { 'operator.name': 'Landesamt Nord' } });
  const stale = await staff.newTest();
  const { id } = await staff.register();

  const later = portalClient(await network.restart({ 'operator.name': 'Bundesamt' }), staff.cookie);
  const { consent } = await later.call('GET /api/tests/:id', { params: { id } });

  expect(consent).toMatchObject({
    app: 'personal',
    language: 'de',
    wording: expect.stringContaining('Landesamt Nord'),
    recorded: { by: 'Ada Admin', at: network.clock.now().toISOString() },
  });
  expect((await later.ask('POST /api/tests', { body: stale })).body.error).toBe('wording-changed');
});

test("under 16, by the site's calendar, a guardian's consent is recorded", async () => {
  const clock = testClock({ start: new Date('2026-06-30T22:30:00Z') });
  const { staff, tryRegistering } = await setUp({ clock });
  const child = { person: { birthDate: '2010-07-02' } };

  expect((await tryRegistering({ person: { birthDate: '2010-07-01' } })).status).toBe(200);
  expect((await tryRegistering(child)).body.error).toBe('guardian-needed');
  expect(
    (await staff.register({ ...child, consent: { guardian: 'Max M.' } })).consent.guardian,
  ).toBe('Max M.');
});

test('a faulty registration names its field and stores nothing', async () => {
  const { board, tryRegistering } = await setUp();

  for (const [field, changes] of [
    ['consent.app', { app: null }],
    ['consent.noticeHandedOver', { consent: { noticeHandedOver: false } }],
    ['identityChecked', { identityChecked: false }],
    ['person.givenName', { person: { givenName: '  ' } }],
    ['person.givenName', { person: { givenName: 'Eri\u0000ka' } }],
    ['person.familyName', { person: { familyName: 'x'.repeat(201) } }],
    ['person.birthDate', { person: { birthDate: '1990-02-30' } }],
    ['person.birthDate', { person: { birthDate: '2990-02-03' } }],
    ['person.email', { person: { email: 'erika@' } }],
  ]) {
    expect(await tryRegistering(changes)).toMatchObject({ status: 400, body: { fields: [field] } });
  }

  expect((await board()).open).toEqual([]);
});

test('names in any script and foreign addresses arrive as typed', async () => {
  const { staff } = await setUp();
  const person = { givenName: 'Thị Hồng 李', familyName: "O'Brien#; --عمر", postcode: 'SW1A 1AA' };

  const registered = await staff.register({
    person: { ...person, givenName: ` ${person.givenName.normalize('NFD')}` },
  });

  expect(registered.person).toMatchObject(person);
  expect(registered.code.person.familyName).toBe(person.familyName);
});

test('repeating a registration does not register the person twice', async () => {
  const { board, tryRegistering } = await setUp();
  const id = 'A'.repeat(20);

  const answers = await Promise.all([tryRegistering({ id }), tryRegistering({ id })]);

  expect(answers.map(({ body }) => body)).toEqual([{ id }, { id }]);

  // After a lost answer, staff may type the next person into the same form.
  const next = await tryRegistering({ id, person: { givenName: 'Max' } });
  expect([next.status, next.body.error]).toEqual([409, 'test-exists']);
  expect((await board()).open).toHaveLength(1);
});

test('of two desks that save a result at once, one is told to look again', async () => {
  const { staff, trySaving } = await setUp();
  const registered = await staff.register();

  const answers = await Promise.all(
    ['negative', 'positive'].map((outcome) => trySaving(registered, { outcome, follows: 0 })),
  );

  expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
  expect((await staff.read(registered)).results).toHaveLength(1);
});

test('a correction or withdrawal needs a reason, and reaches the phone', async () => {
  const { network, staff, board, trySaving } = await setUp();
  const registered = await staff.register();
  const registration = await network.app.register(registered.code);
  const seen = [];

  for (const [follows, outcome] of ['negative', 'positive', 'withdrawn'].entries()) {
    if (follows > 0)
      expect((await trySaving(registered, { outcome, follows })).body.error).toBe('reason-needed');

    await staff.save(registered, outcome, { follows, reason: 'Samples were swapped' });
    await network.drain();
    seen.push((await network.app.fetchResult(registration)).outcome);
  }

  expect(seen).toEqual(['negative', 'positive', 'pending']);
  expect(await board()).toMatchObject({ open: [{ id: registered.id }], finished: [] });
});

test('roles limit what staff see and do', async () => {
  const { network, staff } = await setUp();
  const registered = await staff.register();
  const [desk, lab, admin] = await Promise.all(
    ['desk', 'lab', 'admin'].map((role) => addColleague(network, staff, [role])),
  );

  await expect(desk.save(registered, 'negative')).rejects.toThrow('403');
  await expect(lab.register()).rejects.toThrow('403');
  await expect(admin.save(registered, 'negative')).rejects.toThrow('403');
  expect((await admin.read(registered)).link).toBeNull();
  await expect(lab.call('GET /api/log')).rejects.toThrow('403');
  expect([(await desk.read(registered)).link, (await lab.read(registered)).link]).toEqual([
    registered.link,
    null,
  ]);
});

test("one organisation never sees another's people or tests", async () => {
  const { network, staff, board } = await setUp();
  const registered = await staff.register();
  const other = await foundCentre(network, { name: 'Süd', email: 'sam@sued.example' });

  await expect(other.read(registered)).rejects.toThrow('404');
  await expect(other.save(registered, 'positive')).rejects.toThrow('404');
  await expect(other.register({ siteId: staff.siteId })).rejects.toThrow('404');
  await expect(
    other.call('GET /api/sites/:id/board', { params: { id: staff.siteId } }),
  ).rejects.toThrow('404');
  await expect(
    other.call('POST /api/staff/:id/reset', { params: { id: staff.id }, body: {} }),
  ).rejects.toThrow('404');
  expect((await board(other)).open).toEqual([]);
  expect(await other.call('GET /api/staff')).toHaveLength(1);
});
