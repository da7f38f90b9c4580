import { days, minutes, seconds } from '#protocol/lib/time.ts';

/** When a phone pretends to warn. Nothing here knows what a result was (S8). */

const MEAN_PAUSE = days(2);

export interface DecoyPlan {
  id: 'plan';
  dueAt: number;

  /** The tests whose result has had its decoy planned. */
  results: string[];
}

export interface DecoyStep {
  plan: DecoyPlan;
  isDue: boolean;
}

/** A number from 0 up to, but not including, 1. */
type Draw = () => number;

/** Without memory: the time since the last decoy says nothing about the next. */
export function randomPause(draw: Draw): number {
  return -Math.log(1 - draw()) * MEAN_PAUSE;
}

export function nextStep(
  known: DecoyPlan | undefined,
  results: string[],
  now: number,
  draw: Draw,
): DecoyStep {
  const step = (dueAt: number, isDue = false): DecoyStep => ({
    plan: { id: 'plan', dueAt, results },
    isDue,
  });

  // Real warnings come after a result, once the person has read and answered the questions.
  const asIfAnswering = (): number => now + seconds(20) + draw() ** 2 * minutes(5);

  if (results.some((id) => !known?.results.includes(id))) return step(asIfAnswering());
  if (!known) return step(now + randomPause(draw));
  if (now < known.dueAt) return step(known.dueAt);

  // The app was closed, and nobody warns in the very second that they open it.
  if (now - known.dueAt > minutes(2)) return step(now + seconds(10) + draw() * seconds(50));

  return step(now + randomPause(draw), true);
}
