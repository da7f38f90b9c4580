import { type Migration, partOf, primaryKey, required } from '#platform/database/migrations.ts';

export const createTests: Migration = async ({ schema }, { bytes }) => {
  await schema
    .createTable('tests')
    .addColumn('id', 'text', primaryKey)
    .addColumn('organisation_id', 'text', partOf('organisations.id'))
    .addColumn('site_id', 'text', (column) => column.notNull().references('sites.id'))
    .addColumn('sample_id', 'text', required)
    .addColumn('barcode', 'text')
    .addColumn('disease', 'text', required)
    .addColumn('kind', 'text', required)
    .addColumn('kit', 'text')
    .addColumn('reason', 'text', required)
    .addColumn('payer', 'text', required)
    .addColumn('person', bytes, required)
    .addColumn('link', bytes)
    .addColumn('day', 'text', required)
    .addColumn('sampled_at', 'bigint', required)
    .addColumn('finished_at', 'bigint')
    .addColumn('trimmed_at', 'bigint')
    .addColumn('created_at', 'bigint', required)
    .addUniqueConstraint('tests_by_sample', ['organisation_id', 'sample_id'])
    .addUniqueConstraint('tests_by_barcode', ['organisation_id', 'barcode'])
    .execute();

  await schema
    .createTable('wordings')
    .addColumn('hash', 'text', primaryKey)
    .addColumn('text', 'text', required)
    .execute();

  await schema
    .createTable('consents')
    .addColumn('test_id', 'text', (column) => partOf('tests.id')(column).primaryKey())
    .addColumn('sealed', bytes, required)
    .execute();

  await schema
    .createTable('results')
    .addColumn('id', 'text', primaryKey)
    .addColumn('test_id', 'text', partOf('tests.id'))
    .addColumn('number', 'integer', required)
    .addColumn('staff_id', 'text', required)
    .addColumn('sealed', bytes, required)
    .addColumn('created_at', 'bigint', required)
    .addUniqueConstraint('results_by_test', ['test_id', 'number'])
    .execute();

  await schema
    .createTable('deliveries')
    .addColumn('result_id', 'text', (column) => partOf('results.id')(column).primaryKey())
    .addColumn('state', 'text', required)
    .addColumn('attempts', 'integer', required)
    .addColumn('in_doubt', 'integer', required)
    .addColumn('fault', 'text')
    .addColumn('due_at', 'bigint', required)
    .execute();

  await schema
    .createTable('tasks')
    .addColumn('id', 'text', primaryKey)
    .addColumn('test_id', 'text', partOf('tests.id'))
    .addColumn('sealed', bytes, required)
    .addColumn('created_at', 'bigint', required)
    .addColumn('closed_at', 'bigint')
    .execute();

  const indexes: [name: string, table: string, columns: string[]][] = [
    ['tests_by_site', 'tests', ['site_id', 'finished_at']],
    ['tests_by_age', 'tests', ['organisation_id', 'sampled_at', 'day']],
    ['tests_to_trim', 'tests', ['organisation_id', 'trimmed_at', 'sampled_at']],
    ['deliveries_due', 'deliveries', ['state', 'due_at']],
    ['tasks_by_test', 'tasks', ['test_id']],
    ['tasks_open', 'tasks', ['closed_at']],
  ];

  for (const [name, table, columns] of indexes) {
    await schema.createIndex(name).on(table).columns(columns).execute();
  }
};
