import { expect, test } from 'vitest';
import { hours, minutes, seconds } from '#protocol/lib/time.ts';
import { addSite } from '#services/centre/1-setup/organisations/sites.ts';
import { insideCentre } from '../../support/inside-centre.ts';
import { mailsIn, startSmtp } from '../../support/mail.ts';
import { startNetwork } from '../../support/network.ts';
import {
  accept,
  addColleague,
  codeFor,
  foundCentre,
  PASSWORD,
  portalClient,
  signInAgain,
  tokenOf,
} from '../../support/portal.ts';
import { foundIn, storedBytes } from '../../support/storage.ts';

const NEW_PASSWORD = 'fünf blaue Esel';

async function setUp(settings) {
  const network = await startNetwork({ settings });
  const admin = await foundCentre(network);
  const stranger = portalClient(network);

  function nextCode(secret = admin.codeSecret) {
    network.clock.advance(seconds(30));
    return codeFor(secret, network.clock);
  }

  async function lastMail() {
    await network.drain();
    return (await mailsIn(network)).at(-1);
  }

  const askForLink = (email = admin.email) =>
    stranger.ask('POST /api/password-reset', { body: { email } });

  return {
    network,
    admin,
    nextCode,
    lastMail,
    askForLink,

    async resetToken(email) {
      network.clock.advance(seconds(1));
      await askForLink(email);

      return tokenOf((await lastMail()).links[0]);
    },

    finish: async (token, code = nextCode()) =>
      outcomeOf(
        await stranger.ask('POST /api/password-reset/finish', {
          body: { token, code, password: NEW_PASSWORD },
        }),
      ),

    signIn: async (changes) =>
      outcomeOf(
        await portalClient(network).ask('POST /api/session', {
          body: { email: admin.email, password: PASSWORD, code: nextCode(), ...changes },
        }),
      ),
  };
}

const outcomeOf = ({ body }) => body.error ?? 'ok';
const isSignedIn = async (client) => (await client.ask('GET /api/session')).status === 200;
const newMember = (admin, email) => ({
  name: 'Bo',
  email,
  roles: ['lab'],
  siteIds: [admin.siteId],
});

test('an invitation goes by mail if asked, and only its newest link leaves', async () => {
  const { network, admin, lastMail } = await setUp();

  await admin.call('POST /api/staff', { body: newMember(admin, 'al@nord.example') });
  await admin.call('POST /api/staff', {
    body: { ...newMember(admin, 'bo@nord.example'), name: 'Zoe', byMail: true },
  });
  const params = { id: (await admin.call('GET /api/staff')).at(-1).id };
  await admin.call('POST /api/staff/:id/reset', { params, body: { byMail: true } });

  const { to, text, links } = await lastMail();
  expect([to, (await mailsIn(network)).length]).toEqual(['bo@nord.example', 1]);
  expect(text).toContain('Testzentrum Nord invites you');
  expect(await isSignedIn(await accept(network, links[0], 'join', {}))).toBe(true);
});

test('an admin sees that an invitation was undeliverable', async () => {
  const smtp = await startSmtp();
  const { network, admin } = await setUp(smtp.settings);
  smtp.refuseWith = 550;

  const body = { ...newMember(admin, 'typo@nord.example'), byMail: true };
  await admin.call('POST /api/staff', { body });
  await network.drain();

  const staff = await admin.call('GET /api/staff');
  expect(staff.map(({ invitationMail }) => invitationMail)).toEqual([null, 'failed']);
});

test('one account works at the sites that an admin assigns, from that moment on', async () => {
  const { network, admin } = await setUp();
  const { organisationId } = await admin.call('GET /api/session');
  const place = { name: 'Markt', address: 'Markt 1', timeZone: 'Europe/Berlin' };
  const { db } = await insideCentre(network);
  const second = await db.write(({ tx }) => addSite(tx, organisationId, place));

  const desk = await addColleague(network, admin, ['desk']);
  const reach = async () =>
    (await desk.ask('GET /api/sites/:id/tasks', { params: { id: second } })).status;
  expect(await reach()).toBe(404);

  await admin.call('PUT /api/staff/:id', {
    params: { id: desk.id },
    body: { name: 'Kim', roles: ['desk'], siteIds: [admin.siteId, second], active: true },
  });
  expect([await reach(), (await desk.call('GET /api/session')).sites.length]).toEqual([200, 2]);
});

