import { type DBSchema, type IDBPDatabase, openDB } from 'idb';
import { randomText } from '#protocol/lib/random.ts';

/** Everything that the app stores, encrypted with a key that scripts can use but not read (A2). */

const NAME = 'befund';
const KEY_NAME = 'vault';

/** The key is stored again under a random name, since two keys cannot be compared. */
const ALIAS = 'alias/';

const DURABLY = { durability: 'strict' } as const;

interface SealedRecord {
  collection: string;
  id: string;
  iv: Uint8Array<ArrayBuffer>;
  data: ArrayBuffer;
}

interface Schema extends DBSchema {
  keys: { key: string; value: CryptoKey };
  records: { key: [collection: string, id: string]; value: SealedRecord };
}

interface Vault {
  db: IDBPDatabase<Schema>;
  key: CryptoKey;
}

/** Without a value, the record is erased. */
export interface Change {
  collection: string;
  id: string;
  value?: unknown;
}

let opening: Promise<Vault> | undefined;

/** The alias of the key that this page began with. */
let ownAlias: string | undefined;

interface Transaction {
  done: Promise<void>;
  abort(): void;
}

const underWay = new Set<Transaction>();

export async function readAll<Value>(collection: string): Promise<Value[]> {
  const { db, key } = await vault();
  const { store } = tracked(db.transaction('records'));
  const records = await store.getAll(IDBKeyRange.bound([collection], [collection, []]));

  return Promise.all(records.map((record) => unseal<Value>(key, record)));
}

export async function read<Value>(collection: string, id: string): Promise<Value | undefined> {
  const { db, key } = await vault();
  const record = await tracked(db.transaction('records')).store.get([collection, id]);

  return record && unseal(key, record);
}

/** Makes all of the changes, in their order, or none. A page from before a reset can make none. */
export async function commit(changes: Change[]): Promise<'done' | 'reset'> {
  const { db, key } = await vault();

  // A transaction would end while it waited for the cipher.
  const prepared = await Promise.all(
    changes.map((change) => (change.value === undefined ? change : seal(key, change))),
  );

  const transaction = tracked(db.transaction(['keys', 'records'], 'readwrite', DURABLY));
  if (!(await transaction.objectStore('keys').getKey(ownAlias ?? ALIAS))) return 'reset';

  const store = transaction.objectStore('records');
  const requests = prepared.map((record) =>
    'data' in record ? store.put(record) : store.delete([record.collection, record.id]),
  );

  await Promise.all([...requests, transaction.done]);
  return 'done';
}

/**
 * Erases the key with everything else. Deleting the database would wait for every page to close it,
 * which one that WebKit has put aside for the back button never does.
 */
export async function eraseVault(): Promise<void> {
  const { db } = await vault();
  const transaction = tracked(db.transaction(['keys', 'records'], 'readwrite', DURABLY));

  await Promise.all([
    transaction.objectStore('keys').clear(),
    transaction.objectStore('records').clear(),
    transaction.done,
  ]);
}

/** Whether the vault was erased since this page first opened it. */
export async function wasErased(): Promise<boolean> {
  const { db } = await vault();

  return !(await tracked(db.transaction('keys')).store.getKey(ownAlias ?? ALIAS));
}

/**
 * For a page that is left. WebKit keeps its transactions open while it waits for the back button,
 * and every other page would wait for them.
 */
export function leaveVault(): void {
  opening = new Promise(() => {});

  for (const transaction of underWay) {
    try {
      transaction.abort();
    } catch {
      // It is already ending by itself.
    }
  }
}

function tracked<Begun extends Transaction>(transaction: Begun): Begun {
  const forget = (): boolean => underWay.delete(transaction);

  underWay.add(transaction);
  transaction.done.then(forget, forget);
  return transaction;
}

function vault(): Promise<Vault> {
  opening ??= open().catch((error: unknown) => {
    opening = undefined;
    throw error;
  });

  return opening;
}

async function open(): Promise<Vault> {
  const forget = (): void => {
    opening = undefined;
  };

  const db = await openDB<Schema>(NAME, 1, {
    upgrade(created) {
      created.createObjectStore('keys');
      created.createObjectStore('records', { keyPath: ['collection', 'id'] });
    },

    // An upgrade or deletion by another tab waits for every connection to close.
    blocking() {
      db.close();
      forget();
    },
    terminated: forget,
  });

  const fresh = await crypto.subtle.generateKey({ name: 'AES-GCM', length: 256 }, false, [
    'encrypt',
    'decrypt',
  ]);

  // In one transaction, so that two tabs that start together agree on one key.
  const { store, done } = tracked(db.transaction('keys', 'readwrite', DURABLY));
  const [stored, names] = await Promise.all([store.get(KEY_NAME), store.getAllKeys()]);
  const key = stored ?? fresh;
  const alias = names.find((name) => name.startsWith(ALIAS)) ?? ALIAS + randomText(16);

  const missing = [KEY_NAME, alias].filter((name) => !names.includes(name));
  await Promise.all([...missing.map((name) => store.add(key, name)), done]);

  ownAlias ??= alias;
  return { db, key };
}

async function seal(key: CryptoKey, { collection, id, value }: Change): Promise<SealedRecord> {
  const iv = crypto.getRandomValues(new Uint8Array(12));
  const plain = new TextEncoder().encode(JSON.stringify(value));
  const data = await crypto.subtle.encrypt(cipherFor({ collection, id, iv }), key, plain);

  return { collection, id, iv, data };
}

async function unseal<Value>(key: CryptoKey, record: SealedRecord): Promise<Value> {
  const plain = await crypto.subtle.decrypt(cipherFor(record), key, record.data);

  return JSON.parse(new TextDecoder().decode(plain));
}

function cipherFor({ collection, id, iv }: Omit<SealedRecord, 'data'>): AesGcmParams {
  return { name: 'AES-GCM', iv, additionalData: new TextEncoder().encode(`${collection}/${id}`) };
}
