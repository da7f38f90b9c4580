import { join } from 'node:path';
import { z } from 'zod';
import type { Database } from './database/database.ts';
import { type Migrations, migrate } from './database/migrations.ts';
import { openPostgres } from './database/postgres.ts';
import { openSqlite } from './database/sqlite.ts';
import { keyMigrations, loadKeyring } from './encryption/key-check.ts';
import type { Keyring } from './encryption/keyring.ts';
import { reasonOf, SetupError } from './errors.ts';
import { leaseMigrations } from './jobs/leases.ts';
import type { ServiceOptions } from './service.ts';
import { postgresUrl, secret } from './settings/kinds.ts';

/** What a service keeps its data in: a database and the keys to it, shared with no other. */
export interface Store<Tables> {
  db: Database<Tables>;
  keyring: Keyring;
}

/** The settings that every service has. */
export const storeSettings = {
  database: secret(postgresUrl, 'A PostgreSQL URL for this service alone.'),
  keys: secret(z.string(), "This service's storage keys, instead of its key file."),
};

export async function openStore<Tables>(
  service: string,
  { settings, dataFolder, log, onStore }: ServiceOptions<{ database?: string; keys?: string }>,
  migrations: Migrations,
): Promise<Store<Tables>> {
  const { database, keys } = settings;
  let db: Database<Tables> | undefined;

  try {
    db = database
      ? await openPostgres<Tables>(database, `befund_${service}`, log)
      : openSqlite<Tables>(join(dataFolder, 'databases', `${service}.sqlite`));

    await migrate(db, { keys: keyMigrations, jobs: leaseMigrations, ...migrations });

    const file = join(dataFolder, 'keys', `${service}.keys`);
    const keyring = await loadKeyring(db.withTables(), { keys, file });

    onStore?.({ db: db.withTables(), keyring });
    return { db, keyring };
  } catch (cause) {
    await db?.close();

    const message = `Cannot open the ${service} database: ${reasonOf(cause).replace(/\.$/, '')}.`;
    throw new SetupError(cause instanceof SetupError ? cause.code : 'database', message, { cause });
  }
}
