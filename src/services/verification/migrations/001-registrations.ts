import { type Migration, primaryKey, required } from '#platform/database/migrations.ts';

export const createRegistrations: Migration = async (db, { bytes }) => {
  for (const table of ['registered_keys', 'registrations', 'tans', 'tele_tans']) {
    const columns = db.schema
      .createTable(table)
      .addColumn('lookup', bytes, primaryKey)
      .addColumn('created_at', 'bigint', required);

    await (table === 'registered_keys'
      ? columns
      : columns.addColumn('sealed', bytes, required)
    ).execute();
    await db.schema.createIndex(`${table}_by_age`).on(table).column('created_at').execute();
  }
};
