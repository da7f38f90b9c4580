import { minutes } from '../lib/time.ts';

export const KEY_BYTES = 16;
export const INTERVALS_PER_DAY = 144;

const INTERVAL = minutes(10);

/** The secret behind one day of a phone's broadcasts. It is published only to warn others. */
export interface ExposureKey {
  keyData: Uint8Array;

  /** Its first interval, in ten-minute intervals since 1970. */
  rollingStartIntervalNumber: number;

  /** For how many intervals it was used, from 1 to 144. */
  rollingPeriod: number;

  /** From 1 to 8. */
  transmissionRiskLevel?: number;

  /** In a published key, this and the report type only encode the transmission risk level. */
  daysSinceOnsetOfSymptoms?: number;
  reportType?: number;
}

/**
 * A new key for the UTC day of `now`.
 *
 * @example
 * const { identifier, metadata } = broadcastOf(createExposureKey(now), now, { transmitPower: -8 });
 */
export function createExposureKey(now: Date): ExposureKey {
  return {
    keyData: crypto.getRandomValues(new Uint8Array(KEY_BYTES)),
    rollingStartIntervalNumber: firstIntervalOfDay(now),
    rollingPeriod: INTERVALS_PER_DAY,
  };
}

export function intervalOf(instant: Date): number {
  return Math.floor(instant.getTime() / INTERVAL);
}

export function firstIntervalOfDay(instant: Date): number {
  return Math.floor(intervalOf(instant) / INTERVALS_PER_DAY) * INTERVALS_PER_DAY;
}

export function startOfInterval(interval: number): Date {
  return new Date(interval * INTERVAL);
}

/** The first interval in which the key is no longer used. */
export function endOf(key: ExposureKey): number {
  return key.rollingStartIntervalNumber + key.rollingPeriod;
}
