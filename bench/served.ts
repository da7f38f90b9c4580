/** The built `befund` command, started and watched as an operator would. */

import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Endpoints } from '#installation/configuration/endpoints.ts';
import type { Storage } from './engines.ts';
import type { Meter } from './load.ts';

const BUILT = 'dist/cli/main.js';

export interface Served extends Storage, Meter {
  endpoints: Required<Endpoints>;

  /** What the start printed, and what was logged so far. */
  printed: { out: string; log: string };
  metric(name: string): Promise<number>;

  /** Gives what the command printed. */
  run(...args: string[]): Promise<string>;
  stop(): Promise<void>;
}

export async function start(storage: Storage, ...command: string[]): Promise<Served> {
  const { data, database } = storage;
  const env = { ...process.env, BEFUND_DATABASE: database };
  const child = spawn(process.execPath, [BUILT, ...command, '--data', data, '--port', '0'], {
    env,
  });
  const printed = { out: '', log: '' };

  const end = (): void => void child.kill();

  process.once('exit', end);
  child.stdout.on('data', (chunk) => (printed.out += chunk));

  await new Promise<void>((resolve, reject) => {
    child.once('exit', () => reject(new Error(`The server ended: ${printed.log}`)));

    child.stderr.on('data', (chunk) => {
      printed.log += chunk;
      if (printed.log.includes('"msg":"ready"')) resolve();
    });
  });

  const endpoints = JSON.parse(readFileSync(join(data, 'endpoints.json'), 'utf8'));

  async function metric(name: string): Promise<number> {
    const text = await (await fetch(`${endpoints.monitor}/metrics`)).text();
    const line = text.split('\n').find((one) => one.startsWith(`${name} `));

    return Number(line?.slice(name.length));
  }

  return {
    ...storage,
    endpoints,
    printed,
    metric,
    cpuSeconds: () => metric('process_cpu_seconds_total'),

    async run(...args) {
      const all = [BUILT, ...args, '--data', data];

      return (await promisify(execFile)(process.execPath, all, { env })).stdout;
    },

    async stop() {
      process.off('exit', end);
      end();
      await once(child, 'close');
    },
  };
}
