import { once } from 'node:events';
import { createServer, request } from 'node:http';
import S3rver from '@20minutes/s3rver';
import { expect, onTestFinished, test } from 'vitest';
import { createWarningsClient } from '#client/index.ts';
import { days } from '#protocol/lib/time.ts';
import { scratchFolder } from '../../support/storage.ts';
import { idsOf, K, macsOf, newReport, startWarnings, W } from '../../support/warnings.ts';

/** An S3 server, behind a door that lists the writes and can lose the answer to one. */
async function startBucket() {
  const options = { address: '127.0.0.1', port: 0, silent: true, directory: scratchFolder() };
  const store = new S3rver({ ...options, configureBuckets: [{ name: 'files' }] });
  const { port } = await store.run();
  const bucket = { writes: [], filesUrl: `http://127.0.0.1:${port}/files` };

  const door = createServer((incoming, outgoing) => {
    const { method, url: path, headers } = incoming;
    const isLost = bucket.loses?.(path);
    bucket.writes.push(`${method} ${path.slice('/files'.length)}`);

    const onward = request({ host: '127.0.0.1', port, method, path, headers, agent: false });
    incoming.pipe(onward).on('response', (answer) => {
      if (isLost) outgoing.destroy();
      answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers));
    });
  });
  await once(door.listen(0, '127.0.0.1'), 'listening');

  onTestFinished(async () => {
    door.close().closeAllConnections();
    store.httpServer.closeAllConnections();
    await store.close();
  });

  bucket.settings = {
    'warnings.bucketUrl': `http://127.0.0.1:${door.address().port}/files`,
    'warnings.bucketKeyId': 'S3RVER',
    'warnings.bucketSecret': 'S3RVER',
  };
  return bucket;
}

test('a phone reads everything from the bucket, which gets only what changed', async () => {
  const bucket = await startBucket();
  const { network, newKey, submit, pass, get, clock, day, hour } = await startWarnings(
    bucket.settings,
  );
  const phone = createWarningsClient({ url: network.endpoints.public, filesUrl: bucket.filesUrl });
  const [keys, checkIns, firstHour] = [[newKey()], [newReport()], hour()];
  const hours = `${K}/DE/date/${day()}/hour`;

  await submit({ keys, checkIns });
  await pass();

  expect(idsOf((await phone.fetchKeys([], { now: clock.now() })).keys)).toEqual(idsOf(keys));
  expect(macsOf((await phone.fetchWarnings()).reports)).toEqual(macsOf(checkIns));

  const copy = await fetch(`${bucket.filesUrl + hours}/10`);
  expect(Buffer.from(await copy.arrayBuffer())).toEqual((await get(`${hours}/10`)).bytes);
  expect(Object.fromEntries(copy.headers)).toMatchObject({
    'content-type': 'application/zip',
    'cache-control': 'public,max-age=300',
    etag: expect.any(String),
  });

  bucket.writes.length = 0;
  await pass();

  const european = hours.replace('/DE/', '/EUR/');
  expect(bucket.writes.slice(0, 2).sort()).toEqual([`PUT ${hours}/11`, `PUT ${european}/11`]);
  expect(bucket.writes.slice(2).sort()).toEqual([`PUT ${hours}`, `PUT ${european}`]);

  bucket.writes.length = 0;
  await pass(days(14));

  expect(bucket.writes.map((write) => write[0]).join('')).toMatch(/^P+D+$/);
  for (const path of [`${hours}/10`, hours, `${W}/DE/hour/${firstHour}`]) {
    expect((await fetch(bucket.filesUrl + path)).status, path).toBe(404);
  }
});

test('after a lost answer the bucket names nothing that it lacks, and catches up', async () => {
  const bucket = await startBucket();
  const { network, newKey, submit, pass, clock, service } = await startWarnings(bucket.settings);
  const phone = createWarningsClient({ url: network.endpoints.public, filesUrl: bucket.filesUrl });
  const published = async () => (await phone.fetchKeys([], { now: clock.now() })).keys;

  await pass(0);
  await submit({ keys: [newKey()] });

  bucket.loses = (path) => path.endsWith('/hour/10');
  await expect(pass()).rejects.toThrow(/warnings-uploading: Cannot reach/);

  expect(await published()).toEqual([]);
  expect((await service.status()).bucket).toMatchObject({ toUpload: 4, toRemove: 0 });

  bucket.loses = undefined;
  await pass(0);
  expect(await published()).toHaveLength(1);

  bucket.writes.length = 0;
  await service.doubtBucket();
  await pass(0);
  expect(bucket.writes).toHaveLength((await service.status()).files);
});

test.each([
  ['wrong', /answered PUT .* with 403 SignatureDoesNotMatch/],
  [undefined, /bucketSecret is not set/],
])('with the secret %s the job says why, and the server still serves', async (secret, cause) => {
  const bucket = await startBucket();
  const { submit, pass, client } = await startWarnings({
    ...bucket.settings,
    'warnings.bucketSecret': secret,
  });

  await submit({ checkIns: [newReport()] });
  await expect(pass()).rejects.toThrow(cause);

  expect((await client.fetchWarnings()).reports).toHaveLength(1);
});
