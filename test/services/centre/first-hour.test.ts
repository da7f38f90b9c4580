import { expect, test } from 'vitest';
import { changeSite, NASAL } from '../../support/day.ts';
import { startSmtp } from '../../support/mail.ts';
import { startNetwork } from '../../support/network.ts';
import { foundCentre, portalClient } from '../../support/portal.ts';

const CONTACT = 'Kai 1, datenschutz@nord.example';

const progressOf = (admin) => admin.call('GET /api/first-hour');

async function changeOrganisation(admin, changes) {
  const body = { ...(await admin.call('GET /api/organisation')), ...changes };

  await admin.call('PUT /api/organisation', { body });
}

test('what is missing follows the data, and comes back with it', async () => {
  const network = await startNetwork();
  const admin = await foundCentre(network);
  const other = await foundCentre(network, { name: 'Süd', email: 'sia@sued.example' });

  const untouched = {
    hasContact: false,
    hasKit: false,
    sitesWithoutKit: [{ id: other.siteId, name: 'Hafen' }],
    hasTest: false,
    faultyAppAddress: {
      url: network.endpoints.public,
      fault: 'this-computer',
      setting: 'publicUrl',
    },
    faultyPortalAddress: {
      url: network.endpoints.portal,
      fault: 'this-computer',
      setting: 'portalUrl',
    },
    sendsMail: false,
  };

  const kit = await admin.call('POST /api/kits', { body: NASAL });
  await changeOrganisation(admin, { contact: CONTACT });
  await admin.register();

  const done = { hasContact: true, hasKit: true, sitesWithoutKit: [], hasTest: true };
  expect(await progressOf(admin)).toEqual({ ...untouched, ...done });
  expect(await progressOf(other)).toEqual(untouched);

  await changeSite(admin, { kitIds: [kit.id] });
  await admin.call('POST /api/kits', { body: { ...NASAL, code: 'AT2/22' } });
  await admin.call('PUT /api/kits/:id', { params: kit, body: { ...NASAL, retired: true } });
  expect((await progressOf(admin)).sitesWithoutKit).toEqual([{ id: admin.siteId, name: 'Hafen' }]);
});

test.each([
  [{ publicUrl: 'https://app.example' }, null],
  [{ 'centre.originalLinks': true }, null],
  [
    { publicUrl: 'https://app.example', 'centre.appUrl': 'http://app.example' },
    { url: 'http://app.example', fault: 'plain-http', setting: 'centre.appUrl' },
  ],
])('with %j, the fault of the QR codes is %j', async (settings, faultyAppAddress) => {
  const smtp = await startSmtp();
  const network = await startNetwork({ settings: { ...smtp.settings, ...settings } });

  expect(await progressOf(await foundCentre(network))).toMatchObject({
    faultyAppAddress,
    sendsMail: true,
  });
});

test('a new kit is offered at once, unless the site has made its own choice', async () => {
  const admin = await foundCentre(await startNetwork());
  const add = (code, more) => admin.call('POST /api/kits', { body: { ...NASAL, code, ...more } });

  async function offered() {
    const { kits } = await admin.call('GET /api/sites/:id/offer', { params: { id: admin.siteId } });

    return kits.map(({ code }) => code).sort();
  }

  const first = await add('A');
  await add('B');
  await add('C', { retired: true });
  expect(await offered()).toEqual(['A', 'B']);

  await changeSite(admin, { kitIds: [first.id] });
  await add('D');
  expect(await offered()).toEqual(['A']);
});

test('both notices name who is responsible, how to reach them and the legal basis', async () => {
  const network = await startNetwork();
  const admin = await foundCentre(network);
  const params = { language: 'en' };

  async function notices() {
    const wording = await portalClient(network).call('GET /api/wording/:language', { params });

    return [wording.notice, wording.staffNotice].map(({ sections }) => JSON.stringify(sections));
  }

  for (const notice of await notices()) {
    expect(notice).toMatch(/Testzentrum Nord is responsible.*Kai 1, 23552 Lübeck.*GDPR/);
  }

  // A wording of its own cannot drop them, but can reword one.
  const { builtIn } = await admin.call('GET /api/wording/:language/versions', { params });
  const full = Array.from({ length: 100 }, () => ({ heading: '', text: 'As agreed.' }));
  const texts = {
    ...builtIn,
    notice: { title: 'Ours', sections: full },
    staffNotice: { title: 'Staff', sections: [{ heading: 'Legal Basis', text: 'Works deal.' }] },
  };
  await admin.call('POST /api/wording/:language/versions', { params, body: { follows: 0, texts } });
  await changeOrganisation(admin, { contact: CONTACT });

  const [tested, staff] = await notices();
  expect(tested).toMatch(/datenschutz@nord.example.*As agreed.*a phone has fetched.*GDPR/);
  expect(staff).toMatch(/datenschutz@nord.example.*Works deal/);
  expect(staff).not.toContain('GDPR');
});

test('a consent keeps the notice that was handed over, whatever the contact becomes', async () => {
  const admin = await foundCentre(await startNetwork());
  await changeOrganisation(admin, { contact: CONTACT });
  const [early, stale] = [await admin.register(), await admin.newTest()];

  await changeOrganisation(admin, { contact: 'Neue Straße 2' });
  expect((await admin.ask('POST /api/tests', { body: stale })).body.error).toBe('wording-changed');

  const body = { testIds: [early.id], bookingIds: [] };
  const exported = (await admin.ask('POST /api/people/export', { body })).text;
  expect(exported).toContain(CONTACT);
  expect(exported).not.toContain('Neue Straße');
});

test('a program that knows no contact changes the organisation and leaves the contact', async () => {
  const admin = await foundCentre(await startNetwork());
  await changeOrganisation(admin, { contact: CONTACT });

  await changeOrganisation(admin, { name: 'Nordost', contact: undefined });

  expect(await admin.call('GET /api/organisation')).toMatchObject({
    name: 'Nordost',
    contact: CONTACT,
  });
});
