import { type Migration, primaryKey, required } from '#platform/database/migrations.ts';

export const createRateLimits: Migration = async ({ schema }, { bytes }) => {
  await schema
    .createTable('rate_limits')
    .addColumn('lookup', bytes, primaryKey)
    .addColumn('count', 'integer', required)
    .addColumn('ends_at', 'bigint', required)
    .execute();

  await schema.createIndex('rate_limits_by_end').on('rate_limits').column('ends_at').execute();
};
