import { closeSync, existsSync, mkdirSync, openSync } from 'node:fs';
import { dirname } from 'node:path';
import Sqlite from 'better-sqlite3';
import type { Database } from './database.ts';
import { shareCommits } from './shared-commits.ts';
import { kyselyOn } from './sqlite-driver.ts';

/** How long to wait for another process, such as a command, to finish its write. */
const BUSY_TIMEOUT_MS = 10_000;

export function openSqlite<Tables>(file: string): Database<Tables> {
  // SQLite would let everyone read a new file. Its side files inherit this mode.
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  if (!existsSync(file)) closeSync(openSync(file, 'a', 0o600));

  const writer = new Sqlite(file, { timeout: BUSY_TIMEOUT_MS });
  writer.pragma('journal_mode = wal');
  writer.pragma('synchronous = full');
  writer.pragma('foreign_keys = on');
  writer.pragma('secure_delete = on');

  // Each savepoint would otherwise copy its pages to a temporary file.
  writer.pragma('temp_store = memory');

  // A second connection keeps readers from seeing writes that are not on disk yet.
  const reader = new Sqlite(file, { timeout: BUSY_TIMEOUT_MS, readonly: true });

  const commits = shareCommits(writer);

  // SQLite has one writer at a time, which is all that a lock promises.
  const transaction = { tx: kyselyOn<Tables>(writer), lock: async () => undefined };

  const database: Database<Tables> = {
    engine: 'sqlite',
    read: kyselyOn(reader),
    write: (work) => commits.write(async () => work(transaction)),
    withTables: <Other>() => database as unknown as Database<Other>,

    checkpoint() {
      if (!writer.inTransaction) writer.pragma('wal_checkpoint(passive)');
    },

    async snapshot() {
      const frozen = new Sqlite(file, { timeout: BUSY_TIMEOUT_MS, readonly: true });

      // The first read fixes what a transaction sees.
      frozen.exec('begin; select count(*) from sqlite_schema');
      return { engine: 'sqlite', read: kyselyOn(frozen), release: async () => void frozen.close() };
    },

    async close() {
      await commits.settled();
      reader.close();
      writer.close();
    },
  };

  return database;
}
