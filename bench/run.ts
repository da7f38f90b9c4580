/** Runs every benchmark, or those named, each in a process of its own. */

import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';

const SUFFIX = '.bench.ts';

const all = readdirSync('bench').filter((file) => file.endsWith(SUFFIX));
const named = process.argv.slice(2).map((name) => name + SUFFIX);

for (const file of named.length > 0 ? named : all) {
  console.log(`\n${file.slice(0, -SUFFIX.length)}\n`);

  const { status } = spawnSync(process.execPath, ['--import', 'tsx', `bench/${file}`], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
