import { join } from 'node:path';
import { z } from 'zod';
import { reasonOf, SetupError } from './base/errors.ts';
import type { Database } from './database/database.ts';
import { type Migrations, migrate } from './database/migrations.ts';
import { openPostgres } from './database/postgres.ts';
import { openSqlite } from './database/sqlite.ts';
import { holdKeys } from './encryption/holding.ts';
import type { KeySource } from './encryption/key-check.ts';
import type { Keyring } from './encryption/keyring.ts';
import type { SealedColumn } from './encryption/sealed-columns.ts';
import { keyMigrations } from './encryption/tables.ts';
import { leaseMigrations } from './jobs/leases.ts';
import { purposeMigrations } from './purpose.ts';
import type { ServiceOptions } from './service.ts';
import { postgresUrl, secret } from './settings/kinds.ts';

/** What a service keeps its data in: a database and the keys to it, shared with no other. */
export interface Store<Tables> {
  db: Database<Tables>;
  keyring: Keyring;
}

/** What a service's database looks like, for those who work on it without opening the service. */
export interface Layout {
  migrations: Migrations;

  /** Every column that holds sealed values. One that is missing here is lost with its key. */
  sealed: SealedColumn[];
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
      ? await openPostgres<Tables>(database, schemaOf(service), log)
      : openSqlite<Tables>(sqliteFileOf(dataFolder, service));

    await migrate(db, withOwnMigrations(migrations));

    const source = keySourceOf(dataFolder, service, keys);
    const { keyring, release } = await holdKeys(db.withTables(), source, log);
    const { close } = db;

    onStore?.({ db: db.withTables(), keyring });
    return { db: { ...db, close: () => release().then(close) }, keyring };
  } catch (cause) {
    await db?.close();
    throw cannot(`open the ${service} database`, cause);
  }
}

export function cannot(action: string, cause: unknown): SetupError {
  const message = `Cannot ${action}: ${reasonOf(cause).replace(/\.$/, '')}.`;

  return new SetupError(cause instanceof SetupError ? cause.code : 'database', message, { cause });
}

/** Adds the tables that every service has. */
export function withOwnMigrations(migrations: Migrations): Migrations {
  return { keys: keyMigrations, jobs: leaseMigrations, purpose: purposeMigrations, ...migrations };
}

export function schemaOf(service: string): string {
  return `befund_${service}`;
}

export function sqliteFileOf(dataFolder: string, service: string): string {
  return join(dataFolder, 'databases', `${service}.sqlite`);
}

export function keySourceOf(dataFolder: string, service: string, keys?: string): KeySource {
  return { keys, file: join(dataFolder, 'keys', `${service}.keys`) };
}
