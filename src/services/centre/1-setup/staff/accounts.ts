import type { SelectQueryBuilder } from 'kysely';
import { HttpError } from '#platform/http/errors.ts';
import { credentialsIn } from '#platform/sign-in/credentials.ts';
import { emailLookup } from '#platform/sign-in/lock-out.ts';
import type { Credentials } from '#platform/sign-in/tables.ts';
import type { Actor, Profile } from '../../0-ground/actor.ts';
import { type Centre, type CentreTables, type Db, placeOf } from '../../0-ground/context.ts';
import { newId } from '../../0-ground/fields.ts';

export interface Account extends Actor {
  credentials: Credentials | null;
  isDeactivated: boolean;
}

type Row = CentreTables['staff'] & { organisation_name: string; training: 0 | 1 };

/** Adds an account that cannot sign in until it has credentials. */
export async function addAccount(
  centre: Centre,
  tx: Db,
  organisationId: string,
  profile: Profile,
): Promise<string> {
  const id = newId();

  const added = await tx
    .insertInto('staff')
    .values({
      id,
      organisation_id: organisationId,
      email_lookup: emailLookup(centre, profile.email),
      sealed: sealProfile(centre, { id, organisationId }, profile),
      last_code_step: 0,
      created_at: centre.clock.now().getTime(),
    })
    .onConflict((conflict) => conflict.column('email_lookup').doNothing())
    .returning('id')
    .executeTakeFirst();

  if (!added) throw new HttpError(409, 'email-taken', 'This address has an account.', ['email']);
  return id;
}

export function sealProfile(
  { keyring }: Centre,
  { id, organisationId }: Pick<Actor, 'id' | 'organisationId'>,
  { name, email, roles, siteIds }: Profile,
): Row['sealed'] {
  return keyring.sealJson(profilePlace(organisationId, id), { name, email, roles, siteIds });
}

export async function accountById(
  centre: Centre,
  db: Db,
  id: string,
): Promise<Account | undefined> {
  const row = await accounts(db).where('staff.id', '=', id).executeTakeFirst();

  return row && toAccount(centre, row);
}

/** An account may have been reset or deactivated while its password was being checked. */
export async function unchangedAccount(
  centre: Centre,
  tx: Db,
  checked: Account,
): Promise<Account | undefined> {
  const account = await accountById(centre, tx, checked.id);
  const hasSamePassword = account?.credentials?.passwordHash === checked.credentials?.passwordHash;

  return account && isUsable(centre, account) && hasSamePassword ? account : undefined;
}

export async function accountByEmail(centre: Centre, email: string): Promise<Account | undefined> {
  const row = await accounts(centre.db.read)
    .where('email_lookup', '=', emailLookup(centre, email))
    .executeTakeFirst();

  return row && toAccount(centre, row);
}

export async function accountsOf(
  centre: Centre,
  db: Db,
  organisationId: string,
): Promise<Account[]> {
  const rows = await accounts(db).where('organisation_id', '=', organisationId).execute();

  return rows.map((row) => toAccount(centre, row));
}

export type Names = Map<string | null, string>;

export async function namesOf(centre: Centre, db: Db, organisationId: string): Promise<Names> {
  const all = await accountsOf(centre, db, organisationId);

  return new Map(all.map(({ id, name }) => [id, name]));
}

/** Training accounts have no second factor, so they work only in a training installation. */
export function isUsable(centre: Centre, account: Account): boolean {
  return !account.isDeactivated && (!account.training || centre.training);
}

function accounts(db: Db): SelectQueryBuilder<CentreTables, 'staff' | 'organisations', Row> {
  return db
    .selectFrom('staff')
    .innerJoin('organisations', 'organisations.id', 'organisation_id')
    .selectAll('staff')
    .select(['organisations.name as organisation_name', 'training']);
}

function toAccount(centre: Centre, row: Row): Account {
  return {
    ...centre.keyring.openJson(profilePlace(row.organisation_id, row.id), row.sealed),
    id: row.id,
    organisationId: row.organisation_id,
    organisationName: row.organisation_name,
    training: centre.training || row.training === 1,
    isDeactivated: row.deactivated_at !== null,
    credentials: credentialsIn(centre, row),
  };
}

/** Names the organisation, so that an account that is moved to another does not open. */
function profilePlace(organisationId: string, id: string): string {
  return placeOf('staff', `${organisationId}/${id}`);
}
