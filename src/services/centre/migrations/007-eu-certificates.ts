import { type Migration, partOf, required } from '#platform/database/migrations.ts';

export const createEuCertificates: Migration = async ({ schema }, { bytes }) => {
  await schema
    .createTable('eu_certificates')
    .addColumn('test_id', 'text', (column) => partOf('tests.id')(column).primaryKey())
    .addColumn('key_lookup', bytes, (column) => column.unique())
    .addColumn('sealed', bytes, required)
    .addColumn('to_revoke', 'integer', required)
    .addColumn('closes_at', 'bigint', required)
    .execute();

  for (const column of ['to_revoke', 'closes_at']) {
    await schema
      .createIndex(`eu_certificates_by_${column}`)
      .on('eu_certificates')
      .column(column)
      .execute();
  }
};
