import { type Migration, primaryKey, required } from '#platform/database/migrations.ts';

export const createProgress: Migration = async ({ schema }) => {
  await schema
    .createTable('tasks')
    .addColumn('name', 'text', primaryKey)
    .addColumn('due_at', 'bigint', required)
    .addColumn('succeeded_at', 'bigint')
    .addColumn('last_failure', 'text')
    .execute();

  await schema
    .createTable('cursors')
    .addColumn('gateway', 'text', primaryKey)
    .addColumn('place', 'bigint', required)
    .execute();

  await schema
    .createTable('open_batches')
    .addColumn('place', 'bigint', primaryKey)
    .addColumn('due_at', 'bigint', required)
    .addColumn('refusals', 'integer', required)
    .addColumn('reason', 'text')
    .execute();
};
