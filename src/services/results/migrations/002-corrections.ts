import { type Migration, primaryKey, required } from '#platform/database/migrations.ts';

export const createCorrections: Migration = async (db, { bytes }) => {
  await db.schema
    .alterTable('results')
    .addColumn('overwritten', 'integer', (column) => column.notNull().defaultTo(0))
    .execute();

  await db.schema
    .createTable('corrections')
    .addColumn('id', 'text', primaryKey)
    .addColumn('sealed', bytes, required)
    .execute();
};
