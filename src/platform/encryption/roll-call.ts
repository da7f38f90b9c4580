import { milliseconds, seconds } from '#protocol/lib/time.ts';
import type { Clock } from '../base/clock.ts';
import type { Database } from '../database/database.ts';
import type { KeyTables } from './tables.ts';

/** A process answers within a second. One that is silent for this long has crashed. */
const PATIENCE = seconds(30);
const LOOK_EVERY = milliseconds(100);

export type Holder = KeyTables['key_holders'];

export interface Caller {
  clock: Clock;
  progress(state: string): void;
}

/** Has every process with this database open read its keys again, and gives those that answer. */
export async function callTheRoll(
  db: Database<KeyTables>,
  { clock, progress }: Caller,
): Promise<Holder[]> {
  const holders = (): Promise<Holder[]> => db.read.selectFrom('key_holders').selectAll().execute();
  const deadline = clock.elapsed() + PATIENCE;

  await db.write(({ tx }) => tx.updateTable('key_holders').set({ called: 1 }).execute());

  while (clock.elapsed() < deadline && (await holders()).some(({ called }) => called)) {
    progress('Waiting up to 30 seconds for a process that may have crashed');
    await clock.sleep(LOOK_EVERY);
  }

  await db.write(({ tx }) => tx.deleteFrom('key_holders').where('called', '=', 1).execute());
  return holders();
}
