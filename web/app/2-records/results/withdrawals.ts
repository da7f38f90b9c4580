import type { FetchedResult } from '#client/browser.ts';
import { minutes, seconds } from '#protocol/lib/time.ts';

/** Allows for the clocks of two servers. */
const OLDER_THAN_ANY_FILLER = minutes(1);

/** A filler counts whole seconds, so it has moved after this long. */
const FILLER_MOVES_WITHIN = seconds(2);

/** For each test, the time in its last doubtful answer, and when this page first saw that. */
const doubtful = new Map<string, { time: number; seenAt: number }>();

/**
 * A server says "pending" both for a withdrawn result and for one that it has lost. A withdrawal is
 * a record, with a lab id or a time that stands still. Without one, the time is that of the answer.
 */
export function isWithdrawal(
  testId: string,
  { labId, sampledAt }: FetchedResult,
  serverTime: number,
  seenAt = performance.now(),
): boolean {
  const time = sampledAt?.getTime();
  if (labId || time === undefined || time < serverTime - OLDER_THAN_ANY_FILLER) return true;

  const earlier = doubtful.get(testId);
  if (earlier?.time === time) return seenAt - earlier.seenAt >= FILLER_MOVES_WITHIN;

  doubtful.set(testId, { time, seenAt });
  return false;
}
