import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { readFrames, writeFrames } from '#installation/recovery/backup-format.ts';
import { migrationsOf } from '#installation/recovery/databases.ts';
import { writeFileSafely } from '#platform/base/files.ts';
import { levelsOf } from '#platform/database/migrations.ts';
import { generateKeys } from '#platform/encryption/keyring.ts';
import { startNetwork } from '../../support/network.ts';
import { backupOf, noted, restoreInto, rowsOf, startWithResult } from '../../support/recovery.ts';
import { foundIn, newStorage, openDatabase, scratchFolder } from '../../support/storage.ts';

/** The same backup with some frames changed, and checksums that fit. */
async function rewritten(bytes, change) {
  const frames = [];
  for await (const frame of readFrames(Readable.from([bytes]))) frames.push(frame);

  return buffer(writeFrames(change(frames)));
}

test('a backup of a running server brings back every row, and the phone its result', async () => {
  const { network, storage, staff, registration } = await startWithResult();
  const before = await rowsOf(storage);
  writeFileSafely(join(storage.dataFolder, 'revoked', 'mark'), '');

  let later;
  const bytes = await backupOf(storage, { onChunk: () => (later ??= staff.register()) });
  expect((await rowsOf(storage))['centre.tests']).toHaveLength(2);

  const target = await newStorage();
  const { missing } = await restoreInto(target, bytes, { keysFrom: storage.dataFolder });

  expect(await rowsOf(target)).toEqual(before);
  expect([missing, readdirSync(join(target.dataFolder, 'revoked'))]).toEqual([[], ['mark']]);

  const restored = await startNetwork({ storage: target, clock: network.clock });
  expect(await restored.app.requestTan(registration)).toBeTruthy();
  expect(restored.installation.authority.cert).toBe(network.installation.authority.cert);
});

test('a backup from SQLite restores on either engine, with tables of many pages', async () => {
  const storage = { dataFolder: scratchFolder() };
  const network = noted(await startNetwork({ storage, parts: ['results'] }));
  const results = Array.from({ length: 2500 }, (_, number) => ({
    lookup: Buffer.from(`${number}`),
    partner_id: 'Größe',
    kind: 'antigen',
    sealed: number % 2 ? null : Buffer.of(0, number),
    created_at: 2 ** 41 + number,
  }));
  const { db } = network.installation.stores.get('results');
  await db.write(({ tx }) => tx.insertInto('results').values(results).execute());

  const target = await newStorage();
  await restoreInto(target, await backupOf(storage, { withKeys: true }));
  const rows = await rowsOf(target);

  expect(rows['results.results']).toHaveLength(2500);
  expect(rows).toEqual(await rowsOf(storage));
  await startNetwork({ storage: target, parts: ['results'] });
});

test('a backup holds no key, setting or mail unless asked, and never a mail', async () => {
  const { storage } = await startWithResult();
  const inFolder = (path) => join(storage.dataFolder, path);
  writeFileSafely(inFolder('mail/1.eml'), 'Dear Erika');
  writeFileSync(
    inFolder('settings.json'),
    '{ "centre": { "resultServerPassphrase": "hush-hush" } }',
  );

  const key = readFileSync(inFolder('keys/results.keys'), 'utf8').trim();
  const secrets = [key, 'PRIVATE KEY', 'hush-hush'];
  const [bare, whole] = [await backupOf(storage), await backupOf(storage, { withKeys: true })];

  expect(foundIn(bare, [...secrets, 'Erika'])).toEqual([]);
  expect(foundIn(whole, [...secrets, 'Erika'])).toEqual(secrets);

  const target = await newStorage();
  expect((await restoreInto(target, bare)).missing).toEqual(
    expect.arrayContaining(['keys/results.keys', 'keys/authority.pem', 'settings.json']),
  );
  await expect(startNetwork({ storage: target })).rejects.toThrow(/is missing. Restore/);
});

