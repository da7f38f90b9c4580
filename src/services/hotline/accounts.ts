import { credentialsIn } from '#platform/sign-in/credentials.ts';
import { emailLookup } from '#platform/sign-in/lock-out.ts';
import type { Credentials } from '#platform/sign-in/tables.ts';
import type { Store } from '#platform/store.ts';
import { randomText } from '#protocol/lib/random.ts';
import type { Db, Hotline, HotlineTables, Profile } from './context.ts';

export interface Account extends Profile {
  id: string;
  credentials: Credentials | null;
  isRevoked: boolean;
  createdAt: number;
}

export async function findAccount(
  hotline: Hotline,
  db: Db,
  by: { id: string } | { email: string },
): Promise<Account | undefined> {
  const staff = db.selectFrom('staff').selectAll();
  const found =
    'id' in by
      ? staff.where('id', '=', by.id)
      : staff.where('email_lookup', '=', emailLookup(hotline, by.email));

  const row = await found.executeTakeFirst();
  return row && toAccount(hotline, row);
}

/** The training account has no second factor, so it works only in a training installation. */
export async function usableAccount(
  hotline: Hotline,
  db: Db,
  id: string | null | undefined,
): Promise<Account | undefined> {
  const account = id ? await findAccount(hotline, db, { id }) : undefined;
  const isUsable = account && !account.isRevoked && (!account.training || hotline.training);

  return isUsable ? account : undefined;
}

export async function allAccounts(hotline: Store<HotlineTables>): Promise<Account[]> {
  const rows = await hotline.db.read.selectFrom('staff').selectAll().execute();

  return rows.map((row) => toAccount(hotline, row));
}

/** Adds an account, or starts the one with that id afresh. It has no credentials yet. */
export async function saveAccount(
  hotline: Hotline,
  tx: Db,
  profile: Profile,
  id = randomText(20),
): Promise<string> {
  const sealed = hotline.keyring.sealJson(placeOf(id), profile);
  const fresh = { sealed, credentials: null, last_code_step: 0, deactivated_at: null };

  await tx
    .insertInto('staff')
    .values({
      ...fresh,
      id,
      email_lookup: emailLookup(hotline, profile.email),
      created_at: hotline.clock.now().getTime(),
    })
    .onConflict((conflict) => conflict.column('id').doUpdateSet(fresh))
    .execute();

  return id;
}

function toAccount(hotline: Store<HotlineTables>, row: HotlineTables['staff']): Account {
  return {
    ...hotline.keyring.openJson(placeOf(row.id), row.sealed),
    id: row.id,
    credentials: credentialsIn(hotline, row),
    isRevoked: row.deactivated_at !== null,
    createdAt: row.created_at,
  };
}

function placeOf(id: string): string {
  return `staff/${id}/sealed`;
}
