import {
  type Migration,
  partOf,
  primaryKey,
  required,
} from '../../../platform/database/migrations.ts';

export const createTests: Migration = async ({ schema }, { bytes }) => {
  await schema
    .createTable('tests')
    .addColumn('id', 'text', primaryKey)
    .addColumn('organisation_id', 'text', partOf('organisations.id'))
    .addColumn('site_id', 'text', (column) => column.notNull().references('sites.id'))
    .addColumn('sample_id', 'text', required)
    .addColumn('disease', 'text', required)
    .addColumn('kind', 'text', required)
    .addColumn('person', bytes, required)
    .addColumn('link', bytes)
    .addColumn('sampled_at', 'bigint', required)
    .addColumn('finished_at', 'bigint')
    .addColumn('created_at', 'bigint', required)
    .addUniqueConstraint('tests_by_sample', ['organisation_id', 'sample_id'])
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

  await schema
    .createIndex('tests_by_site')
    .on('tests')
    .columns(['site_id', 'finished_at'])
    .execute();
  await schema
    .createIndex('deliveries_due')
    .on('deliveries')
    .columns(['state', 'due_at'])
    .execute();
  await schema.createIndex('tasks_by_test').on('tasks').column('test_id').execute();
  await schema.createIndex('tasks_open').on('tasks').column('closed_at').execute();
};
