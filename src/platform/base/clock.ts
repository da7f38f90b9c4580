import { setTimeout } from 'node:timers/promises';
import { type Milliseconds, milliseconds } from '#protocol/lib/time.ts';

/** Where all time comes from, so that tests can move it. */
export interface Clock {
  now(): Date;

  /** Time since some fixed moment. It never jumps, so it is the one to measure with. */
  elapsed(): Milliseconds;
  sleep(span: Milliseconds): Promise<void>;
}

export const systemClock: Clock = {
  now: () => new Date(),
  elapsed: () => milliseconds(performance.now()),
  sleep: (span) => setTimeout(span),
};
