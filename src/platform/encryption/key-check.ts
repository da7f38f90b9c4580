import { existsSync } from 'node:fs';
import type { Database } from '../database/database.ts';
import { type Migration, primaryKey, required } from '../database/migrations.ts';
import { SetupError } from '../errors.ts';
import { createFileOnce, readTextFile } from '../files.ts';
import { generateKeys, type Keyring, parseKeyring } from './keyring.ts';

export interface KeyTables {
  key_fingerprints: { id: string; fingerprint: string };
}

export const keyMigrations: Migration[] = [
  (db) =>
    db.schema
      .createTable('key_fingerprints')
      .addColumn('id', 'text', primaryKey)
      .addColumn('fingerprint', 'text', required)
      .execute(),
];

/**
 * Takes the given keys, or else those in `file`, which is made for a new database. The database
 * remembers which keys it was written with, so that wrong ones stop the start and spoil nothing.
 */
export function loadKeyring(
  db: Database<KeyTables>,
  { keys, file }: { keys: string | undefined; file: string },
): Promise<Keyring> {
  return db.write(async ({ tx, lock }) => {
    await lock('keys');
    const used = await tx.selectFrom('key_fingerprints').selectAll().execute();

    if (keys === undefined && !existsSync(file)) {
      if (used.length > 0) {
        throw new SetupError('missing-keys', `its keys are missing; restore ${file} or set them`);
      }

      createFileOnce(file, `${generateKeys()}\n`);
    }

    const keyring = parseKeyring(keys ?? readTextFile(file, 'the key file'));
    const offered = keyring.fingerprints();

    for (const { id, fingerprint } of used) {
      if (offered.get(id) !== fingerprint) {
        throw new SetupError('wrong-keys', `it was written with another key "${id}"`);
      }

      offered.delete(id);
    }

    for (const [id, fingerprint] of offered) {
      await tx.insertInto('key_fingerprints').values({ id, fingerprint }).execute();
    }

    return keyring;
  });
}
