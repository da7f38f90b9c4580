import { expect, test } from 'vitest';
import { days, hours } from '#protocol/lib/time.ts';
import { checkChain } from '#services/centre/4-office/log-reading/check.ts';
import { searchLog } from '#services/centre/4-office/log-reading/search.ts';
import { testClock } from '../../support/clock.ts';
import { insideCentre } from '../../support/inside-centre.ts';
import { startNetwork } from '../../support/network.ts';
import { addColleague, foundCentre, signInAgain } from '../../support/portal.ts';
import { openDatabase } from '../../support/storage.ts';

test('the log says who entered, changed or read what, and when', async () => {
  const network = await startNetwork();
  const admin = await foundCentre(network);
  const lab = await addColleague(network, admin, ['lab']);
  const registered = await admin.register({ person: { phone: '030 1234' } });

  await lab.save(registered, 'negative');
  await lab.save(registered, 'positive', { follows: 1, reason: 'Faint line' });
  const { entries } = await admin.call('GET /api/log');

  expect(entries.slice(0, 5).map(({ by, action, subject }) => [by, action, subject])).toEqual([
    ['Ada Admin', 'log-read', null],
    ['Kim lab', 'result-corrected', registered.sampleId],
    ['Kim lab', 'result-saved', registered.sampleId],
    ['Ada Admin', 'test-read', registered.sampleId],
    ['Ada Admin', 'test-registered', registered.sampleId],
  ]);
  expect(entries[4]).toMatchObject({
    at: network.clock.now().toISOString(),
    fields: expect.arrayContaining(['phone', 'consent']),
  });
});

test('changes made side by side form one chain', async () => {
  const admin = await foundCentre(await startNetwork());

  await Promise.all(Array.from({ length: 30 }, () => admin.register()));
  expect(await admin.call('GET /api/log/check')).toEqual({
    removed: 0,
    intactUpTo: 62,
    brokenAt: null,
    next: null,
  });

  const first = await admin.call('GET /api/log');
  const second = await admin.call('GET /api/log', { query: { before: first.next } });
  expect([first.entries.length, second.entries.length, second.next]).toEqual([50, 13, null]);
});

test.each([
  [
    'a changed author',
    3,
    (tx) => tx.updateTable('log_entries').set({ staff_id: null }).where('number', '=', 3),
  ],
  [
    'a changed time',
    2,
    (tx) => tx.updateTable('log_entries').set({ created_at: 1 }).where('number', '=', 2),
  ],
  ['a removed entry', 3, (tx) => tx.deleteFrom('log_entries').where('number', '=', 3)],
  ['a cut-off end', 4, (tx) => tx.deleteFrom('log_entries').where('number', '>', 3)],
  ['a removed head', 5, (tx) => tx.deleteFrom('log_heads')],
])('%s is noticed, also after further entries', async (_what, brokenAt, tamper) => {
  const network = await startNetwork();
  const admin = await foundCentre(network);
  const db = await openDatabase(network.storage, 'centre');
  await admin.register();

  await db.write(({ tx }) => tamper(tx).execute());
  expect((await admin.call('GET /api/log/check')).brokenAt).toBe(brokenAt);

  await admin.register();
  expect((await admin.call('GET /api/log/check')).brokenAt).toBe(brokenAt);
});

test('the log is searched by staff member, action, test and days, within the organisation', async () => {
  const clock = testClock({ start: new Date('2026-03-02T22:40:00Z') });
  const network = await startNetwork({ clock });
  const admin = await foundCentre(network);
  const lab = await addColleague(network, admin, ['lab']);
  const other = await foundCentre(network, { name: 'Süd', email: 'sia@sued.example' });
  const [first, second] = [await admin.register(), await admin.register()];

  await lab.save(first, 'negative');
  clock.advance(hours(0.4));
  await lab.save(second, 'negative');

  const find = async (query, by = admin) =>
    (await by.call('GET /api/log', { query })).entries.map(
      ({ action, subject }) => `${action} ${subject}`,
    );
  const [early, late] = [first, second].map(({ sampleId }) => `result-saved ${sampleId}`);
  const saved = { action: 'result-saved', timeZone: 'Europe/Berlin' };

  expect(await find({ staff: lab.id })).toEqual([late, early, 'staff-joined Kim lab']);
  expect(await find(saved)).toEqual([late, early]);
  expect(await find({ ...saved, sample: ` ${first.sampleId.toUpperCase()}` })).toEqual([early]);
  expect(await find({ ...saved, to: '2026-03-02' })).toEqual([early]);
  expect(await find({ ...saved, from: '2026-03-03', to: '2026-03-03' })).toEqual([late]);
  expect(await find({ from: '2026-03-04' })).toEqual([]);

  expect(await find({ staff: lab.id }, other)).toEqual([]);
  expect(await find({ sample: first.sampleId }, other)).toEqual([]);
  expect((await admin.ask('GET /api/log', { query: { from: '2026-02-30' } })).body.fields).toEqual([
    'from',
  ]);
});

