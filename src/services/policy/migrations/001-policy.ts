import { type Migration, primaryKey, required, unique } from '#platform/database/migrations.ts';

export const createPolicy: Migration = async (db) => {
  await db.schema
    .createTable('policy')
    .addColumn('id', 'integer', primaryKey)
    .addColumn('source', 'text', required)
    .execute();

  await db.schema
    .createTable('ticket_providers')
    .addColumn('name', 'text', primaryKey)
    .addColumn('identity_url', 'text', unique)
    .addColumn('token_origin', 'text')
    .addColumn('kid', 'text', (column) => column.unique())
    .addColumn('certificate', 'text')
    .execute();

  await db.schema
    .createTable('ticket_services')
    .addColumn('name', 'text', primaryKey)
    .addColumn('origin', 'text', required)
    .addColumn('fingerprint', 'text', required)
    .execute();
};
