import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { newStorage, openDatabase } from '../../../test/support/storage.ts';
import { migrate } from './migrations.ts';

const createNotes = (db) =>
  db.schema
    .createTable('notes')
    .addColumn('id', 'bigint', (column) => column.primaryKey())
    .execute();

async function setUp() {
  const db = await openDatabase(await newStorage(), 'test');
  await migrate(db, { notes: [createNotes] });

  return {
    db,
    ids: async () =>
      (await db.read.selectFrom('notes').select('id').orderBy('id').execute()).map(({ id }) => id),
  };
}

const add = (tx, id) => tx.insertInto('notes').values({ id }).execute();

test('a write that fails takes none of those beside it along', async () => {
  const { db, ids } = await setUp();

  const outcomes = await Promise.allSettled(
    [1, 2, 3].map((id) =>
      db.write(async ({ tx }) => {
        await add(tx, id);
        if (id === 2) throw new Error('changed my mind');
      }),
    ),
  );

  expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
  expect(await ids()).toEqual([1, 3]);
});

test('a reader does not see a write before its commit', async () => {
  const { db, ids } = await setUp();

  const seen = await db.write(({ tx }) => add(tx, 1).then(ids));

  expect([seen, await ids()]).toEqual([[], [1]]);
});

test('writes that lock one name run one after another', async () => {
  const { db, ids } = await setUp();

  await Promise.all(
    Array.from({ length: 20 }, () =>
      db.write(async ({ tx, lock }) => {
        await lock('notes');
        await add(tx, (await tx.selectFrom('notes').selectAll().execute()).length);
      }),
    ),
  );

  expect(await ids()).toHaveLength(20);
});

test('commits are synced to the disk', async () => {
  const { db } = await setUp();
  const isSqlite = db.engine === 'sqlite';

  const { rows } = await db.write(({ tx }) =>
    (isSqlite ? sql`pragma synchronous` : sql`show synchronous_commit`).execute(tx),
  );

  expect(rows).toEqual([isSqlite ? { synchronous: 2 } : { synchronous_commit: 'on' }]);
});

test('migrations run once, all or none, and a newer database is refused', async () => {
  const { db, ids } = await setUp();
  const fill = (tx) => add(tx, 7);
  const fail = () => Promise.reject(new Error('broken'));

  await expect(migrate(db, { notes: [createNotes, fill, fail] })).rejects.toThrow('broken');
  expect(await ids()).toEqual([]);

  await Promise.all([1, 2].map(() => migrate(db, { notes: [createNotes, fill] })));
  expect(await ids()).toEqual([7]);

  await expect(migrate(db, { notes: [createNotes] })).rejects.toThrow('newer version');
});
