import { expect, test } from 'vitest';
import { days, hours, minutes, seconds } from '#protocol/lib/time.ts';
import { testClock } from '../../support/clock.ts';
import { hotlineStaff, joinHotline } from '../../support/hotline.ts';
import { send } from '../../support/http.ts';
import { startNetwork } from '../../support/network.ts';
import { codeFor, foundCentre, PASSWORD, portalClient } from '../../support/portal.ts';
import { foundIn, storedBytes } from '../../support/storage.ts';
import { unmark } from '../../support/training.ts';

async function setUp(settings) {
  const clock = testClock({ start: new Date('2026-03-02T09:10:00Z') });
  const network = await startNetwork({ settings, clock });
  const staff = await hotlineStaff(network);
  clock.advance(seconds(30));

  const signIn = (changes) =>
    portalClient(network).ask('POST /hotline/api/session', {
      body: { ...staff, password: PASSWORD, code: codeFor(staff.codeSecret, clock), ...changes },
    });

  const register = (key) =>
    send(`${network.endpoints.public}/version/v1/registrationToken`, {
      body: { keyType: 'TELETAN', key },
    });

  return { network, staff, signIn, register, hotline: network.installation.hotline };
}

const statusOf = async (client, headers) =>
  (await client.ask('GET /hotline/api/session', { headers })).status;

test.each(['TEST', 'EVENT'])('a teleTAN for %s earns a TAN of its type, once', async (type) => {
  const { network, staff, register } = await setUp();
  const { teleTan } = (await staff.issue(type)).body;

  const { body } = await register(teleTan);
  const { tan } = (await send(`${network.endpoints.public}/version/v1/tan`, { body })).body;
  const verified = await (await network.internal())('/version/v1/tan/verify', { tan });

  expect(verified.headers['x-cwa-teletan-type']).toBe(type);
  expect((await register(teleTan)).status).toBe(400);
});

test.each(['TEST', 'EVENT'])(
  'a teleTAN for %s works for as long as staff are told',
  async (type) => {
    const { network, staff, register } = await setUp({ 'verification.teleTanMinutes': 20 });
    const [first, second] = [(await staff.issue(type)).body, (await staff.issue(type)).body];

    network.clock.advance(new Date(first.validUntil) - network.clock.now() - 1);
    expect((await register(first.teleTan)).status).toBe(201);

    network.clock.advance(1);
    expect((await register(second.teleTan)).status).toBe(400);
  },
);

test('only the own staff get teleTANs, and those for events need a right', async () => {
  const { network, staff } = await setUp();
  const office = await hotlineStaff(network, { email: 'ole@amt.example', types: ['TEST'] });
  const admin = await foundCentre(network);
  const ask = async (client, headers) =>
    (await client.ask('POST /hotline/api/tele-tans', { body: { type: 'TEST' }, headers })).status;

  expect([await ask(portalClient(network)), await ask(admin), await ask(office)]).toEqual([
    401, 401, 200,
  ]);
  expect(await ask(staff, { 'sec-fetch-site': 'cross-site' })).toBe(403);
  expect([(await office.issue('EVENT')).status, (await staff.issue('RAPID')).status]).toEqual([
    403, 400,
  ]);
  expect((await staff.ask('GET /api/session')).status).toBe(401);
});

test('one account cannot use up the teleTANs of all, and only issued ones count', async () => {
  const { network, staff, hotline } = await setUp({
    'hotline.teleTansPerHour': 3,
    'verification.teleTansPerHour': 4,
  });
  const other = await hotlineStaff(network, { name: 'Ole', email: 'ole@amt.example' });
  const ask = async (client, length) => {
    const answers = await Promise.all(Array.from({ length }, () => client.issue('TEST')));

    return answers.map(({ body }) => body.error ?? 'issued').sort();
  };
  const counts = async () => (await hotline.listAccounts()).map(({ issued }) => issued);

  expect(await ask(staff, 4)).toEqual(['account-limit', 'issued', 'issued', 'issued']);
  expect(await ask(other, 2)).toEqual(['issued', 'teletan-limit']);
  expect(await counts()).toEqual([3, 1]);

  network.clock.advance(days(90));
  await network.drain();
  expect(await counts()).toEqual([0, 0]);
});

