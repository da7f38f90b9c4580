import { type Migration, partOf, primaryKey, required } from '#platform/database/migrations.ts';

export const createReporting: Migration = async ({ schema }, { bytes }) => {
  await schema
    .createTable('reports')
    .addColumn('id', 'text', primaryKey)
    .addColumn('test_lookup', bytes, required)
    .addColumn('tray_lookup', bytes, required)
    .addColumn('sealed', bytes, required)
    .execute();

  await schema.createIndex('reports_by_test').on('reports').column('test_lookup').execute();
  await schema.createIndex('reports_by_tray').on('reports').column('tray_lookup').execute();

  await schema
    .createTable('tallies')
    .addColumn('site_id', 'text', partOf('sites.id'))
    .addColumn('day', 'text', required)
    .addColumn('sealed', bytes, required)
    .addPrimaryKeyConstraint('tallies_by_day', ['site_id', 'day'])
    .execute();
};
