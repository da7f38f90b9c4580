import { expect, test } from 'vitest';
import { days, minutes } from '#protocol/lib/time.ts';
import { find, openCentre } from '../../support/day.ts';
import { startNetwork } from '../../support/network.ts';
import {
  addColleague,
  atWork,
  foundCentre,
  portalClient,
  signInAgain,
} from '../../support/portal.ts';
import { openDatabase } from '../../support/storage.ts';

const EDDA = { givenName: 'Edda', familyName: 'Lorenzen', birthDate: '1948-02-11' };

async function namesFound(staff, text) {
  return (await find(staff, text)).tests.map(({ person }) => person.familyName);
}

test('lesson 17: the start of a name finds a test, and a whole name comes first', async () => {
  const { network, staff } = await openCentre();

  for (const person of [
    { givenName: 'Wei', familyName: 'Lo' },
    EDDA,
    { givenName: 'Олена', familyName: 'Шевченко' },
    { givenName: '', familyName: 'Müller-Suharti', birthDate: '1950-06' },
  ]) {
    network.clock.advance(minutes(1));
    await staff.register({ app: 'none', person });
  }

  for (const [text, found] of [
    ['Loren', ['Lorenzen']],
    ['ed LOR', ['Lorenzen']],
    ['Lorenzen Edda 11.2.1948', ['Lorenzen']],
    ['Lor 1948-02-11', ['Lorenzen']],
    ['Lo', ['Lo', 'Lorenzen']],
    ['шевч', ['Шевченко']],
    ['Shev', ['Шевченко']],
    ['Muel 6.1950', ['Müller-Suharti']],
    ['1950-06 Müller-Suharti', ['Müller-Suharti']],
    ['renzen', []],
    ['Lorenzen 12.2.1948', []],
  ]) {
    expect(await namesFound(staff, text), text).toEqual(found);
  }
});

test('a search follows what another process registers, corrects and erases', async () => {
  const { network, staff } = await openCentre();
  const second = await startNetwork({ storage: network.storage, clock: network.clock });
  const elsewhere = await atWork(portalClient(second, staff.cookie));
  expect(await namesFound(elsewhere, 'Lor')).toEqual([]);

  const { id } = await staff.register({ person: EDDA });
  expect(await namesFound(elsewhere, 'Lor')).toEqual(['Lorenzen']);

  const person = { ...EDDA, familyName: 'Laurenz' };
  await staff.call('PUT /api/tests/:id/person', { params: { id }, body: { person } });
  expect(await Promise.all(['Lor', 'Lau'].map((text) => namesFound(elsewhere, text)))).toEqual([
    [],
    ['Laurenz'],
  ]);

  await staff.call('POST /api/people/erase', { body: { testIds: [id], bookingIds: [] } });
  expect(await namesFound(elsewhere, 'Lau')).toEqual([]);
});

test("a search covers 14 days, and only the caller's own sites", async () => {
  const { network, staff } = await openCentre();
  const site = { name: 'Schule', address: 'Schulweg 3', timeZone: 'Europe/Berlin' };
  const { id } = await staff.call('POST /api/sites', { body: site });

  const colleague = await addColleague(network, staff, ['desk'], { siteIds: [id] });
  const stranger = await foundCentre(network, { name: 'Süd', email: 'sia@sued.example' });
  const searching = () =>
    Promise.all([staff, colleague, stranger].map((who) => namesFound(who, 'Lor')));

  await searching();
  await staff.register({ person: EDDA });
  expect(await searching()).toEqual([['Lorenzen'], [], []]);

  network.clock.advance(days(14));
  expect(await namesFound(await signInAgain(network, staff), 'Lor')).toEqual([]);
});

test('the database does not show which names start alike, nor how many words one has', async () => {
  const { network, staff } = await openCentre();

  for (const [index, familyName] of ['Lo', 'Lorenzen', 'Lorenzen von der Lo'].entries()) {
    await staff.register({ person: { familyName, birthDate: `195${index}-01-01` } });
  }

  expect(await namesFound(staff, 'Lo')).toHaveLength(3);

  const db = await openDatabase(network.storage, 'centre');
  const terms = await db.read.selectFrom('search_terms').selectAll().execute();

  expect(terms).toHaveLength(3);
  expect(new Set(terms.map(({ lookup }) => lookup.toString('hex'))).size).toBe(3);
});
