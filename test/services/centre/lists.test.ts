import { expect, test } from 'vitest';
import { testClock } from '../../support/clock.ts';
import { longList, workbook } from '../../support/lists.ts';
import { startNetwork } from '../../support/network.ts';
import { foundCentre } from '../../support/portal.ts';
import { loggedActions } from '../../support/reports.ts';
import { foundIn, openDatabase, storedBytes } from '../../support/storage.ts';

const TODAY = '2026-05-04';
const LIST = 'Name;Vorname;Geboren\nLorenzen;Edda;02.11.1938\nWeißmüller;Jörg;23.04.1941';

async function start() {
  const network = await startNetwork({ clock: testClock({ start: new Date(`${TODAY}T08:00Z`) }) });
  const staff = await foundCentre(network);
  const db = await openDatabase(network.storage, 'centre');
  const params = { id: staff.siteId };

  const upload = (endpoint, content, more) =>
    staff.ask(endpoint, {
      params,
      body: { file: Buffer.from(content).toString('base64'), ...more },
    });

  return {
    network,
    staff,
    preview: (content, more) => upload('POST /api/sites/:id/lists/preview', content, more),
    bring: (content, more) => upload('POST /api/sites/:id/lists', content, { day: TODAY, ...more }),
    bookings: () => db.read.selectFrom('bookings').select('id').execute(),
  };
}

test('a preview stores nothing; an import makes the people expected, sealed and logged', async () => {
  const { network, staff, preview, bring, bookings } = await start();

  expect((await preview(LIST)).body.people).toHaveLength(2);
  expect(await bookings()).toEqual([]);

  const answer = await bring(LIST, { facility: 'Haus Abendsonne', reason: 'prevention' });
  expect(answer.body).toEqual({ added: 2, known: 0 });

  const [{ id }] = await bookings();
  expect(await staff.call('GET /api/bookings/:id', { params: { id } })).toMatchObject({
    person: { facility: 'Haus Abendsonne' },
    reason: 'prevention',
  });

  expect(await loggedActions(staff)).toContainEqual(
    expect.objectContaining({
      action: 'list-imported',
      fields: ['facility', 'givenName', 'familyName', 'birthDate'],
    }),
  );

  const stored = await storedBytes(network.storage, 'centre');
  expect(foundIn(stored, ['Lorenzen', '1938-11-02', 'Abendsonne'])).toEqual([]);
});

test('a list that comes again adds only those who are new', async () => {
  const { bring, bookings } = await start();
  await bring(LIST);

  const again = await workbook({
    Liste: `${LIST}\nRoth;Eva;1.2.1950`.split('\n').map((row) => row.split(';')),
  });

  expect((await bring(again)).body).toEqual({ added: 1, known: 2 });
  expect(await bookings()).toHaveLength(3);
});

test('one fault keeps everybody out, and the preview names it', async () => {
  const { preview, bring, bookings } = await start();
  const faulty = `${LIST}\nRoth;Eva;30.02.1950`;

  expect((await bring(faulty)).body.error).toBe('faulty-list');
  expect((await bring(LIST, { day: '2026-05-03' })).body.error).toBe('day-out-of-range');
  expect(await bookings()).toEqual([]);

  expect((await preview(faulty)).body).toMatchObject({
    people: [],
    faults: [{ code: 'not-a-date', row: 4, column: 'C', heading: 'Geboren', value: '30.02.1950' }],
  });
});

test('many faults of one kind do not hide one of another', async () => {
  const { preview } = await start();
  const { body } = await preview(`${LIST}${'\nRoth;Eva;bald'.repeat(300)}\n;Udo;1.2.1950`);

  expect([body.faultCount, body.faults.length]).toEqual([301, 26]);
  expect(body.faults.at(-1)).toMatchObject({ code: 'empty', row: 304 });
});

test('10,000 people are imported at once, and too large a file is refused', async () => {
  const { bring, preview, bookings } = await start();

  expect((await bring(longList(10_000))).body).toEqual({ added: 10_000, known: 0 });
  expect(await bookings()).toHaveLength(10_000);

  const { body } = await preview(Buffer.alloc(10 * 2 ** 20 + 1, 'a'));
  expect(body.faults).toMatchObject([{ code: 'too-large' }]);
});
