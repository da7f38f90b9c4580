import { setImmediate } from 'node:timers/promises';
import { countOfChanges, findFile, type PublishedFile, readFile } from './shelf.ts';
import type { FileStore } from './tables.ts';

/** Holds several days of a nation's key packages. */
const MAX_BYTES = 96 * 1024 * 1024;

interface Entry {
  /** The count of changes at which it was last known to be current. */
  changes: number;
  file: Promise<PublishedFile | undefined>;
  bytes: number;
}

export type FileCache = (path: string) => Promise<PublishedFile | undefined>;

/** Keeps files in memory, yet never gives one that any process replaced before it was asked. */
export function createFileCache(store: FileStore, maxBytes = MAX_BYTES): FileCache {
  const entries = new Map<string, Entry>();
  const changesNow = shared(() => countOfChanges(store.db.read));
  let bytes = 0;

  function forget(path: string): void {
    bytes -= entries.get(path)?.bytes ?? 0;
    entries.delete(path);
  }

  async function load(path: string, earlier?: Entry): Promise<PublishedFile | undefined> {
    const held = await earlier?.file;
    const isCurrent = held && held.etag === (await findFile(store.db.read, path))?.etag;

    return isCurrent ? held : readFile(store, path);
  }

  function settle(path: string, entry: Entry, file: PublishedFile | undefined): void {
    if (entries.get(path) !== entry) return;

    // Paths that hold nothing are not remembered: a caller could invent them without end.
    if (!file) {
      forget(path);
      return;
    }

    entry.bytes = file.content.length;
    bytes += entry.bytes;

    for (const oldest of entries.keys()) {
      if (bytes <= maxBytes) break;
      forget(oldest);
    }
  }

  return async (path) => {
    const changes = await changesNow();
    const earlier = entries.get(path);
    if (earlier?.changes === changes) return earlier.file;

    const entry = { changes, file: load(path, earlier), bytes: 0 };
    forget(path);
    entries.set(path, entry);

    entry.file.then(
      (file) => settle(path, entry, file),
      () => settle(path, entry, undefined),
    );
    return entry.file;
  };
}

/** Lets the callers that arrive together share one query, which starts after all of them asked. */
function shared<Value>(query: () => Promise<Value>): () => Promise<Value> {
  let running: Promise<unknown> = Promise.resolve();
  let next: Promise<Value> | undefined;

  async function run(): Promise<Value> {
    await running;
    await setImmediate();
    next = undefined;

    const answer = query();
    running = answer.catch(() => undefined);
    return answer;
  }

  return () => {
    next ??= run();
    return next;
  };
}