test('signing in takes the password and a fresh code, and locks after five failures', async () => {
  const { network, signIn } = await setUp();

  const accepted = await signIn();
  expect(accepted.headers['set-cookie'][0]).toMatch(
    /Path=\/hotline\/api; HttpOnly; SameSite=Strict/,
  );

  const refusals = [await signIn(), await signIn({ email: 'no@one.example' })];
  network.clock.advance(seconds(30));

  for (const changes of [
    { password: 'a guess' },
    { code: '' },
    { code: '000000' },
    { code: 'x' },
  ]) {
    refusals.push(await signIn(changes));
  }

  expect([...new Set(refusals.map(({ body }) => body.error))]).toEqual(['wrong-credentials']);
  expect((await signIn()).status).toBe(429);

  network.clock.advance(minutes(15));
  expect((await signIn()).status).toBe(200);
});

test('a session ends when idle, and on signing out', async () => {
  const { network, staff, signIn } = await setUp({ 'hotline.idleMinutes': 10 });

  network.clock.advance(minutes(9));
  expect(await statusOf(staff, { 'befund-background': '1' })).toBe(200);
  network.clock.advance(minutes(1));
  expect(await statusOf(staff)).toBe(401);

  const [cookie] = (await signIn()).headers['set-cookie'][0].split(';');
  await portalClient(network, cookie).call('DELETE /hotline/api/session');
  expect(await statusOf(portalClient(network, cookie))).toBe(401);
});

test('a reset and a revocation hold at once, and a revoked address can come back', async () => {
  const { network, staff, signIn, hotline } = await setUp();
  const account = { name: 'Hanna', email: 'HANNA@amt.example', types: ['TEST'] };
  await expect(hotline.addAccount(account)).rejects.toThrow('has an account');

  const link = await hotline.resetAccount(staff.email);
  expect([await statusOf(staff), (await signIn()).status]).toEqual([401, 401]);

  const again = await joinHotline(network, link);
  await expect(joinHotline(network, link)).rejects.toThrow('404');

  await hotline.revokeAccount(staff.email);
  expect(await statusOf(again)).toBe(401);
  await expect(hotline.resetAccount(staff.email)).rejects.toThrow('no account');

  const back = await joinHotline(network, await hotline.addAccount(account));
  expect((await back.call('GET /hotline/api/session')).types).toEqual(['TEST']);
  expect(await statusOf(again)).toBe(401);
});

test('the training account needs no code, and works only in a training installation', async () => {
  const network = await startNetwork({ settings: { demo: true } });
  const body = await network.installation.hotline.provideTraining();
  const trainee = portalClient(network);

  await trainee.call('POST /hotline/api/session', { body });
  expect(await network.installation.hotline.provideTraining()).toEqual(body);
  expect(await trainee.call('GET /hotline/api/session')).toMatchObject({ training: true });

  // Release 0.1.0 could leave it beside a real organisation.
  await foundCentre(network);
  await unmark(network);

  const later = portalClient(await network.restart({ demo: false }), trainee.cookie);
  expect(await statusOf(later)).toBe(401);
  expect((await later.ask('POST /hotline/api/session', { body })).status).toBe(401);
});

test('neither its database nor the log shows staff or teleTANs', async () => {
  const { network, staff } = await setUp();
  const { teleTan } = (await staff.issue('TEST')).body;
  const secrets = [teleTan, staff.name, staff.email, staff.codeSecret, staff.cookie.split('=')[1]];

  network.clock.advance(hours(1));
  await network.drain();

  expect(foundIn(await storedBytes(network.storage, 'hotline'), secrets)).toEqual([]);
  expect(foundIn(Buffer.from(network.logs.join('')), secrets)).toEqual([]);
});
