import { hours } from '#protocol/lib/time.ts';
import { SignedFileError } from '#protocol/signed-files/errors.ts';
import {
  followKeyList,
  keyListPath,
  type SigningKeyList,
} from '#protocol/signed-files/key-list.ts';
import { readSignedFile } from '#protocol/signed-files/read.ts';
import { ClientError } from './errors.ts';
import { type RequestOptions, refusalOf, request } from './request.ts';

/** How long a retired key can stay trusted in an app that is left open. */
const KEYS_FRESH_FOR = hours(1);

/** Where an app keeps the keys that it trusts. A native app ships with a first list. */
export interface KeyPins {
  load(): Promise<SigningKeyList | undefined>;
  save(list: SigningKeyList): Promise<void>;
}

export interface SignedFileClientOptions extends RequestOptions {
  /** Default: in memory, so that each new client trusts the first list that it gets. */
  pins?: KeyPins;
}

export interface Download {
  payload: Uint8Array<ArrayBuffer>;
  etag: string | undefined;
}

export interface SignedFileClient {
  /** The verified payload. An answer with no content gives an empty one. */
  download(path: string): Promise<Download>;

  /** Gives nothing while the file still has that ETag. */
  downloadIfChanged(path: string, etag: string | undefined): Promise<Download | undefined>;
}

/**
 * Downloads one service's signed files, and follows the rotation of its keys.
 *
 * @throws {ClientError} when a request fails: `refused` with status 404 if there is no such file.
 * @throws {SignedFileError} when a file or the list of keys is damaged or wrongly signed.
 */
export function createSignedFileClient(
  service: string,
  options: SignedFileClientOptions,
  { mayBeEmpty = (_path: string): boolean => false } = {},
): SignedFileClient {
  const { pins = pinsInMemory() } = options;
  let fresh: { keys: Promise<SigningKeyList>; until: number } | undefined;

  async function fetchKeys(): Promise<SigningKeyList> {
    const answer = await request(options, keyListPath(service), { cache: 'no-cache' });
    if (answer.status !== 200) throw refusalOf(answer);

    const pinned = await pins.load();
    const list = await followKeyList(answer.body, pinned);
    if (list.serial !== pinned?.serial) await pins.save(list);

    return list;
  }

  function currentKeys(): Promise<SigningKeyList> {
    if (!fresh || fresh.until < Date.now()) {
      fresh = { keys: fetchKeys(), until: Date.now() + KEYS_FRESH_FOR };
      fresh.keys.catch(() => {
        fresh = undefined;
      });
    }

    return fresh.keys;
  }

  async function verify(zip: Uint8Array): Promise<Download['payload']> {
    const keys = await currentKeys();

    return readSignedFile(zip, keys).catch(async (error: unknown) => {
      if (!(error instanceof SignedFileError && error.code === 'signature')) throw error;

      // The key may be newer than our list.
      fresh = undefined;
      return readSignedFile(zip, await currentKeys());
    });
  }

  async function downloadIfChanged(path: string, etag?: string): Promise<Download | undefined> {
    const init: RequestInit = etag
      ? { cache: 'no-store', headers: { 'if-none-match': etag } }
      : { cache: 'no-cache' };

    const answer = await request(options, path, init);
    if (answer.status === 304) return undefined;
    if (answer.status !== 200) throw refusalOf(answer);

    const isEmpty = answer.body.length === 0 && mayBeEmpty(path);
    const payload = isEmpty ? answer.body : await verify(answer.body);

    return { payload, etag: answer.headers.get('etag') ?? undefined };
  }

  return {
    downloadIfChanged,

    async download(path) {
      const file = await downloadIfChanged(path);
      if (!file) throw new ClientError('bad-answer', 'The server answered 304 unasked.');

      return file;
    },
  };
}

function pinsInMemory(): KeyPins {
  let pinned: SigningKeyList | undefined;

  return {
    load: async () => pinned,
    async save(list) {
      pinned = list;
    },
  };
}