test("an admin neither sees nor touches another organisation's staff and sites", async () => {
  const { network, admin } = await setUp();
  const site = { name: 'Alm', address: 'Alm 1', timeZone: 'Europe/Vienna' };
  const founding = { organisationName: 'Süd', site, name: 'Sia', email: 'sia@sued.example' };
  const { centre } = network.installation;
  const other = await accept(network, await centre.addOrganisation(founding), 'join', {});

  const params = { id: admin.id };
  const body = { name: 'Mine', roles: ['desk'], siteIds: [other.siteId], active: false };
  const answers = [
    await other.ask('PUT /api/staff/:id', { params, body }),
    await other.ask('POST /api/staff/:id/reset', { params, body: {} }),
    await other.ask('POST /api/staff', { body: newMember(admin, 'bo@sued.example') }),
  ];

  expect(answers.map(outcomeOf)).toEqual(['unknown-staff', 'unknown-staff', 'unknown-site']);
  expect((await other.call('GET /api/staff')).map(({ name }) => name)).toEqual(['Sia']);
  await expect(centre.addOrganisation(founding)).rejects.toThrow('already is a "Süd"');
  expect((await centre.listOrganisations()).map(({ admins }) => admins)).toEqual([
    ['sia@sued.example'],
    ['ada@nord.example'],
  ]);
});

test('a mailed link and the second factor set a new password, also for a locked account', async () => {
  const { network, admin, resetToken, finish, signIn, lastMail } = await setUp();
  for (let guess = 0; guess < 5; guess++) await signIn({ password: 'forgotten' });

  const [replaced, token] = [await resetToken(), await resetToken('ADA@nord.example')];
  expect(foundIn(await storedBytes(network.storage, 'centre'), [token.slice(20)])).toEqual([]);

  expect([await finish(replaced), await finish(token, ''), await finish(token, '000000')]).toEqual([
    'unknown-invitation',
    'wrong-code',
    'wrong-code',
  ]);
  expect([await finish(token), await finish(token)]).toEqual(['ok', 'unknown-invitation']);

  expect(await isSignedIn(admin)).toBe(false);
  expect([await signIn(), await signIn({ password: NEW_PASSWORD })]).toEqual([
    'wrong-credentials',
    'ok',
  ]);
  expect((await lastMail()).subject).toContain('Your access was changed');
});

test('a link allows five guesses at the code, and lasts an hour', async () => {
  const { network, resetToken, finish } = await setUp();
  const token = await resetToken();

  const guesses = await Promise.all(Array.from({ length: 6 }, () => finish(token, '000000')));
  expect([guesses.sort()[0], guesses[1], await finish(token)]).toEqual([
    'locked',
    'wrong-code',
    'locked',
  ]);

  network.clock.advance(hours(1));
  expect(await finish(token)).toBe('unknown-invitation');
});

test('asking for a link does not reveal who has an account, and is limited', async () => {
  const { network, admin, askForLink } = await setUp();
  await admin.call('POST /api/staff', { body: newMember(admin, 'invited@nord.example') });

  const waits = [];
  network.clock.sleep = async (span) => void waits.push(span);

  for (const email of [admin.email, 'invited@nord.example', 'no@one.example']) {
    const answers = [];
    for (let round = 0; round < 4; round++) answers.push(await askForLink(email));

    expect(answers.map(({ text }) => text.slice(0, 19))).toEqual([
      ...['{}', '{}', '{}'],
      '{"error":"too-many"',
    ]);
  }

  expect(waits).toEqual(Array(9).fill(300));
  await network.drain();
  expect((await mailsIn(network)).map(({ to }) => to)).toEqual([admin.email]);

  const more = [];
  for (let round = 0; round < 12; round++) more.push(await askForLink(`${round}@one.example`));
  expect(more.map(outcomeOf).slice(-2)).toEqual(['ok', 'too-many']);
});

