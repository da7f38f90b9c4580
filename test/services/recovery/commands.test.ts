import { createHash } from 'node:crypto';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { befund } from '../../support/command.ts';
import { startNetwork } from '../../support/network.ts';
import { noted } from '../../support/recovery.ts';
import { newStorage, scratchFolder } from '../../support/storage.ts';

test('an operator saves, restores, checks, rotates and erases with the commands', async () => {
  const { storage: old } = noted(await startNetwork({ parts: ['results'] }));
  const file = join(scratchFolder(), 'monday.befund');

  const saved = await befund(['backup', file], { storage: old });
  expect(saved.out).toContain(createHash('sha256').update(readFileSync(file)).digest('hex'));
  expect(saved.out).toContain(`apart from it:\n  ${join(old.dataFolder, 'keys')}`);
  expect(statSync(file).mode & 0o777).toBe(0o600);

  const storage = await newStorage();
  const run = (...args) => befund(args, { storage });

  expect((await run('restore', file, '--keys-from', old.dataFolder)).out).toMatch('Restored');
  expect((await run('keys', 'rotate')).out).toMatch('Key 2 seals');
  expect((await run('doctor')).out).toMatch(/warning +results keys +key 2 seals/);

  writeFileSync(join(storage.dataFolder, 'restore-unfinished'), '');
  expect((await run('serve', 'results', '--port', '0')).err).toMatch('was cut off');

  expect(await run('erase', '--confirm', 'yes')).toMatchObject({ status: 1 });
  expect(existsSync(join(storage.dataFolder, 'keys'))).toBe(true);

  await run('erase', '--confirm', `erase ${basename(storage.dataFolder)}`);
  expect(existsSync(storage.dataFolder)).toBe(false);
});
