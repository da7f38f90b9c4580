import { sql } from 'kysely';
import { type Migration, primaryKey, required } from '#platform/database/migrations.ts';

export const createResults: Migration = async (db, { bytes }) => {
  await db.schema
    .createTable('results')
    .addColumn('lookup', bytes, primaryKey)
    .addColumn('partner_id', 'text', required)
    .addColumn('kind', 'text', required)
    .addColumn('sealed', bytes)
    .addColumn('created_at', 'bigint', required)
    .execute();

  // Each row is in one of the two, so that neither clean-up walks past the other's rows.
  for (const [name, operator] of [
    ['results_to_redeem', 'is not'],
    ['results_to_delete', 'is'],
  ] as const) {
    await db.schema
      .createIndex(name)
      .on('results')
      .column('created_at')
      .where(sql.ref('sealed'), operator, null)
      .execute();
  }

  await db.schema
    .createTable('lab_ids')
    .addColumn('lookup', bytes, primaryKey)
    .addColumn('partner_id', 'text', required)
    .execute();

  await db.schema.createIndex('lab_ids_by_partner').on('lab_ids').column('partner_id').execute();
};
