import { createPrivateKey, createPublicKey, generateKeyPairSync, sign } from 'node:crypto';
import { promisify } from 'node:util';
import type { FileSigner } from '#protocol/signed-files/write.ts';
import { SetupError } from '../base/errors.ts';
import type { Queries } from '../database/database.ts';
import { FILES_LOCK, type FileStore, type SignedFileTables } from './tables.ts';

/** The list of keys carries a signature of each, and readers limit its size. */
const MAX_KEYS = 80;

const signOffThread = promisify(sign);

/** How signatures name the service's keys. */
export interface KeyNames {
  keyId: string;
  bundleId?: string;
}

export interface SigningKey extends FileSigner {
  /** Base64 of the SubjectPublicKeyInfo. */
  publicKey: string;
  createdAt: Date;
  retiredAt: Date | undefined;
}

export interface KeySet {
  serial: number;
  all: SigningKey[];

  /** Those that are not retired. Each of them signs every file. */
  active: SigningKey[];
}

export async function readKeys({ db, keyring }: FileStore, names: KeyNames): Promise<KeySet> {
  const rows = await db.read.selectFrom('signing_keys').selectAll().orderBy('version').execute();

  const all = rows.map(({ version, sealed, created_at, retired_at }): SigningKey => {
    const der = keyring.open(`signing_keys/${version}`, sealed);
    const key = createPrivateKey({ key: der, format: 'der', type: 'pkcs8' });

    return {
      ...names,
      keyVersion: `v${version}`,
      publicKey: createPublicKey(key).export({ format: 'der', type: 'spki' }).toString('base64'),
      createdAt: new Date(created_at),
      retiredAt: retired_at === null ? undefined : new Date(retired_at),
      sign: (payload) => signOffThread('sha256', payload, key),
    };
  });

  const active = all.filter(({ retiredAt }) => !retiredAt);
  return { serial: 2 * all.length - active.length, all, active };
}

/** Counts the keys that were added and those that were retired. */
export async function serialOf(db: Queries<SignedFileTables>): Promise<number> {
  const rows = await db.selectFrom('signing_keys').select('retired_at').execute();

  return rows.length + rows.filter(({ retired_at }) => retired_at !== null).length;
}

export function addKey(
  { db, keyring }: FileStore,
  now: Date,
  { onlyFirst = false } = {},
): Promise<void> {
  return db.write(async ({ tx, lock }) => {
    await lock(FILES_LOCK);

    const version = (await tx.selectFrom('signing_keys').select('version').execute()).length + 1;
    if (onlyFirst && version > 1) return;
    if (version > MAX_KEYS) {
      throw new SetupError('signing-key', `A service can have ${MAX_KEYS} signing keys in all.`);
    }

    const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
    const der = privateKey.export({ format: 'der', type: 'pkcs8' });
    const sealed = keyring.seal(`signing_keys/${version}`, der);

    await tx
      .insertInto('signing_keys')
      .values({ version, sealed, created_at: now.getTime() })
      .execute();
  });
}

export function retireKey({ db }: FileStore, keyVersion: string, now: Date): Promise<void> {
  return db.write(async ({ tx, lock }) => {
    await lock(FILES_LOCK);

    const active = await tx
      .selectFrom('signing_keys')
      .select('version')
      .where('retired_at', 'is', null)
      .orderBy('version')
      .execute();
    const key = active.find(({ version }) => `v${version}` === keyVersion);

    if (!key) {
      const names = active.map(({ version }) => `v${version}`).join(', ');
      throw new SetupError('signing-key', `${keyVersion} is not among the keys in use: ${names}.`);
    }

    if (active.length === 1) {
      throw new SetupError('signing-key', `${keyVersion} is the only key in use. Rotate first.`);
    }

    await tx
      .updateTable('signing_keys')
      .set({ retired_at: now.getTime() })
      .where('version', '=', key.version)
      .execute();
  });
}
