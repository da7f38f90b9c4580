import {
  type Migration,
  partOf,
  primaryKey,
  required,
  unique,
} from '#platform/database/migrations.ts';

/** What comes before and after a test: kits, bookings, the search, and the pages for results. */
export const createVisits: Migration = async ({ schema }, { bytes }) => {
  await schema
    .createTable('kits')
    .addColumn('id', 'text', primaryKey)
    .addColumn('organisation_id', 'text', partOf('organisations.id'))
    .addColumn('details', 'text', required)
    .execute();

  await schema
    .createTable('bookings')
    .addColumn('id', 'text', primaryKey)
    .addColumn('site_id', 'text', partOf('sites.id'))
    .addColumn('source', 'text', required)
    .addColumn('code_lookup', bytes, unique)
    .addColumn('token_lookup', bytes, (column) => column.unique())
    .addColumn('sealed', bytes, required)
    .addColumn('test_id', 'text', (column) => column.references('tests.id').onDelete('cascade'))
    .addColumn('starts_at', 'bigint', required)
    .addColumn('created_at', 'bigint', required)
    .execute();

  await schema
    .createTable('search_terms')
    .addColumn('lookup', bytes, required)
    .addColumn('test_id', 'text', partOf('tests.id'))
    .addPrimaryKeyConstraint('search_terms_key', ['lookup', 'test_id'])
    .execute();

  await schema
    .createTable('result_pages')
    .addColumn('lookup', bytes, primaryKey)
    .addColumn('test_id', 'text', (column) => partOf('tests.id')(column).unique())
    .addColumn('wrong_tries', 'integer', required)
    .addColumn('expires_at', 'bigint', required)
    .execute();

  const indexes: [name: string, table: string, columns: string[]][] = [
    ['result_pages_by_expiry', 'result_pages', ['expires_at']],
    ['kits_by_organisation', 'kits', ['organisation_id']],
    ['bookings_by_site', 'bookings', ['site_id', 'starts_at']],
    ['bookings_by_test', 'bookings', ['test_id']],
    ['search_terms_by_test', 'search_terms', ['test_id']],
  ];

  for (const [name, table, columns] of indexes) {
    await schema.createIndex(name).on(table).columns(columns).execute();
  }
};
