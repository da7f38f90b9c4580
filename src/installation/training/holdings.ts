/** What a database shows of its use, before its service is opened. */

import { sql } from 'kysely';
import { checkKeys, hasKeys, readKeys } from '#platform/encryption/key-check.ts';
import type { Keyring } from '#platform/encryption/keyring.ts';
import type { PeerTables } from '#platform/peers/tables.ts';
import type { GatewayTables } from '#services/gateway/ground/context.ts';
import type { Configuration } from '../configuration/configuration.ts';
import type { ServiceName } from '../configuration/settings.ts';
import { type BareDatabase, keysOf } from '../recovery/databases.ts';

/** The name under which an installation's own centre admits itself. */
export const OWN_PARTNER = 'Built-in centre';

/** The tables that stay empty until somebody uses the service. */
const FILLED_BY_USE: Record<ServiceName, string[]> = {
  centre: ['organisations'],
  results: ['results'],
  verification: ['registrations', 'tele_tans', 'tans'],
  certificates: ['requests'],
  policy: ['ticket_providers'],
  validation: ['checks'],
  warnings: ['exposure_keys', 'check_in_reports'],
  hotline: ['staff'],
  federation: ['cursors'],
  gateway: ['diagnosis_keys'],
};

export async function isInUse(database: BareDatabase): Promise<boolean> {
  for (const table of FILLED_BY_USE[database.service]) {
    const { rows } = await sql`select 1 from ${sql.id(table)} limit 1`.execute(database.db.read);
    if (rows.length > 0) return true;
  }

  return (await admissionTimes(database)).length > 0;
}

/** When labs, outside software and countries were let in. They rely on what they were let into. */
export async function admissionTimes({ service, db }: BareDatabase): Promise<number[]> {
  if (service === 'gateway') {
    const certificates = db.withTables<GatewayTables>().read.selectFrom('certificates');

    return (await certificates.select('added_at').execute()).map((row) => row.added_at);
  }

  if (service !== 'results' && service !== 'verification') return [];

  const rows = await db
    .withTables<PeerTables>()
    .read.selectFrom('peer_certificates')
    .innerJoin('peers', 'peers.id', 'peer_id')
    .select('admitted_at')
    .where('role', 'in', ['partner', 'service'])
    .where('name', '!=', OWN_PARTNER)
    .execute();

  return rows.map((row) => row.admitted_at);
}

/** Missing keys are reported when the service is opened, if this process serves it. */
export async function keyringOf(
  configuration: Configuration,
  { service, db }: BareDatabase,
): Promise<Keyring | undefined> {
  const source = keysOf(configuration, service);

  return hasKeys(source) ? (await checkKeys(db.read, readKeys(source))).keyring : undefined;
}
