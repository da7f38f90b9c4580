import { expect, test } from 'vitest';
import { days, minutes, seconds } from '#protocol/lib/time.ts';
import { startNetwork } from '../../support/network.ts';
import {
  accept,
  addColleague,
  codeFor,
  foundCentre,
  PASSWORD,
  portalClient,
  tokenOf,
} from '../../support/portal.ts';
import { unmark } from '../../support/training.ts';

async function setUp() {
  const network = await startNetwork();
  const admin = await foundCentre(network);
  network.clock.advance(seconds(30));

  const signIn = (changes, { email, codeSecret } = admin) =>
    portalClient(network).ask('POST /api/session', {
      body: { email, password: PASSWORD, code: codeFor(codeSecret, network.clock), ...changes },
    });

  return { network, admin, signIn };
}

const statusOf = async (client, headers) =>
  (await client.ask('GET /api/session', { headers })).status;

test('signing in takes the password and a code, and does not say which was wrong', async () => {
  const { signIn } = await setUp();
  const refusals = [];

  for (const changes of [
    { password: 'something else' },
    { code: '' },
    { code: '000000' },
    { email: 'no@one.example' },
  ]) {
    refusals.push(await signIn(changes));
  }

  expect(new Set(refusals.map(({ status, text }) => `${status} ${text}`)).size).toBe(1);
  expect(refusals[0].status).toBe(401);

  const accepted = await signIn({
    email: ' ADA@nord.example',
    password: PASSWORD.normalize('NFD'),
  });
  expect(accepted.headers['set-cookie'][0]).toMatch(/; Path=\/api; HttpOnly; SameSite=Strict$/);
});

test('a code works once', async () => {
  const { signIn } = await setUp();

  const answers = await Promise.all([signIn(), signIn(), signIn()]);

  expect(answers.map(({ status }) => status).sort()).toEqual([200, 401, 401]);
});

test.each(['ada@nord.example', 'no@one.example'])(
  'five failures lock %s for 15 minutes',
  async (email) => {
    const { network, signIn } = await setUp();

    const guesses = await Promise.all(
      Array.from({ length: 8 }, () => signIn({ email, password: 'a guess' })),
    );
    expect(guesses.map(({ status }) => status).sort()).toEqual([
      401, 401, 401, 401, 401, 429, 429, 429,
    ]);

    network.clock.advance(minutes(14));
    expect((await signIn({ email })).status).toBe(429);

    network.clock.advance(minutes(1));
    expect((await signIn({ email })).status).toBe(email.startsWith('ada') ? 200 : 401);
  },
);

test('30 idle minutes end a session, and polling is not activity', async () => {
  const { network, admin } = await setUp();

  for (let round = 0; round < 3; round++) {
    expect(await statusOf(admin)).toBe(200);
    network.clock.advance(minutes(29));
  }

  expect(await statusOf(admin, { 'befund-background': '1' })).toBe(200);
  network.clock.advance(minutes(1));
  expect(await statusOf(admin)).toBe(401);
});

test('signing out ends the session on the server', async () => {
  const { network, admin } = await setUp();
  const copy = portalClient(network, admin.cookie);

  await admin.call('DELETE /api/session');

  expect(await statusOf(copy)).toBe(401);
});

test('a page of another origin cannot use the session', async () => {
  const { admin } = await setUp();

  expect(await statusOf(admin, { 'sec-fetch-site': 'same-site' })).toBe(403);
  expect(await statusOf(admin, { 'sec-fetch-site': 'same-origin' })).toBe(200);
});

test('the link for the first admin works once, and survives a wrong code or a short password', async () => {
  const network = await startNetwork();
  const { centre } = network.installation;
  const [replaced, link] = [await centre.inviteFirstAdmin(), await centre.inviteFirstAdmin()];
  const site = { name: 'Hafen', address: 'Kai 1', timeZone: 'Europe/Berlin' };
  const details = { organisationName: 'Nord', site, name: 'Ada', email: 'ada@nord.example' };

  await expect(accept(network, replaced, 'found', details)).rejects.toThrow('404');
  await expect(accept(network, link, 'found', { ...details, code: '000000' })).rejects.toThrow(
    'wrong-code',
  );
  await expect(accept(network, link, 'found', { ...details, password: 'short' })).rejects.toThrow(
    'at least 12',
  );

  await accept(network, link, 'found', details);
  await expect(accept(network, link, 'found', details)).rejects.toThrow('404');
  expect(await centre.inviteFirstAdmin()).toBeUndefined();
});

test('an invitation expires after three days', async () => {
  const { network, admin } = await setUp();
  const body = { name: 'Bo', email: 'bo@nord.example', roles: ['lab'], siteIds: [admin.siteId] };
  const { link } = await admin.call('POST /api/staff', { body });

  network.clock.advance(days(3));

  expect(
    (await admin.ask('POST /api/invitation/read', { body: { token: tokenOf(link) } })).status,
  ).toBe(404);
});

test('deactivation and reset end sessions at once, and the last admin stays', async () => {
  const { network, admin, signIn } = await setUp();
  const [desk, lab] = [
    await addColleague(network, admin, ['desk']),
    await addColleague(network, admin, ['lab']),
  ];
  const deactivate = ({ id }) =>
    admin.ask('PUT /api/staff/:id', {
      params: { id },
      body: { name: 'Kim', roles: ['admin'], siteIds: [admin.siteId], active: false },
    });

  await deactivate(desk);
  const link = await network.installation.centre.resetStaff(lab.email);
  network.clock.advance(seconds(30));

  for (const colleague of [desk, lab]) {
    expect([await statusOf(colleague), (await signIn({}, colleague)).status]).toEqual([401, 401]);
  }

  expect(await statusOf(await accept(network, link, 'join', {}))).toBe(200);
  expect((await deactivate(admin)).body.error).toBe('last-admin');
});

test('training accounts need no code, and work only in a training installation', async () => {
  const network = await startNetwork({ settings: { demo: true } });
  const [body] = await network.installation.centre.provideTraining();
  const trainee = portalClient(network);

  await trainee.call('POST /api/session', { body });
  expect((await trainee.call('GET /api/session')).training).toBe(true);

  // Release 0.1.0 could leave them beside a real organisation.
  await foundCentre(network);
  await unmark(network);

  const later = portalClient(await network.restart({ demo: false }), trainee.cookie);
  expect([await statusOf(later), (await later.ask('POST /api/session', { body })).status]).toEqual([
    401, 401,
  ]);
});
