import { type Kysely, sql } from 'kysely';
import { type Migration, partOf, primaryKey, required } from '#platform/database/migrations.ts';

/** Whether a result has reached its person, and what a desk can put right. */
export const createReach: Migration = async (db, { bytes }) => {
  const { schema } = db;
  const partOfResult = (table: string) =>
    schema
      .createTable(table)
      .addColumn('result_id', 'text', (column) => partOf('results.id')(column).primaryKey());

  for (const [table, name, type] of [
    ['tests', 'cancelled_at', 'bigint'],
    ['tests', 'request_lookup', bytes],
    ['deliveries', 'receipt', 'text'],
    ['deliveries', 'ask_at', 'bigint'],
  ] as const) {
    await schema.alterTable(table).addColumn(name, type).execute();
  }

  for (const name of ['round', 'is_stale', 'has_left']) {
    await schema
      .alterTable('deliveries')
      .addColumn(name, 'integer', (column) => column.notNull().defaultTo(0))
      .execute();
  }

  await schema
    .createTable('amendments')
    .addColumn('id', 'text', primaryKey)
    .addColumn('test_id', 'text', partOf('tests.id'))
    .addColumn('sealed', bytes, required)
    .execute();

  await schema
    .createTable('codes')
    .addColumn('test_id', 'text', (column) => partOf('tests.id')(column).primaryKey())
    .addColumn('epoch', 'integer', required)
    .addColumn('uploads', 'integer')
    .addColumn('sealed', bytes)
    .execute();

  await schema
    .createTable('epochs')
    .addColumn('id', 'integer', primaryKey)
    .addColumn('number', 'integer', required)
    .addColumn('is_restored', 'integer', required)
    .execute();

  await schema
    .createTable('endings')
    .addColumn('id', 'text', primaryKey)
    .addColumn('organisation_id', 'text', partOf('organisations.id'))
    .addColumn('sealed', bytes, required)
    .addColumn('attempts', 'integer', required)
    .addColumn('due_at', 'bigint', required)
    .addColumn('created_at', 'bigint', required)
    .execute();

  await partOfResult('page_readings').addColumn('is_void', 'integer', required).execute();
  await partOfResult('printouts').addColumn('is_certain', 'integer', required).execute();

  await schema
    .createTable('follow_ups')
    .addColumn('id', 'text', primaryKey)
    .addColumn('test_lookup', bytes, required)
    .addColumn('tray_lookup', bytes)
    .addColumn('sealed', bytes, required)
    .execute();

  const indexes: [name: string, table: string, column: string][] = [
    ['amendments_by_test', 'amendments', 'test_id'],
    ['deliveries_to_ask', 'deliveries', 'ask_at'],
    ['endings_due', 'endings', 'due_at'],
    ['follow_ups_by_test', 'follow_ups', 'test_lookup'],
    ['follow_ups_by_tray', 'follow_ups', 'tray_lookup'],
  ];

  for (const [name, table, column] of indexes) {
    await schema.createIndex(name).on(table).column(column).execute();
  }

  await admitIgnorance(db);
};

/** Nobody noted whether the results so far were fetched or printed. */
async function admitIgnorance(db: Kysely<unknown>): Promise<void> {
  await sql`update deliveries set receipt = 'unknown' where state = 'delivered'`.execute(db);
  await sql`insert into printouts (result_id, is_certain) select id, 0 from results`.execute(db);
}
