import type { Clock } from '#platform/base/clock.ts';
import type { Sealed } from '#platform/encryption/keyring.ts';
import type { Store } from '#platform/store.ts';
import type { UnixSeconds } from '#protocol/lib/time.ts';
import type { TestResult } from '#protocol/results/codes.ts';
import type { BirthDateKey, ResultKey } from '#protocol/results/ids.ts';
import type { TeleTanType } from '#protocol/verification/tele-tan.ts';
import type { VerificationSettings } from './settings.ts';

export interface PassedResult {
  result: TestResult;
  sampledAt: UnixSeconds;
  labId?: string;
  receipt?: { upload: number; isFetched: boolean };
}

/** What this service needs of a result server. It passes results on and keeps none (S2). */
export interface ResultSource {
  resultForApp(key: ResultKey | BirthDateKey): Promise<PassedResult>;

  /** Says that a phone was given that upload, and waits for nothing. */
  noteFetched(fetch: { key: ResultKey; upload: number }): void;
}

/** What a registration token stands for. */
export type Subject = { key: ResultKey; birthDateKey?: BirthDateKey } | { teleTan: TeleTanType };

/** What earned a TAN. The result server's answer does not tell rapid PCR from lab PCR. */
export type TanOrigin = 'antigen' | 'pcr' | TeleTanType;

/** Rows are found by a keyed hash of the key, token or TAN, which is itself never stored (S5). */
interface Row {
  lookup: Buffer;
  created_at: number;
}

export interface VerificationTables {
  /** The keys and teleTANs that have been traded for a token. */
  registered_keys: Row;

  /** Whether a TAN was issued is sealed too: it would give away a positive result (S3). */
  registrations: Row & { sealed: Sealed<{ subject: Subject; hasTan: boolean }> };

  /** A `reserved` TAN can be spent only by the warnings service, which keeps its own record. */
  tans: Row & { sealed: Sealed<{ origin: TanOrigin }>; reserved: number | null };
  tele_tans: Row & { sealed: Sealed<{ type: TeleTanType }> };
}

export interface Verification extends Store<VerificationTables> {
  clock: Clock;
  settings: VerificationSettings;
  results: ResultSource;
}

/** The context that a row's value is sealed for. */
export function placeOf(table: keyof VerificationTables, lookup: Buffer): string {
  return `${table}/${lookup.toString('hex')}`;
}
