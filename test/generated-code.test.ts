import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from './support/storage.ts';

const GENERATED = 'src/protocol/generated';

function contentOf(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ts'));

  return Object.fromEntries(names.map((name) => [name, readFileSync(join(folder, name), 'utf8')]));
}

test('the code of the protobuf messages is current (npm run generate rewrites it)', () => {
  const folder = scratchFolder();
  execFileSync('npm', ['run', 'generate', '--', '--output', folder], {
    shell: process.platform === 'win32',
  });

  expect(contentOf(GENERATED)).toEqual(contentOf(join(folder, GENERATED)));
});
