import { BefundError } from '../lib/errors.ts';
import { days, minutes } from '../lib/time.ts';

/** An exposure key as it crosses a border. */
export interface FederatedKey {
  keyData: Uint8Array;

  /** In ten-minute intervals since 1970. */
  rollingStartIntervalNumber: number;
  rollingPeriod: number;

  /** 0 to 8, or 2147483647 for unknown. */
  transmissionRiskLevel: number;
  visitedCountries: string[];
  origin: string;

  /** 1 is a confirmed test, 2 a clinical diagnosis, 3 a self-report. */
  reportType: number;
  daysSinceOnsetOfSymptoms: number;
}

export type KeyBatchFault = 'malformed' | 'too-many-keys' | 'bad-signature';

/** A batch of federated keys, or its signature, cannot be accepted. */
export class KeyBatchError extends BefundError<KeyBatchFault> {}

/** For an upload and for a download batch. */
export const MAX_BATCH_KEYS = 5000;

const UNKNOWN_RISK = 2_147_483_647;
const MAX_AGE_DAYS = 15;

/** Room for every ISO code, and little enough that a full batch stays small enough to download. */
const COUNTRY_LIST = /^[\x20-\x7e]{0,1000}$/;

/** The rule of an upload that the key breaks, if any. Its origin is judged with the signature. */
export function uploadFaultOf(key: FederatedKey, now: Date): string | undefined {
  const { rollingStartIntervalNumber: start, rollingPeriod, transmissionRiskLevel: risk } = key;
  const earliest = (Math.floor(now.getTime() / days(1)) - MAX_AGE_DAYS) * 144;
  const latest = Math.floor(now.getTime() / minutes(10)) + 1;

  if (key.keyData.length !== 16) return 'keyData must have 16 bytes';
  if (start < earliest || start > latest) {
    return `rollingStartIntervalNumber must be from ${earliest} to ${latest}`;
  }

  if (rollingPeriod < 1 || rollingPeriod > 144) return 'rollingPeriod must be from 1 to 144';
  if ((risk < 0 || risk > 8) && risk !== UNKNOWN_RISK) {
    return `transmissionRiskLevel must be from 0 to 8, or ${UNKNOWN_RISK}`;
  }

  return COUNTRY_LIST.test(key.visitedCountries.join(','))
    ? undefined
    : 'visitedCountries must be printable ASCII, 1,000 characters at most';
}
