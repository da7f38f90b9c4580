import { expect, test } from 'vitest';
import { startNetwork } from '../../support/network.ts';
import { addColleague, foundCentre } from '../../support/portal.ts';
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
  expect(await admin.call('GET /api/log/check')).toEqual({ entries: 62, brokenAt: null });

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
