/** From launch to the log line "ready", and the script that the app's first screen loads. */

import { execFileSync } from 'node:child_process';
import { asTable } from '#cli/terminal/output.ts';
import { onEachEngine } from './engines.ts';
import { figure, median } from './figures.ts';
import { timeOf } from './paced.ts';
import { start } from './served.ts';

const ROUNDS = 7;

async function scriptBytes(url: string): Promise<number> {
  const page = await (await fetch(url)).text();
  let bytes = 0;

  for (const [path] of page.matchAll(/\/assets\/[^"]+\.js/g)) {
    const answer = await fetch(url + path, {
      method: 'HEAD',
      headers: { 'accept-encoding': 'br' },
    });
    bytes += Number(answer.headers.get('content-length'));
  }

  return bytes;
}

await onEachEngine(async (newStorage) => {
  const times: Record<'bare' | 'first' | 'later', number[]> = { bare: [], first: [], later: [] };
  let bytes = 0;

  for (let round = 0; round < ROUNDS; round++) {
    const storage = await newStorage();
    times.bare.push(await timeOf(async () => execFileSync(process.execPath, ['--eval', '0'])));

    for (const kind of ['first', 'later'] as const) {
      const starting = start(storage, 'up');
      times[kind].push(await timeOf(() => starting));

      const server = await starting;
      bytes = await scriptBytes(server.endpoints.public);
      await server.stop();
    }
  }

  return asTable([
    ['Node alone, ms', figure(median(times.bare))],
    ['The first start, ms', figure(median(times.first))],
    ['A later start, ms', figure(median(times.later))],
    ["The app's first script, kB", figure(bytes / 1000)],
  ]);
});
