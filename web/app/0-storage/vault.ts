import { type DBSchema, deleteDB, type IDBPDatabase, openDB } from 'idb';

/** Everything that the app stores, encrypted with a key that scripts can use but not read (A2). */

const NAME = 'befund';
const KEY_NAME = 'vault';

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

export async function readAll<Value>(collection: string): Promise<Value[]> {
  const { db, key } = await vault();
  const records = await db.getAll('records', IDBKeyRange.bound([collection], [collection, []]));

  return Promise.all(records.map((record) => unseal<Value>(key, record)));
}

export async function read<Value>(collection: string, id: string): Promise<Value | undefined> {
  const { db, key } = await vault();
  const record = await db.get('records', [collection, id]);

  return record && unseal(key, record);
}

/** Makes all of the changes, in their order, or none. */
export async function commit(changes: Change[]): Promise<void> {
  const { db, key } = await vault();

  // A transaction would end while it waited for the cipher.
  const prepared = await Promise.all(
    changes.map((change) => (change.value === undefined ? change : seal(key, change))),
  );

  const { store, done } = db.transaction('records', 'readwrite', { durability: 'strict' });
  const requests = prepared.map((record) =>
    'data' in record ? store.put(record) : store.delete([record.collection, record.id]),
  );

  await Promise.all([...requests, done]);
}

/** Erases the key with everything else. */
export async function eraseVault(): Promise<void> {
  await deleteDB(NAME);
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

    // A reset, in this tab or another, waits for every connection to close.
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
  const { store, done } = db.transaction('keys', 'readwrite', { durability: 'strict' });
  const stored = await store.get(KEY_NAME);
  await Promise.all([stored ?? store.add(fresh, KEY_NAME), done]);

  return { db, key: stored ?? fresh };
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
