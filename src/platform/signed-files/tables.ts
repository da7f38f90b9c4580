import { type Migration, primaryKey, required } from '../database/migrations.ts';
import type { Store } from '../store.ts';

export interface SignedFileTables {
  /** A retired key stays: it signs the list of keys, for phones that pinned nothing newer. */
  signing_keys: { version: number; sealed: Buffer; created_at: number; retired_at: number | null };

  published_files: {
    path: string;
    type: string;
    etag: string;

    /** SHA-256 of what went in. Signatures are random, so the ETag cannot tell a repeat. */
    digest: string;

    /** The serial of the keys that signed it, or null for a file that is not signed. */
    serial: number | null;
    sealed: Buffer;
  };

  /** One row, which counts the changes to the files. Every process checks its cache against it. */
  published_changes: { id: number; count: number };
}

export type FileStore = Store<SignedFileTables>;

/** The lock that every change to the keys or the files takes. */
export const FILES_LOCK = 'signed-files';

export const signedFileMigrations: Migration[] = [
  async (db, { bytes }) => {
    await db.schema
      .createTable('signing_keys')
      .addColumn('version', 'integer', primaryKey)
      .addColumn('sealed', bytes, required)
      .addColumn('created_at', 'bigint', required)
      .addColumn('retired_at', 'bigint')
      .execute();

    await db.schema
      .createTable('published_files')
      .addColumn('path', 'text', primaryKey)
      .addColumn('type', 'text', required)
      .addColumn('etag', 'text', required)
      .addColumn('digest', 'text', required)
      .addColumn('serial', 'integer')
      .addColumn('sealed', bytes, required)
      .execute();

    await db.schema
      .createTable('published_changes')
      .addColumn('id', 'integer', primaryKey)
      .addColumn('count', 'bigint', required)
      .execute();
  },
];
