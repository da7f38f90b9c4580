import type { Migration } from '#platform/database/migrations.ts';

export const addReservedTans: Migration = (db) =>
  db.schema.alterTable('tans').addColumn('reserved', 'integer').execute();
