import { type CreateTableBuilder, sql } from 'kysely';
import { type Migration, primaryKey, required } from '#platform/database/migrations.ts';

export const createWarnings: Migration = async (db, { bytes }) => {
  /** SQLite's row numbers would tell which rows came together. */
  function hashed(name: string): CreateTableBuilder<string, 'lookup'> {
    const table = db.schema.createTable(name).addColumn('lookup', bytes, primaryKey);

    return bytes === 'blob' ? table.modifyEnd(sql`without rowid`) : table;
  }

  const index = (table: string, name: string, columns: string[]): Promise<void> =>
    db.schema.createIndex(`${table}_${name}`).on(table).columns(columns).execute();

  for (const table of ['exposure_keys', 'check_in_reports']) {
    const isKeys = table === 'exposure_keys';
    const columns = hashed(table)
      .addColumn('arrived_at', 'bigint', required)
      .addColumn('due_at', 'bigint', required)
      .addColumn('package_at', 'bigint')
      .addColumn('sealed', bytes, required);

    await (isKeys ? columns.addColumn('home', 'integer', required) : columns).execute();
    await index(table, 'by_age', ['arrived_at']);

    // Choosing what goes into a package reads this index alone.
    const filters = ['due_at', 'arrived_at', ...(isKeys ? ['home'] : [])];
    await index(table, 'by_package', ['package_at', 'lookup', ...filters]);
  }

  await hashed('outgoing_keys')
    .addColumn('due_at', 'bigint', required)
    .addColumn('expires_at', 'bigint', required)
    .addColumn('sealed', bytes)
    .execute();
  await index('outgoing_keys', 'by_age', ['expires_at']);
  await db.schema
    .createIndex('outgoing_keys_unsent')
    .on('outgoing_keys')
    .columns(['lookup', 'due_at', 'expires_at'])
    .where(sql.ref('sealed'), 'is not', null)
    .execute();

  await hashed('spent_tans').addColumn('expires_at', 'bigint', required).execute();
  await index('spent_tans', 'by_age', ['expires_at']);

  await db.schema
    .createTable('publishing')
    .addColumn('id', 'integer', primaryKey)
    .addColumn('closed_hour', 'integer', required)
    .execute();

  await db.schema
    .createTable('bucket_objects')
    .addColumn('bucket', 'text', required)
    .addColumn('path', 'text', required)
    .addColumn('etag', 'text', required)
    .addPrimaryKeyConstraint('bucket_objects_key', ['bucket', 'path'])
    .execute();
};
