import { existsSync } from 'node:fs';
import { SetupError } from '#platform/base/errors.ts';
import { createLog } from '#platform/base/log.ts';
import type { Database } from '#platform/database/database.ts';
import type { Migrations } from '#platform/database/migrations.ts';
import { openPostgres } from '#platform/database/postgres.ts';
import { openSqlite } from '#platform/database/sqlite.ts';
import { type AnyTables, tablesOf } from '#platform/database/tables.ts';
import type { KeySource } from '#platform/encryption/key-check.ts';
import {
  cannot,
  keySourceOf,
  type Layout,
  schemaOf,
  sqliteFileOf,
  withOwnMigrations,
} from '#platform/store.ts';
import { centreLayout } from '#services/centre/layout.ts';
import { certificatesLayout } from '#services/certificates/layout.ts';
import { gatewayLayout } from '#services/gateway/layout.ts';
import { hotlineLayout } from '#services/hotline/layout.ts';
import { policyLayout } from '#services/policy/layout.ts';
import { resultsLayout } from '#services/results/layout.ts';
import { validationLayout } from '#services/validation/layout.ts';
import { verificationLayout } from '#services/verification/layout.ts';
import { federationLayout } from '#services/warnings/federation/layout.ts';
import { warningsLayout } from '#services/warnings/layout.ts';
import type { Configuration } from '../configuration/configuration.ts';
import { PART_OF } from '../configuration/parts.ts';
import { databaseOf, SERVICE_NAMES, type ServiceName } from '../configuration/settings.ts';

export const LAYOUTS: Record<ServiceName, Layout> = {
  centre: centreLayout,
  results: resultsLayout,
  verification: verificationLayout,
  certificates: certificatesLayout,
  policy: policyLayout,
  validation: validationLayout,
  warnings: warningsLayout,
  hotline: hotlineLayout,
  federation: federationLayout,
  gateway: gatewayLayout,
};

/** A service's database as it is: neither migrated nor checked against its keys. */
export interface BareDatabase {
  service: ServiceName;
  db: Database<AnyTables>;
}

export function migrationsOf(service: ServiceName): Migrations {
  return withOwnMigrations(LAYOUTS[service].migrations);
}

export function keysOf({ dataFolder, settings }: Configuration, service: ServiceName): KeySource {
  return keySourceOf(dataFolder, service, settings[service].keys);
}

/** On SQLite, also what the folder served in earlier days. A PostgreSQL schema may be another's. */
export function servicesOf({ dataFolder, settings, parts }: Configuration): ServiceName[] {
  return SERVICE_NAMES.filter(
    (service) =>
      parts.includes(PART_OF[service]) ||
      (!databaseOf(settings, service) && existsSync(sqliteFileOf(dataFolder, service))),
  );
}

export async function openBare(
  { dataFolder, settings }: Configuration,
  service: ServiceName,
  { create }: { create: boolean },
): Promise<Database<AnyTables>> {
  const url = databaseOf(settings, service);

  try {
    return url
      ? await openPostgres(url, schemaOf(service), createLog('warn'), { create })
      : openSqlite(sqliteFileOf(dataFolder, service));
  } catch (cause) {
    throw cannot(`open the ${service} database`, cause);
  }
}

/** Makes no database where there is none. */
export async function openExisting(
  configuration: Configuration,
  service: ServiceName,
): Promise<Database<AnyTables> | undefined> {
  const { dataFolder, settings } = configuration;
  const isSqlite = !databaseOf(settings, service);
  if (isSqlite && !existsSync(sqliteFileOf(dataFolder, service))) return undefined;

  const db = await openBare(configuration, service, { create: false });
  let isFilled = false;

  try {
    isFilled = (await tablesOf(db)).length > 0;
    return isFilled ? db : undefined;
  } catch (cause) {
    throw cannot(`open the ${service} database`, cause);
  } finally {
    if (!isFilled) await db.close();
  }
}

/** Ticket checks get their database only once they are switched on. */
export function refuseAbsent({ parts, settings }: Configuration, service: ServiceName): void {
  if (!parts.includes(PART_OF[service])) return;
  if (service === 'validation' && !settings.validation.enabled) return;

  throw new SetupError('no-database', `The ${service} database is missing or empty.`);
}

export async function withDatabases<Result>(
  configuration: Configuration,
  work: (databases: BareDatabase[]) => Promise<Result>,
  { mayBeAbsent = false } = {},
): Promise<Result> {
  const databases: BareDatabase[] = [];

  try {
    for (const service of servicesOf(configuration)) {
      const db = await openExisting(configuration, service);

      if (db) databases.push({ service, db });
      else if (!mayBeAbsent) refuseAbsent(configuration, service);
    }

    return await work(databases);
  } finally {
    await Promise.all(databases.map(({ db }) => db.close()));
  }
}
