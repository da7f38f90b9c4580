import { seconds } from '#protocol/lib/time.ts';

const SHOW_EVERY = seconds(2);

export type Progress = (state: string) => void;

/** A line on standard error now and then, so that a quick command stays quiet. */
export function showProgress(): Progress {
  let shownAt = performance.now();

  return (state) => {
    if (performance.now() - shownAt < SHOW_EVERY) return;

    shownAt = performance.now();
    console.error(`${state} …`);
  };
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? noun : plural}`;
}
