import { type Migration, primaryKey, required } from '../database/migrations.ts';

export interface KeyTables {
  /** The keys that stored values may need. The one with the highest number seals. */
  key_fingerprints: { id: string; fingerprint: string };

  /** The processes that have the database open, and the fingerprints of the keys that each has. */
  key_holders: { id: string; fingerprints: string; sealing: number; called: number };
}

export const keyMigrations: Migration[] = [
  (db) =>
    db.schema
      .createTable('key_fingerprints')
      .addColumn('id', 'text', primaryKey)
      .addColumn('fingerprint', 'text', required)
      .execute(),

  (db) =>
    db.schema
      .createTable('key_holders')
      .addColumn('id', 'text', primaryKey)
      .addColumn('fingerprints', 'text', required)
      .addColumn('sealing', 'integer', required)
      .addColumn('called', 'integer', required)
      .execute(),
];
