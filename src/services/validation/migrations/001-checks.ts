import { type Migration, primaryKey, required } from '#platform/database/migrations.ts';

export const createChecks: Migration = async (db, { bytes }) => {
  await db.schema
    .createTable('service_keys')
    .addColumn('role', 'text', primaryKey)
    .addColumn('sealed', bytes, required)
    .execute();

  await db.schema
    .createTable('checks')
    .addColumn('lookup', bytes, primaryKey)
    .addColumn('sealed', bytes, required)
    .addColumn('expires_at', 'bigint', required)
    .addColumn('callback_due_at', 'bigint')
    .addColumn('callback_attempts', 'integer', required)
    .execute();

  await db.schema
    .createTable('used_tokens')
    .addColumn('lookup', bytes, primaryKey)
    .addColumn('expires_at', 'bigint', required)
    .execute();

  for (const table of ['checks', 'used_tokens']) {
    await db.schema.createIndex(`${table}_by_expiry`).on(table).column('expires_at').execute();
  }

  await db.schema.createIndex('callbacks_due').on('checks').column('callback_due_at').execute();
};
