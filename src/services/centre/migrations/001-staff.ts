import {
  type Migration,
  partOf,
  primaryKey,
  required,
  unique,
} from '#platform/database/migrations.ts';
import { createSignInTables, withStaffColumns } from '#platform/sign-in/tables.ts';

export const createStaff: Migration = async (db, types) => {
  const { schema } = db;
  const { bytes } = types;

  await schema
    .createTable('organisations')
    .addColumn('id', 'text', primaryKey)
    .addColumn('name', 'text', required)
    .addColumn('lab_id', 'text', unique)
    .addColumn('training', 'integer', required)
    .addColumn('setup', 'text', required)
    .addColumn('created_at', 'bigint', required)
    .execute();

  await schema
    .createTable('sites')
    .addColumn('id', 'text', primaryKey)
    .addColumn('organisation_id', 'text', partOf('organisations.id'))
    .addColumn('name', 'text', required)
    .addColumn('address', 'text', required)
    .addColumn('time_zone', 'text', required)
    .addColumn('setup', 'text', required)
    .execute();

  await withStaffColumns(schema.createTable('staff'), types)
    .addColumn('organisation_id', 'text', partOf('organisations.id'))
    .execute();

  await createSignInTables(db, types);

  await schema
    .createTable('recovery_codes')
    .addColumn('lookup', bytes, primaryKey)
    .addColumn('staff_id', 'text', partOf('staff.id'))
    .execute();

  await schema
    .createTable('password_resets')
    .addColumn('lookup', bytes, primaryKey)
    .addColumn('staff_id', 'text', partOf('staff.id'))
    .addColumn('expires_at', 'bigint', required)
    .execute();

  await schema
    .createTable('log_entries')
    .addColumn('organisation_id', 'text', partOf('organisations.id'))
    .addColumn('number', 'bigint', required)
    .addColumn('staff_id', 'text')
    .addColumn('subject_id', 'text')
    .addColumn('sealed', bytes, required)
    .addColumn('mac', bytes, required)
    .addColumn('created_at', 'bigint', required)
    .addPrimaryKeyConstraint('log_entries_key', ['organisation_id', 'number'])
    .execute();

  await schema
    .createTable('log_heads')
    .addColumn('organisation_id', 'text', (column) =>
      partOf('organisations.id')(column).primaryKey(),
    )
    .addColumn('sealed', bytes, required)
    .execute();

  await schema
    .createTable('wording_versions')
    .addColumn('organisation_id', 'text', partOf('organisations.id'))
    .addColumn('language', 'text', required)
    .addColumn('number', 'integer', required)
    .addColumn('texts', 'text')
    .addColumn('staff_id', 'text', required)
    .addColumn('created_at', 'bigint', required)
    .addPrimaryKeyConstraint('wording_versions_key', ['organisation_id', 'language', 'number'])
    .execute();

  await schema.createIndex('sites_by_organisation').on('sites').column('organisation_id').execute();
  await schema.createIndex('staff_by_organisation').on('staff').column('organisation_id').execute();
  await schema
    .createIndex('recovery_codes_by_staff')
    .on('recovery_codes')
    .column('staff_id')
    .execute();
  await schema
    .createIndex('log_by_time')
    .on('log_entries')
    .columns(['organisation_id', 'created_at', 'number'])
    .execute();
  await schema
    .createIndex('log_by_subject')
    .on('log_entries')
    .columns(['subject_id', 'number'])
    .execute();
  await schema
    .createIndex('log_by_staff')
    .on('log_entries')
    .columns(['staff_id', 'number'])
    .execute();
};
