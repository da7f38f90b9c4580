/** Signing in with a password and an authenticator, for every service that has staff (C1). */

import type { z } from 'zod';
import type { Clock } from '../base/clock.ts';
import type { Database, Queries } from '../database/database.ts';
import type { Keyring } from '../encryption/keyring.ts';
import { wholeNumber } from '../settings/kinds.ts';
import type { SignInTables } from './tables.ts';

export const signInSettings = {
  idleMinutes: wholeNumber(1, 480).default(30).describe('Idle minutes until staff are signed out.'),
  signInTries: wholeNumber(3, 20)
    .default(5)
    .describe('Failed sign-ins until an account is locked.'),
  lockMinutes: wholeNumber(1, 1440).default(15).describe('Minutes for which it then stays locked.'),
};

/** What signing in needs of a service. */
export interface Gate {
  db: Pick<Database<unknown>, 'withTables'>;
  keyring: Keyring;
  clock: Clock;
  settings: z.output<z.ZodObject<typeof signInSettings>>;
}

export function databaseOf({ db }: Gate): Database<SignInTables> {
  return db.withTables();
}

/** A service's transaction, narrowed to these tables. Kysely's types allow no subset. */
export function narrowed<Tables extends SignInTables>(tx: Queries<Tables>): Queries<SignInTables> {
  return (tx as Queries<unknown>).withTables();
}
