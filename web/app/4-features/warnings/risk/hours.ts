import { hours } from '#protocol/lib/time.ts';
import { RISK_DATA_DAYS, type StoredCheckIn } from '../records/stored-check-in.ts';

const AT_ONCE = 12;
const MOST_HOURS = (RISK_DATA_DAYS + 1) * 24;

type Progress = Pick<StoredCheckIn, 'start' | 'checkedThrough'>;

/** The hours whose packages some check-in still needs, oldest first. */
export function batchesToRead(
  stays: Progress[],
  { oldest, latest }: { oldest: number; latest: number },
): number[][] {
  const first = Math.max(oldest, latest - MOST_HOURS, Math.min(...stays.map(firstHourFor)));
  const batches: number[][] = [];

  for (let hour = first; hour <= latest; hour += AT_ONCE) {
    const length = Math.min(AT_ONCE, latest + 1 - hour);
    batches.push(Array.from({ length }, (_, index) => hour + index));
  }

  return batches;
}

function firstHourFor({ start, checkedThrough }: Progress): number {
  // Once more, because a training server adds to the running hour's package.
  if (checkedThrough !== null) return checkedThrough;

  // A warning can be sent before the air has cleared. Whole days hide when the stay began.
  return Math.floor((start - hours(2)) / hours(24)) * 24;
}