test("deactivation voids a link, and a link cannot be pointed at another's account", async () => {
  const { network, admin, resetToken, finish, nextCode } = await setUp();
  const lab = await addColleague(network, admin, ['lab']);
  const setActive = (active) =>
    admin.call('PUT /api/staff/:id', {
      params: { id: lab.id },
      body: { ...newMember(admin), active },
    });

  const voided = await resetToken(lab.email);
  await setActive(false);
  await setActive(true);
  expect(await finish(voided, nextCode(lab.codeSecret))).toBe('unknown-invitation');

  const moved = await resetToken(lab.email);
  const { db } = await insideCentre(network);
  await db.write(({ tx }) =>
    tx.updateTable('password_resets').set({ staff_id: admin.id }).execute(),
  );
  expect(await finish(moved)).toBe('unknown-invitation');
});

test('changing the password takes the old one and a code, and ends other sessions', async () => {
  const { network, admin, nextCode, signIn } = await setUp();
  const elsewhere = await signInAgain(network, admin);
  const change = async (changes) =>
    outcomeOf(
      await admin.ask('PUT /api/account/password', {
        body: { password: PASSWORD, code: nextCode(), newPassword: NEW_PASSWORD, ...changes },
      }),
    );

  expect([
    await change({ password: 'a guess' }),
    await change({ code: '000000' }),
    await change({ newPassword: 'short' }),
    await change(),
  ]).toEqual(['wrong-password', 'wrong-code', 'invalid-request', 'ok']);
  expect([await isSignedIn(admin), await isSignedIn(elsewhere)]).toEqual([true, false]);
  expect(await signIn({ password: NEW_PASSWORD })).toBe('ok');

  for (let guess = 0; guess < 5; guess++) await change({ password: 'a guess' });
  expect(await change({ password: NEW_PASSWORD })).toBe('locked');
});

test('a recovery code stands in for the authenticator once, and for its own account only', async () => {
  const { network, admin, signIn, nextCode } = await setUp();
  const lab = await addColleague(network, admin, ['lab']);
  const [first, second, third] = admin.recoveryCodes;

  expect(await signIn({ code: lab.recoveryCodes[0] })).toBe('wrong-credentials');
  expect(await signIn({ code: first, password: 'a guess' })).toBe('wrong-credentials');
  expect((await Promise.all([signIn({ code: first }), signIn({ code: first })])).sort()).toEqual([
    'ok',
    'wrong-credentials',
  ]);
  expect(await signIn({ code: second.toUpperCase().replace('-', ' ') })).toBe('ok');
  expect((await admin.call('GET /api/account')).recoveryCodesLeft).toBe(8);

  const body = { password: PASSWORD, code: nextCode() };
  const { recoveryCodes } = await admin.call('POST /api/account/recovery-codes', { body });
  expect([await signIn({ code: third }), await signIn({ code: recoveryCodes[0] })]).toEqual([
    'wrong-credentials',
    'ok',
  ]);

  const used = await admin.call('GET /api/log', { query: { action: 'recovery-code-used' } });
  expect(used.entries).toHaveLength(3);
  expect(foundIn(await storedBytes(network.storage, 'centre'), recoveryCodes)).toEqual([]);
});

test('someone who lost their phone sets up a new authenticator with a recovery code', async () => {
  const { network, admin, signIn, nextCode } = await setUp();
  const { codeSecret } = await admin.call('POST /api/account/authenticator-secret');
  const replace = async (newCode) =>
    (
      await admin.ask('PUT /api/account/authenticator', {
        body: { password: PASSWORD, code: admin.recoveryCodes[0], codeSecret, newCode },
      })
    ).body;

  expect(await replace('000000')).toMatchObject({ error: 'wrong-code', fields: ['newCode'] });
  expect(await replace(nextCode(codeSecret))).toEqual({});

  network.clock.advance(minutes(1));
  expect([await signIn(), await signIn({ code: nextCode(codeSecret) })]).toEqual([
    'wrong-credentials',
    'ok',
  ]);
});

test('nobody changes the password of a shared training account', async () => {
  const network = await startNetwork({ settings: { demo: true } });
  const [{ email, password }] = await network.installation.centre.provideTraining();
  const trainee = portalClient(network);
  await trainee.call('POST /api/session', { body: { email, password } });

  const body = { password, code: '', newPassword: NEW_PASSWORD };
  expect(outcomeOf(await trainee.ask('PUT /api/account/password', { body }))).toBe(
    'shared-account',
  );

  await trainee.call('POST /api/password-reset', { body: { email } });
  await network.drain();
  expect((await mailsIn(network)).filter(({ to }) => to === email)).toEqual([]);
});