test('a long log is searched and checked in stretches that miss nothing', async () => {
  const network = await startNetwork();
  const admin = await foundCentre(network);
  const centre = await insideCentre(network);
  const { organisationId } = await admin.call('GET /api/session');
  for (let round = 0; round < 5; round++) await admin.register();

  const found = [];
  for (let before; before !== null; ) {
    const page = await searchLog(centre, organisationId, { action: 'test-registered', before }, 3);
    found.push(...page.rows.map(({ number }) => number));
    before = page.next;
  }

  async function checkAll() {
    const verdicts = [await checkChain(centre, { organisationId, most: 4 })];

    for (let after = verdicts[0].next; after; after = verdicts.at(-1).next) {
      verdicts.push(await checkChain(centre, { organisationId, after, most: 4 }));
    }

    return verdicts.map(({ intactUpTo, brokenAt }) =>
      brokenAt ? `broken ${brokenAt}` : intactUpTo,
    );
  }

  expect(found).toEqual([11, 9, 7, 5, 3]);
  expect(await checkAll()).toEqual([4, 8, 12, 12]);

  await centre.db.write(({ tx }) => tx.deleteFrom('log_entries').where('number', '=', 9).execute());
  expect(await checkAll()).toEqual([4, 8, 'broken 9']);
});

/** Entries 1 to 4 are past the period of 1,095 days, and those from 5 on are not. */
async function agedLog() {
  const network = await startNetwork();
  const founder = await foundCentre(network);
  const db = await openDatabase(network.storage, 'centre');
  await founder.register();

  network.clock.advance(days(1000));
  await (await signInAgain(network, founder)).register();
  network.clock.advance(days(95));
  const admin = await signInAgain(network, founder);

  return {
    network,
    admin,
    tamper: (work) => db.write(({ tx }) => work(tx).execute()),
    check: () => admin.call('GET /api/log/check'),
    rows: () => db.read.selectFrom('log_entries').selectAll().orderBy('number').execute(),
  };
}

test('old entries go by the retention period, and the rest stays provable', async () => {
  const { network, admin, check, rows, tamper } = await agedLog();
  const [oldest] = await rows();

  await network.drain();
  expect(await check()).toMatchObject({ removed: 4, brokenAt: null });
  expect((await rows())[0].number).toBe(5);

  const { entries } = await admin.call('GET /api/log', { query: { action: 'retention-applied' } });
  expect(entries).toContainEqual(expect.objectContaining({ by: null, fields: ['log'] }));

  await tamper((tx) => tx.insertInto('log_entries').values({ ...oldest, staff_id: null }));
  expect((await check()).brokenAt).toBe(5);

  await tamper((tx) => tx.deleteFrom('log_entries').where('number', '<=', 5));
  expect((await check()).brokenAt).toBe(5);
});

test('an entry that is made to look old is not removed, and shows', async () => {
  const { network, check, rows, tamper } = await agedLog();

  await tamper((tx) =>
    tx.updateTable('log_entries').set({ created_at: 1 }).where('number', '=', 5),
  );
  await network.drain();

  expect(await check()).toMatchObject({ removed: 4, brokenAt: 5 });
  expect((await rows())[0].number).toBe(5);
});

test('entries that expire during a check raise no alarm', async () => {
  const { network, admin } = await agedLog();
  const centre = await insideCentre(network);
  const { organisationId } = await admin.call('GET /api/session');

  const first = await checkChain(centre, { organisationId, most: 2 });

  // They go right after the check has read where the chain starts.
  let expiry;
  const read = centre.db.read.withPlugin({
    transformQuery: ({ node }) => node,
    async transformResult({ result }) {
      expiry ??= network.drain();
      await expiry;
      return result;
    },
  });
  const overtaken = { ...centre, db: { read } };

  expect(await checkChain(overtaken, { organisationId, after: first.next })).toMatchObject({
    removed: 4,
    brokenAt: null,
    next: null,
  });
});
