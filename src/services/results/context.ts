import type { Clock } from '../../platform/clock.ts';
import type { Store } from '../../platform/store.ts';
import type { TestKind } from '../../protocol/results/codes.ts';
import type { ResultsSettings } from './settings.ts';

export interface ResultTables {
  results: {
    /** A keyed hash of the result's key. */
    lookup: Buffer;
    partner_id: string;
    kind: TestKind;

    /** Outcome, sample time and lab id. Null once the result is redeemed. */
    sealed: Buffer | null;
    created_at: number;
  };
  lab_ids: { lookup: Buffer; partner_id: string };
}

export interface Results extends Store<ResultTables> {
  clock: Clock;
  settings: ResultsSettings;
}
