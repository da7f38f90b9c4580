import { expect, test } from 'vitest';
import { startNetwork } from '../../support/network.ts';
import { foundCentre, portalClient } from '../../support/portal.ts';

const params = { language: 'de' };

async function setUp() {
  const network = await startNetwork();
  const admin = await foundCentre(network);
  const { builtIn } = await admin.call('GET /api/wording/:language/versions', { params });

  const save = (follows, texts) =>
    admin.ask('POST /api/wording/:language/versions', { params, body: { follows, texts } });

  const attesting = (attested) => ({
    ...builtIn,
    consents: { ...builtIn.consents, personal: { ...builtIn.consents.personal, attested } },
  });

  return { network, admin, builtIn, save, attesting };
}

const wordingFor = (client, language = 'de') =>
  client.call('GET /api/wording/:language', { params: { language } });

test('a new version holds for new consents, and old ones keep their words', async () => {
  const { admin, builtIn, save, attesting } = await setUp();
  const [early, stale] = [await admin.register(), await admin.newTest()];

  await save(0, attesting('Wortlaut laut Vertrag.'));
  expect((await admin.ask('POST /api/tests', { body: stale })).body.error).toBe('wording-changed');

  const late = await admin.register();
  await save(1, null);

  const words = async (registered) => (await admin.read(registered)).consent.wording;
  expect([await words(early), await words(late), await words(await admin.register())]).toEqual([
    builtIn.consents.personal.attested,
    'Wortlaut laut Vertrag.',
    builtIn.consents.personal.attested,
  ]);

  const { versions } = await admin.call('GET /api/wording/:language/versions', { params });
  expect(versions).toMatchObject([
    { number: 2, by: 'Ada Admin', texts: null },
    { number: 1, texts: attesting('Wortlaut laut Vertrag.') },
  ]);

  const logged = await admin.call('GET /api/log', { query: { action: 'wording-changed' } });
  expect(logged.entries.map(({ fields }) => fields)).toEqual([['de'], ['de']]);
});

test('it holds for one organisation and language, and anyone can read it', async () => {
  const { network, admin, builtIn, save } = await setUp();
  const stranger = portalClient(network);
  const titleFor = async (...who) => (await wordingFor(...who)).notice.title;

  await save(0, { ...builtIn, notice: { ...builtIn.notice, title: 'Eigene Hinweise' } });
  expect([await titleFor(stranger), await titleFor(admin, 'en')]).toEqual([
    'Eigene Hinweise',
    'Privacy notice for tested people',
  ]);

  const other = await foundCentre(network, { name: 'Süd', email: 'sia@sued.example' });
  expect([await titleFor(admin), await titleFor(other), await titleFor(stranger)]).toEqual([
    'Eigene Hinweise',
    builtIn.notice.title,
    builtIn.notice.title,
  ]);

  const { organisationId: id } = await admin.call('GET /api/session');
  expect(
    await stranger.call('GET /api/organisations/:id/wording/:language', {
      params: { ...params, id },
    }),
  ).toEqual(await wordingFor(admin));
});

test('of two admins who edit the same version, the second is told', async () => {
  const { save, attesting } = await setUp();

  const answers = await Promise.all([save(0, attesting('Eins')), save(0, attesting('Zwei'))]);

  expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
});

test('pasted text is tidied, and faulty text is refused by its place', async () => {
  const { admin, save, attesting } = await setUp();

  for (const text of [' \n', 'a\u0000b', 'a\u202eb', 'x'.repeat(8001)]) {
    expect((await save(0, attesting(text))).body.fields).toEqual([
      'texts.consents.personal.attested',
    ]);
  }

  expect((await save(0, attesting('x'.repeat(300_000)))).status).toBe(413);

  await save(0, attesting('\ufeff1.\tU\u0308bermittlung  \r\n\r\n2. <b>Widerruf</b>\r\n'));
  expect((await wordingFor(admin)).consents.personal.attested).toBe(
    '1. Übermittlung\n\n2. <b>Widerruf</b>',
  );
});
