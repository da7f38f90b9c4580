import { SetupError } from '../base/errors.ts';
import { writeFileSafely } from '../base/files.ts';
import type { Database } from '../database/database.ts';
import { checkKeys, KEYS_LOCK, type KeySource, readKeys } from './key-check.ts';
import { entriesOf, generateKey, numbersOf } from './keyring.ts';
import { countOld, reseal } from './resealing.ts';
import { type Caller, callTheRoll } from './roll-call.ts';
import type { SealedColumn } from './sealed-columns.ts';
import type { KeyTables } from './tables.ts';

/** A pass skips the rows that the server is writing at that moment. */
const MAX_PASSES = 3;

export interface Vault extends Caller {
  db: Database<KeyTables>;
  source: KeySource;
  sealed: SealedColumn[];
}

/**
 * Makes sure that a key waits to be taken into use. With keys from the settings that is the
 * operator's step, and the answer is the entry to add.
 */
export function addKey({ db, source }: Vault): Promise<string | undefined> {
  return db.write(async ({ tx, lock }) => {
    await lock(KEYS_LOCK);

    const text = readKeys(source);
    const { keyring, sealing } = await checkKeys(tx, text);
    if (numbersOf(keyring.fingerprints().keys()).some((id) => id > sealing)) return undefined;

    const entry = generateKey(sealing + 1);
    if (source.keys !== undefined) return entry;

    writeFileSafely(source.file, `${[...entriesOf(text), entry].join()}\n`);
    return undefined;
  });
}

/** Lets the newest key seal, once every process can open what it seals. */
export async function useNewestKey(vault: Vault): Promise<void> {
  const { db, source } = vault;
  await callTheRoll(db, vault);

  await db.write(async ({ tx, lock }) => {
    await lock(KEYS_LOCK);

    const offered = (await checkKeys(tx, readKeys(source))).keyring.fingerprints();
    const id = String(numbersOf(offered.keys()).at(-1));
    const fingerprint = offered.get(id);
    if (!fingerprint) throw new Error('A keyring has no numbered key.');

    const holders = await tx.selectFrom('key_holders').select('fingerprints').execute();
    const lacking = holders.filter(({ fingerprints }) => !fingerprints.includes(fingerprint));

    if (lacking.length > 0) {
      const remedy =
        source.keys === undefined
          ? `Copy ${source.file} to every replica`
          : 'Restart each with the new value';

      throw new SetupError(
        'key-not-shared',
        `${lacking.length} of ${holders.length} running processes lack key ${id}. ` +
          `${remedy}, and run this again`,
      );
    }

    await tx
      .insertInto('key_fingerprints')
      .values({ id, fingerprint })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  });
}

export async function resealAll(
  vault: Vault,
  tell: (count: number) => void,
): Promise<{ sealing: number; count: number }> {
  const { db, source, sealed } = vault;
  const keys = await checkKeys(db.read, readKeys(source));
  let count = 0;

  await requireAllSealWith(vault, keys.sealing);

  for (let pass = 0; pass < MAX_PASSES; pass++) {
    count += await reseal(db.withTables(), sealed, keys, (more) => tell(count + more));

    const left = await countOld(db.withTables(), sealed, keys.sealing);
    if (left === 0) return { sealing: keys.sealing, count };
  }

  throw new SetupError('keys-in-use', 'some values were in use. Run "befund keys reseal"');
}

/** Gives up all keys but the one that seals. A key file is copied first, for earlier backups. */
export async function retireOldKeys(vault: Vault): Promise<{ retired: number[]; copy?: string }> {
  const { db, source, sealed } = vault;
  const { inUse, sealing } = await checkKeys(db.read, readKeys(source));
  const retired = inUse.filter((id) => id < sealing);
  if (retired.length === 0) return { retired };

  await requireAllSealWith(vault, sealing);
  const left = await countOld(db.withTables(), sealed, sealing);

  if (left > 0) {
    const message = `values that still need an earlier key: ${left}. Run "befund keys reseal"`;
    throw new SetupError('keys-in-use', message);
  }

  const ids = retired.map(String);
  await db.write(({ tx }) => tx.deleteFrom('key_fingerprints').where('id', 'in', ids).execute());
  if (source.keys !== undefined) return { retired };

  const copy = `${source.file}.before-${sealing}`;

  await db.write(async ({ lock }) => {
    await lock(KEYS_LOCK);

    const entries = entriesOf(readKeys(source));
    const kept = entries.filter((entry) => !ids.some((id) => entry.startsWith(`${id}=`)));

    writeFileSafely(copy, `${entries.join()}\n`);
    writeFileSafely(source.file, `${kept.join()}\n`);
  });

  return { retired, copy };
}

async function requireAllSealWith(vault: Vault, sealing: number): Promise<void> {
  const holders = await callTheRoll(vault.db, vault);
  if (holders.every((holder) => holder.sealing === sealing)) return;

  const message = `a running process does not seal with key ${sealing}. Restart it with that key`;
  throw new SetupError('keys-in-use', message);
}
