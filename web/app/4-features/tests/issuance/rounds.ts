import type { StoredTest } from '#app/2-records/holdings/stored-test.ts';
import { hasResult, isSettled } from '#app/2-records/results/states.ts';
import { type Milliseconds, seconds } from '#protocol/lib/time.ts';

/**
 * When a phone calls the certificate server: once a round, in earnest or with a decoy. Nothing here
 * knows what a result was, whether a certificate is wanted, or whether it has come (S8).
 */

/** From its first result on, whose moment is no secret. A wish or a correction can come any time. */
export function isCovered(test: StoredTest): boolean {
  return test.certificate !== undefined && !isSettled(test) && (hasResult(test) || test.wasRevised);
}

/** Rounds count from a first result, or from opening the app. That is when people wait for one. */
export function pauseBefore(round: number): Milliseconds {
  if (round <= 30) return seconds(2);

  return round <= 90 ? seconds(5) : seconds(20);
}
