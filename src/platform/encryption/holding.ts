import { randomUUID } from 'node:crypto';
import { seconds } from '#protocol/lib/time.ts';
import type { Log } from '../base/log.ts';
import type { Database, Queries } from '../database/database.ts';
import {
  adoptFirstKeys,
  type CheckedKeys,
  checkKeys,
  KEYS_LOCK,
  type KeySource,
  readKeys,
} from './key-check.ts';
import type { Keyring } from './keyring.ts';
import type { KeyTables } from './tables.ts';

const LISTEN_EVERY = seconds(1);

export interface HeldKeys {
  keyring: Keyring;
  release(): Promise<void>;
}

/**
 * Loads a service's keys, and enters this process among their holders. When a command calls the
 * roll, the process reads its keys again and says which it has. Until then it only listens.
 */
export async function holdKeys(
  db: Database<KeyTables>,
  source: KeySource,
  log: Log,
): Promise<HeldKeys> {
  const id = randomUUID();

  let held = await db.write(async ({ tx, lock }) => {
    await lock(KEYS_LOCK);
    await adoptFirstKeys(tx, source);

    const keys = await checkKeys(tx, readKeys(source));
    await enter(tx, id, keys);
    return keys;
  });

  async function answerIfCalled(): Promise<void> {
    const own = db.read.selectFrom('key_holders').select('called').where('id', '=', id);
    if ((await own.executeTakeFirst())?.called === 0) return;

    await db.write(async ({ tx, lock }) => {
      await lock(KEYS_LOCK);

      try {
        held = await checkKeys(tx, readKeys(source));
      } catch (err) {
        log.error({ err }, 'keeps its earlier storage keys');
      }

      await enter(tx, id, held);
    });
  }

  // The requests and jobs report a database that is away. A holder that cannot leave drops out at
  // the next roll call.
  const note = (err: unknown): void => log.debug({ err }, 'cannot reach the list of key holders');
  let answering: Promise<void> | undefined;

  const timer = setInterval(() => {
    answering ??= answerIfCalled()
      .catch(note)
      .finally(() => {
        answering = undefined;
      });
  }, LISTEN_EVERY).unref();

  return {
    keyring: {
      seal: (context, plain) => held.keyring.seal(context, plain),
      open: (context, sealed) => held.keyring.open(context, sealed),
      sealJson: (context, value, blockBytes) => held.keyring.sealJson(context, value, blockBytes),
      openJson: (context, sealed) => held.keyring.openJson(context, sealed),
      lookup: (context, value) => held.keyring.lookup(context, value),
      fingerprints: () => held.keyring.fingerprints(),
    },

    async release() {
      clearInterval(timer);
      await answering;
      await db
        .write(({ tx }) => tx.deleteFrom('key_holders').where('id', '=', id).execute())
        .catch(note);
    },
  };
}

async function enter(tx: Queries<KeyTables>, id: string, keys: CheckedKeys): Promise<void> {
  const fingerprints = [...keys.keyring.fingerprints().values()].join();
  const answer = { fingerprints, sealing: keys.sealing, called: 0 };

  await tx
    .insertInto('key_holders')
    .values({ id, ...answer })
    .onConflict((conflict) => conflict.column('id').doUpdateSet(answer))
    .execute();
}
