import { type Migration, primaryKey, required, unique } from '#platform/database/migrations.ts';

export const createCertificates: Migration = async (db, { bytes }) => {
  await db.schema
    .createTable('requests')
    .addColumn('test', bytes, primaryKey)
    .addColumn('token', bytes, unique)
    .addColumn('waiting_for', bytes)
    .addColumn('sealed', bytes, required)
    .addColumn('wipe_at', 'bigint')
    .addColumn('created_at', 'bigint', required)
    .execute();

  for (const column of ['waiting_for', 'wipe_at', 'created_at']) {
    await db.schema.createIndex(`requests_by_${column}`).on('requests').column(column).execute();
  }

  await db.schema
    .createTable('trust_entries')
    .addColumn('kind', 'text', required)
    .addColumn('name', 'text', required)
    .addColumn('sealed', bytes, required)
    .addPrimaryKeyConstraint('trust_entries_key', ['kind', 'name'])
    .execute();

  await db.schema
    .createTable('revocations')
    .addColumn('id', 'text', primaryKey)
    .addColumn('expires_at', 'bigint', required)
    .execute();

  await db.schema
    .createTable('unpublished')
    .addColumn('id', 'text', primaryKey)
    .addColumn('part', 'text', required)
    .execute();
};
