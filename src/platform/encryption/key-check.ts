import { existsSync } from 'node:fs';
import { sql } from 'kysely';
import { SetupError } from '../base/errors.ts';
import { createFileOnce, readTextFile } from '../base/files.ts';
import type { Queries } from '../database/database.ts';
import { generateKeys, type Keyring, numbersOf, parseKeyring } from './keyring.ts';
import type { KeyTables } from './tables.ts';

export const KEYS_LOCK = 'keys';

/** The keys from the settings, or else those in the file. */
export interface KeySource {
  keys: string | undefined;
  file: string;
}

export interface CheckedKeys {
  keyring: Keyring;

  /** The numbers of the keys that stored values may need, the highest last. */
  inUse: number[];
  sealing: number;
}

export function hasKeys({ keys, file }: KeySource): boolean {
  return keys !== undefined || existsSync(file);
}

export function readKeys(source: KeySource): string {
  if (hasKeys(source)) return source.keys ?? readTextFile(source.file, 'the key file');

  throw new SetupError('missing-keys', `its keys are missing; restore ${source.file} or set them`);
}

/** A new database takes the keys that it is offered, and gets a key file if there are none. */
export async function adoptFirstKeys(tx: Queries<KeyTables>, source: KeySource): Promise<void> {
  if ((await fingerprintsIn(tx)).size > 0) return;
  if (!hasKeys(source)) createFileOnce(source.file, `${generateKeys()}\n`);

  for (const [id, fingerprint] of parseKeyring(readKeys(source)).fingerprints()) {
    await tx.insertInto('key_fingerprints').values({ id, fingerprint }).execute();
  }
}

/**
 * The database remembers which keys it was written with, so that wrong ones stop the start and
 * spoil nothing. A further key seals nothing until a rotation takes it into use: other processes
 * may not have it yet.
 */
export async function checkKeys<Tables>(db: Queries<Tables>, text: string): Promise<CheckedKeys> {
  const used = await fingerprintsIn(db);
  const offered = parseKeyring(text).fingerprints();

  for (const [id, fingerprint] of used) {
    if (offered.get(id) === fingerprint) continue;

    const fault = offered.has(id) ? `another key "${id}"` : `a key "${id}", which is missing`;
    throw new SetupError('wrong-keys', `it was written with ${fault}`);
  }

  const inUse = numbersOf(used.keys());
  const sealing = Math.max(...inUse);

  return { keyring: parseKeyring(text, sealing), inUse, sealing };
}

async function fingerprintsIn<Tables>(db: Queries<Tables>): Promise<Map<string, string>> {
  const query = sql<KeyTables['key_fingerprints']>`select * from key_fingerprints order by id`;

  return new Map((await query.execute(db)).rows.map(({ id, fingerprint }) => [id, fingerprint]));
}
