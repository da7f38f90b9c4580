import { randomInt } from 'node:crypto';
import { type Milliseconds, milliseconds } from '#protocol/lib/time.ts';
import type { Clock } from '../base/clock.ts';

/** Answers leave on multiples of this, which hides differences that a timer could not imitate. */
const STEP = milliseconds(5);
const DURATIONS_KEPT = 256;

/** Makes fake requests last as long as real ones (S8). */
export interface Pace {
  real<Result>(work: () => Promise<Result>): Promise<Result>;

  /** Lasts as long as a recent real request, drawn at random. */
  fake(): Promise<void>;
}

export function createPace(clock: Clock): Pace {
  const recent: Milliseconds[] = [];
  let count = 0;

  function holdBack(spent: number, duration: number): Promise<void> {
    const end = (Math.floor(duration / STEP) + 1) * STEP;

    return clock.sleep(milliseconds(end - spent));
  }

  return {
    async real(work) {
      const start = clock.elapsed();
      const result = await work();
      const duration = milliseconds(clock.elapsed() - start);

      recent[count++ % DURATIONS_KEPT] = duration;
      await holdBack(duration, duration);
      return result;
    },

    fake: () => holdBack(0, recent[randomInt(Math.max(1, recent.length))] ?? 0),
  };
}
