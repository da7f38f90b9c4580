import { AwsClient } from 'aws4fetch';
import { reasonOf, SetupError } from '#platform/base/errors.ts';
import { CACHE_CONTROL } from '#platform/signed-files/routes.ts';
import { digestOf, type PublishedFile } from '#platform/signed-files/shelf.ts';
import { minutes } from '#protocol/lib/time.ts';
import type { WarningsSettings } from '../ground/settings.ts';

const TIMEOUT = minutes(2);

/** An S3-compatible store. A file's path, without its first slash, is its object's name. */
export interface Bucket {
  url: string;
  put(path: string, file: PublishedFile, signal: AbortSignal): Promise<void>;
  remove(path: string, signal: AbortSignal): Promise<void>;
}

export function bucketOf(settings: WarningsSettings): Bucket | undefined {
  const { bucketUrl: url, bucketRegion: region, bucketKeyId, bucketSecret } = settings;
  if (!url || !bucketKeyId) return undefined;

  const credentials = { service: 's3', region, accessKeyId: bucketKeyId };

  async function send(path: string, stop: AbortSignal, init: RequestInit): Promise<void> {
    // Not checked at the start: commands that never reach the bucket run without its secret.
    if (!bucketSecret) throw new SetupError('bucket', 'warnings.bucketSecret is not set.');

    const client = new AwsClient({ ...credentials, secretAccessKey: bucketSecret });
    const signal = AbortSignal.any([stop, AbortSignal.timeout(TIMEOUT)]);
    const request = await client.sign(url + path, init);

    const response = await fetch(request, { signal, redirect: 'manual' }).catch((error: Error) => {
      throw new SetupError('bucket', `Cannot reach ${url}: ${reasonOf(error.cause ?? error)}.`);
    });

    const code = /<Code>(\w+)<\/Code>/.exec(await response.text())?.[1];
    if (response.ok || (init.method === 'DELETE' && code === 'NoSuchKey')) return;

    const answer = [response.status, code].join(' ').trim();
    throw new SetupError('bucket', `${url} answered ${init.method} ${path} with ${answer}.`);
  }

  return {
    url,

    put: (path, { type, content }, signal) =>
      send(path, signal, {
        method: 'PUT',
        headers: {
          'content-type': type,
          'cache-control': CACHE_CONTROL,
          'x-amz-content-sha256': digestOf(content),
        },
        body: new Uint8Array(content),
      }),

    remove: (path, signal) => send(path, signal, { method: 'DELETE' }),
  };
}
