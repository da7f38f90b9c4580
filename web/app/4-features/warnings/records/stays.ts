import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import type { CheckIn, EventCode } from '#protocol/check-ins/index.ts';
import { randomText } from '#protocol/lib/random.ts';
import { hours, minutes } from '#protocol/lib/time.ts';
import { isExpired, type StoredCheckIn } from './stored-check-in.ts';

export interface Times {
  start: number;
  end: number;
}

export type TimesFault = 'future' | 'too-old' | 'reversed' | 'too-long' | 'overlap';

export const USUAL_STAY_MINUTES = 120;
const SHORTEST_SUGGESTION = 15;
const LONGEST_SUGGESTION = 24 * 60;

/** A day from now, for someone who arrived some hours ago. */
const LONGEST_STAY = hours(30);

export function newCheckIn(code: EventCode, times: Times, inDiary: boolean): StoredCheckIn {
  return {
    id: randomText(16),
    locationId: bytesToHex(code.locationId),
    description: code.description,
    address: code.address,
    ...times,
    inDiary,
    isShared: false,
    warnings: [],
    checkedThrough: null,
  };
}

/** The part of a check-in that has happened. */
export function stayOf({ locationId, start, end }: StoredCheckIn, now: number): CheckIn {
  return {
    locationId: hexToBytes(locationId),
    start: new Date(start),
    end: new Date(Math.min(end, now)),
  };
}

/** The host's choice, or else the time until the event ends. */
export function suggestedMinutes({ defaultStayMinutes, end }: EventCode, now: number): number {
  const untilEnd = end && end.getTime() > now ? (end.getTime() - now) / minutes(1) : undefined;
  const suggested = defaultStayMinutes ?? untilEnd ?? USUAL_STAY_MINUTES;

  return Math.min(Math.max(Math.ceil(suggested), SHORTEST_SUGGESTION), LONGEST_SUGGESTION);
}

/** `others` are the other stays at the same venue: a minute in two of them would count twice. */
export function faultOfTimes(
  { start, end }: Times,
  others: Times[],
  now: number,
): TimesFault | undefined {
  if (start > now) return 'future';
  if (!(start < end)) return 'reversed';
  if (isExpired(end, now)) return 'too-old';
  if (end - start > LONGEST_STAY) return 'too-long';

  return others.some((other) => other.start < end && start < other.end) ? 'overlap' : undefined;
}

export function withTimes(checkIn: StoredCheckIn, times: Times): StoredCheckIn {
  // Warnings about an earlier time may be in packages that were never read.
  const checkedThrough = times.start < checkIn.start ? null : checkIn.checkedThrough;

  return { ...checkIn, ...times, checkedThrough };
}

export function checkedOut(checkIn: StoredCheckIn, now: number): StoredCheckIn {
  return { ...checkIn, end: Math.min(checkIn.end, now) };
}
