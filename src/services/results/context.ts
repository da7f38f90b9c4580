import type { Generated } from 'kysely';
import type { Clock } from '#platform/base/clock.ts';
import type { Sealed } from '#platform/encryption/keyring.ts';
import type { Store } from '#platform/store.ts';
import type { TestKind } from '#protocol/results/codes.ts';
import type { ResultKey } from '#protocol/results/ids.ts';
import type { ResultsSettings } from './settings.ts';

export interface Correction {
  key: ResultKey;

  /** Whether the upload stated a sample time. Without one, a repeated upload moves it too. */
  isRetimed: boolean;

  /** When it came, in Unix milliseconds, if its outcome was not negative. */
  voidedAt?: number;
}

export interface ResultTables {
  results: {
    /** A keyed hash of the result's key. */
    lookup: Buffer;
    partner_id: string;
    kind: TestKind;

    /** Outcome, sample time and lab id. Null once the result is redeemed. */
    sealed: Buffer | null;
    overwritten: 0 | 1;

    /** How many uploads it has had, and which of them a phone fetched last. */
    uploads: Generated<number>;
    fetched: Generated<number>;
    created_at: number;
  };
  corrections: { id: string; sealed: Sealed<Correction> };
  lab_ids: { lookup: Buffer; partner_id: string };
}

export interface Results extends Store<ResultTables> {
  clock: Clock;
  settings: ResultsSettings;
}