test('a backup that is cut, altered or given wrong keys restores nothing', async () => {
  const { storage } = noted(await startNetwork({ parts: ['results', 'verification'] }));
  const bytes = await backupOf(storage);
  const target = await newStorage();
  const flipped = (at) => bytes.map((byte, index) => (index === at ? byte ^ 1 : byte));

  for (const broken of [
    bytes.subarray(0, -1),
    bytes.subarray(0, -46),
    flipped(17),
    flipped(bytes.length >> 1),
    flipped(bytes.length - 50),
    Buffer.concat([bytes, Buffer.of(0)]),
    await rewritten(bytes, (frames) =>
      frames.toSpliced(1, 0, { kind: 'file', path: 'keys/../../out', content: Buffer.of(1) }),
    ),
  ]) {
    await expect(restoreInto(target, broken)).rejects.toThrow('damaged');
  }

  const keysFrom = scratchFolder();
  writeFileSafely(join(keysFrom, 'keys', 'verification.keys'), generateKeys());
  await expect(restoreInto(target, bytes, { keysFrom })).rejects.toThrow('another key');
  await expect(restoreInto(target, Buffer.from('hello'))).rejects.toThrow('not a file that');

  expect(readdirSync(target.dataFolder).filter((name) => name !== 'databases')).toEqual([]);

  // Only empty databases take a restore.
  await restoreInto(target, bytes);
  await expect(restoreInto(target, bytes)).rejects.toThrow('holds an installation');
});

test('a restore refuses a database that is in use', async () => {
  const { storage } = noted(await startNetwork({ parts: ['results'] }));
  const other = await startNetwork({ parts: ['results'] });

  await expect(restoreInto(other.storage, await backupOf(storage))).rejects.toThrow(
    'results database is not empty',
  );
});

test("an earlier version's backup is migrated, and a later version's is refused", async () => {
  const { storage } = noted(await startNetwork({ parts: ['results'] }));
  const bytes = await backupOf(storage);
  const columns = ['lookup', 'partner_id', 'kind', 'sealed', 'created_at'];

  const at = (levels) =>
    rewritten(bytes, (frames) => [
      ...frames.filter(({ kind }) => kind === 'start' || kind === 'file'),
      { kind: 'database', service: 'results', levels },
      { kind: 'table', name: 'results', columns },
      { kind: 'rows', rows: [[Buffer.of(1), 'lab', 'antigen', null, 5]] },
      { kind: 'end' },
    ]);

  const target = await newStorage();
  await expect(restoreInto(target, await at({ results: 99 }))).rejects.toThrow('newer version');
  await expect(restoreInto(target, Buffer.from('befund backup 2\n'))).rejects.toThrow('newer');
  await restoreInto(target, await at({ keys: 1, jobs: 1, peers: 1, results: 1 }));

  expect((await rowsOf(target))['results.results']).toMatchObject([
    { partner_id: 'lab', overwritten: 0 },
  ]);
});

test('settings that name a database are set aside', async () => {
  const { storage } = noted(await startNetwork({ parts: ['results'] }));
  const bytes = await backupOf(storage);
  writeFileSync(join(storage.dataFolder, 'settings.json'), '{ "database": "postgres://old/db" }');

  const target = await newStorage();
  await restoreInto(target, bytes, { keysFrom: storage.dataFolder });

  const isThere = (name) => existsSync(join(target.dataFolder, name));
  expect(['settings.json', 'settings.from-backup.json'].map(isThere)).toEqual([false, true]);
});

test('a restore knows the same migrations as the services', async () => {
  const { installation } = await startNetwork({ settings: { 'validation.enabled': true } });

  for (const [service, { db }] of installation.stores) {
    const known = Object.entries(migrationsOf(service)).map(([owner, all]) => [owner, all.length]);

    expect(await levelsOf(db.read), service).toEqual(Object.fromEntries(known));
  }
});

test('a database from a newer version stops the start', async () => {
  const network = await startNetwork({ parts: ['results'] });
  const db = await openDatabase(network.storage, 'results');
  await db.write(({ tx }) => tx.updateTable('migrations').set({ applied: 99 }).execute());

  await expect(network.restart()).rejects.toThrow(
    'Cannot open the results database: a newer version of Befund wrote it; install that.',
  );
});
