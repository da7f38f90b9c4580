/** What a service publishes for apps to download, and the keys that it signs it with (S13). */

import { keyListPath } from '#protocol/signed-files/key-list.ts';
import { unpackSignedFile } from '#protocol/signed-files/read.ts';
import type { FileSigner } from '#protocol/signed-files/write.ts';
import type { Clock } from '../base/clock.ts';
import type { Log } from '../base/log.ts';
import type { RouteGroup } from '../http/listener.ts';
import type { Store } from '../store.ts';
import { createFileCache } from './cache.ts';
import { addKey, type KeyNames, type KeySet, readKeys, retireKey } from './keys.ts';
import { fileRoutes } from './routes.ts';
import {
  changeFiles,
  digestOf,
  findFile,
  KeysChanged,
  listFiles,
  type PackedFile,
  packSigned,
  readFile,
} from './shelf.ts';
import { FILES_LOCK, type FileStore } from './tables.ts';

export interface SignedFilesOptions extends Partial<KeyNames> {
  /** Names the list of public keys: `/version/v1/signing-keys/{service}`. */
  service: string;
  clock: Clock;
  log: Log;

  /** For payloads that name their signers: rewrites one before new keys sign it. */
  renameSigners?(payload: Uint8Array, signers: FileSigner[]): Uint8Array;
}

export interface SignedFiles {
  store: FileStore;

  /**
   * Signs and stores the payloads that changed, all at once, and says how many files changed. Files
   * whose path starts with `replacing`, and that are not among these, go in the same write.
   */
  publish(payloads: Record<string, Uint8Array>, options?: { replacing?: string }): Promise<number>;

  /** Serves the list of keys, and the files at these patterns, each with its summary. Call it once. */
  routes(patterns: Record<string, string>): RouteGroup;
  keys(): Promise<KeySet>;

  /** Adds a key. Every file is signed again, by the new key and by those in use. */
  rotate(): Promise<void>;
  retire(keyVersion: string): Promise<void>;
}

/** The store needs `signedFileMigrations`. The first key is made here. */
export async function openSignedFiles<Tables>(
  { db, keyring }: Store<Tables>,
  options: SignedFilesOptions,
): Promise<SignedFiles> {
  const { service, clock, log, keyId = service, bundleId } = options;
  const store: FileStore = { db: db.withTables(), keyring };
  const keys = (): Promise<KeySet> => readKeys(store, { keyId, bundleId });

  async function withKeys<Result>(work: (keys: KeySet) => Promise<Result>): Promise<Result> {
    for (;;) {
      try {
        return await work(await keys());
      } catch (error) {
        if (!(error instanceof KeysChanged)) throw error;
      }
    }
  }

  const catchUp = (): Promise<void> => withKeys((current) => signAgain(store, current, options));

  await addKey(store, clock.now(), { onlyFirst: true });

  // Also finishes a rotation that a crash cut short.
  await catchUp();

  return {
    store,
    keys,

    publish: (payloads, { replacing } = {}) =>
      withKeys((current) => publish(store, current, payloads, replacing)),

    routes(patterns) {
      const list = { [keyListPath(service)]: `The public keys of the ${service} service's files` };

      return fileRoutes(createFileCache(store), { ...list, ...patterns }, log);
    },

    rotate: () => addKey(store, clock.now()).then(catchUp),
    retire: (keyVersion) => retireKey(store, keyVersion, clock.now()).then(catchUp),
  };
}

async function publish(
  store: FileStore,
  keys: KeySet,
  payloads: Record<string, Uint8Array>,
  replacing: string | undefined,
): Promise<number> {
  const stored = new Map((await listFiles(store.db.read)).map((file) => [file.path, file]));
  const put: PackedFile[] = [];

  for (const [path, payload] of Object.entries(payloads)) {
    if (stored.get(path)?.digest === digestOf(payload)) continue;

    put.push(await packSigned(store, path, payload, keys));
  }

  const remove = [...stored.keys()].filter(
    (path) => replacing !== undefined && path.startsWith(replacing) && !(path in payloads),
  );

  if (put.length + remove.length === 0) return 0;
  return store.db.write((write) => changeFiles(write, { put, remove }));
}

/** Brings the list of keys, and then each file, up to the current keys. */
async function signAgain(
  store: FileStore,
  keys: KeySet,
  { service, renameSigners = (payload) => payload }: SignedFilesOptions,
): Promise<void> {
  const { serial, all, active } = keys;
  const listPath = keyListPath(service);

  if ((await findFile(store.db.read, listPath))?.serial !== serial) {
    const list = JSON.stringify({ serial, publicKeys: active.map(({ publicKey }) => publicKey) });
    const packed = await packSigned(store, listPath, Buffer.from(list), { serial, active: all });

    await store.db.write((write) => changeFiles(write, { put: [packed] }));
  }

  for (const { path, serial: signedAt } of await listFiles(store.db.read)) {
    const file = signedAt !== null && signedAt < serial && (await readFile(store, path));
    if (!file) continue;

    const payload = renameSigners(unpackSignedFile(file.content).payload, active);
    const packed = await packSigned(store, path, payload, keys);

    await store.db.write(async (write) => {
      await write.lock(FILES_LOCK);

      // It may have been replaced or removed meanwhile.
      const isSame = (await findFile(write.tx, path))?.etag === file.etag;
      if (isSame) await changeFiles(write, { put: [packed] });
    });
  }
}
