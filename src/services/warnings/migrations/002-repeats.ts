import type { Migration } from '#platform/database/migrations.ts';

export const addRepeats: Migration = (db, { bytes }) =>
  db.schema.alterTable('spent_tans').addColumn('spender_lookup', bytes).execute();
