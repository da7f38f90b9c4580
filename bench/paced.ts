import { setTimeout as pause } from 'node:timers/promises';

const LONGEST_SECONDS = 1200;

/** Starts `work` at a steady rate, whether or not earlier ones have ended, and gives what each gave. */
export async function paced<Result>(
  perSecond: number,
  isOver: (seconds: number) => boolean,
  work: () => Promise<Result>,
): Promise<Result[]> {
  const start = performance.now();
  const started: Promise<Result>[] = [];

  for (let seconds = 0; !isOver(seconds); seconds = (performance.now() - start) / 1000) {
    if (seconds > LONGEST_SECONDS) throw new Error('The run did not end in time.');

    while (started.length < seconds * perSecond) started.push(work());
    await pause(1);
  }

  return Promise.all(started);
}

/** In milliseconds. */
export async function timeOf(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();

  return performance.now() - start;
}
