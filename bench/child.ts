/** A server of the benchmark's own, in a process that tells its CPU time. */

import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import type { Meter } from './load.ts';

export interface Child<Ready> extends Meter {
  ready: Ready;
  stop(): void;
}

export async function startChild<Ready>(script: URL, argument: string): Promise<Child<Ready>> {
  const child = fork(fileURLToPath(script), [argument]);
  const [ready] = await once(child, 'message');

  return {
    ready,
    stop: () => void child.kill(),

    async cpuSeconds() {
      child.send('cpu');
      const [{ user, system }] = await once(child, 'message');

      return (user + system) / 1e6;
    },
  };
}

/** In the child, once it listens. */
export function reportReady(ready: object): void {
  process.on('message', () => process.send?.(process.cpuUsage()));
  process.on('disconnect', () => process.exit());
  process.send?.(ready);
}
