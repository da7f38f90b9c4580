import type { Clock } from '#platform/base/clock.ts';
import type { Sealed } from '#platform/encryption/keyring.ts';
import type { SignedFiles } from '#platform/signed-files/index.ts';
import type { SignedFileTables } from '#platform/signed-files/tables.ts';
import type { Store } from '#platform/store.ts';
import type { Tan } from '#protocol/verification/tokens.ts';
import type { WarningsSettings } from './settings.ts';

export interface ReservedTan {
  /** What earned it: a result of that kind, or a teleTAN of that type. */
  origin: 'antigen' | 'pcr' | 'TEST' | 'EVENT';
  expiresAt: Date;
}

/** What this service needs of a verification server. */
export interface TanSource {
  /** Confirms a TAN and keeps everyone else from spending it. It can be repeated. */
  reserveTan(tan: Tan): Promise<ReservedTan | undefined>;
}

/**
 * Something that waits to be published. Rows are kept in the order of a keyed hash and carry no
 * time finer than an hour, so nothing ties those of one submission together (S9).
 */
export interface Published {
  lookup: Buffer;
  arrived_at: number;

  /** The start of the first hour whose package may hold it. */
  due_at: number;

  /** The start of the hour whose package holds it. */
  package_at: number | null;
  sealed: Buffer;
}

export interface OutgoingKey {
  keyData: string;
  rollingStartIntervalNumber: number;
  rollingPeriod: number;
  transmissionRiskLevel: number;
  daysSinceOnsetOfSymptoms: number;

  /** The codes, with nothing between them. */
  visited: string;
}

export interface WarningTables extends SignedFileTables {
  /** A key that is not at `home` goes only into the European packages. */
  exposure_keys: Published & { home: number };
  check_in_reports: Published;

  /** The keys that may leave the country. One that was sent keeps only its hash. */
  outgoing_keys: {
    lookup: Buffer;
    due_at: number;
    expires_at: number;
    sealed: Sealed<OutgoingKey> | null;
  };

  /** `spender_lookup` is a keyed hash of the TAN and the secret that came with it, if one did. */
  spent_tans: { lookup: Buffer; expires_at: number; spender_lookup: Buffer | null };

  /** One row: the number of the last hour whose packages are final. */
  publishing: { id: number; closed_hour: number };

  /** What a bucket holds. An empty ETag marks an upload whose outcome is not known. */
  bucket_objects: { bucket: string; path: string; etag: string };
}

export interface Warnings extends Store<WarningTables> {
  clock: Clock;
  settings: WarningsSettings;
  countries: string[];
  tans: TanSource;
  files: SignedFiles;

  /** Publishes check-in warnings at once instead of after their hour. */
  training: boolean;
}

/** Half of the hash is as safe from collisions as a key is, and halves the indexes. */
export function lookupOf({ keyring }: Warnings, kind: string, value: Uint8Array): Buffer {
  return keyring.lookup(kind, Buffer.from(value).toString('hex')).subarray(0, 16);
}

/** The context that a row's value is sealed for. */
export function placeOf(table: keyof WarningTables, lookup: Buffer): string {
  return `${table}/${lookup.toString('hex')}`;
}

/** Rows go into the database in this order, and not in the one that they came in. */
export function byLookup(a: { lookup: Buffer }, b: { lookup: Buffer }): number {
  return Buffer.compare(a.lookup, b.lookup);
}
