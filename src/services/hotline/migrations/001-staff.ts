import { type Migration, partOf, required } from '#platform/database/migrations.ts';
import { createSignInTables, withStaffColumns } from '#platform/sign-in/tables.ts';

export const createStaff: Migration = async (db, types) => {
  await withStaffColumns(db.schema.createTable('staff'), types).execute();
  await createSignInTables(db, types);

  await db.schema
    .createTable('issue_counts')
    .addColumn('staff_id', 'text', partOf('staff.id'))
    .addColumn('hour_at', 'bigint', required)
    .addColumn('count', 'integer', required)
    .addPrimaryKeyConstraint('issue_counts_key', ['staff_id', 'hour_at'])
    .execute();
};
