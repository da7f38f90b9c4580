import { collection } from '#app/0-storage/collection.ts';
import type { Warning } from '#protocol/check-ins/match.ts';
import { days } from '#protocol/lib/time.ts';

export const RISK_DATA_DAYS = 14;

/** A stay at a venue. Times are Unix milliseconds. */
export interface StoredCheckIn {
  id: string;

  /** In hex. */
  locationId: string;
  description: string;
  address: string;
  start: number;

  /** While it is in the future, this is the time of the automatic check-out. */
  end: number;
  inDiary: boolean;

  /** Whether this phone warned others with it. It then has no risk of its own. */
  isShared: boolean;

  /** Every warning about the venue, so that changed times are judged without a download. */
  warnings: Warning[];

  /** The number of the last hour whose warnings were read for it. */
  checkedThrough: number | null;
}

export const checkIns = collection<StoredCheckIn>('check-ins');

export function isExpired(moment: number, now: number): boolean {
  return now - moment > days(RISK_DATA_DAYS);
}
