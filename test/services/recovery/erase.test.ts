import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import S3rver from '@20minutes/s3rver';
import { expect, onTestFinished, test } from 'vitest';
import { withDatabases } from '#installation/recovery/databases.ts';
import { erase } from '#installation/recovery/erase.ts';
import { writeFileSafely } from '#platform/base/files.ts';
import { startNetwork } from '../../support/network.ts';
import { caller, commandOn, noted, rowsOf, startWithResult } from '../../support/recovery.ts';
import { scratchFolder } from '../../support/storage.ts';

const agreed = { ...caller, keepBucket: false, confirm: async () => {} };

async function startBucket() {
  const options = { address: '127.0.0.1', port: 0, silent: true, directory: scratchFolder() };
  const store = new S3rver({ ...options, configureBuckets: [{ name: 'files' }] });
  const url = `http://127.0.0.1:${(await store.run()).port}/files`;

  onTestFinished(async () => {
    store.httpServer.closeAllConnections();
    await store.close();
  });

  return { url, count: async () => (await (await fetch(url)).text()).split('<Key>').length - 1 };
}

test('an operator can erase all data, once the server has stopped (S14)', async () => {
  const bucket = await startBucket();
  const settings = {
    'warnings.bucketUrl': bucket.url,
    'warnings.bucketKeyId': 'S3RVER',
    'warnings.bucketSecret': 'S3RVER',
  };
  const { network, storage } = await startWithResult({ settings });
  const command = commandOn(storage, { BEFUND_WARNINGS_BUCKET_SECRET: 'S3RVER' });
  writeFileSafely(join(storage.dataFolder, 'mail', '1.eml'), 'Dear Erika');

  await expect(erase(command, agreed)).rejects.toThrow('a server is running');
  await network.stop();

  const confirm = (items) => Promise.reject(new Error(items.join()));
  await expect(erase(command, { ...agreed, confirm })).rejects.toThrow(bucket.url);
  await expect(erase(commandOn(storage), agreed)).rejects.toThrow('bucketSecret is not set');
  expect((await rowsOf(storage))['results.results']).toHaveLength(1);
  expect(await bucket.count()).toBeGreaterThan(3);

  expect(await erase(command, agreed)).toEqual([]);

  expect([existsSync(storage.dataFolder), await bucket.count()]).toEqual([false, 0]);
  expect(await withDatabases(command, async (found) => found, { mayBeAbsent: true })).toEqual([]);
});

test("it leaves the operator's own files, and another data folder's services", async () => {
  const { storage, stop } = noted(await startNetwork({ parts: ['results'] }));
  const other = { ...storage, dataFolder: scratchFolder() };
  noted(await startNetwork({ storage: other, parts: ['gateway'] }));

  const notes = join(storage.dataFolder, 'notes.txt');
  writeFileSync(notes, 'mine');
  await stop();

  expect(await erase(commandOn(storage), agreed)).toEqual([notes]);
  expect(readdirSync(storage.dataFolder)).toEqual(['notes.txt']);
  expect((await rowsOf(other))['gateway.key_fingerprints']).toHaveLength(2);
});
