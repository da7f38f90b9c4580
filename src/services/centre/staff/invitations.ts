import { HttpError } from '../../../platform/http/errors.ts';
import { randomText } from '../../../protocol/lib/random.ts';
import { after, days } from '../../../protocol/time.ts';
import { type Centre, type Db, placeOf } from '../context.ts';
import { type Account, accountById, isUsable } from './accounts.ts';
import { newCodeSecret } from './second-factor.ts';

const LIFETIME = days(3);

export interface Invitation {
  lookup: Buffer;
  codeSecret: string;

  /** Null for an invitation to found an organisation. */
  account: Account | null;
}

/**
 * Makes a one-time link, and voids the earlier ones for the same purpose. The token is in the
 * fragment, which reaches no proxy's log.
 */
export async function invite(centre: Centre, tx: Db, staffId: string | null): Promise<string> {
  const { keyring, clock } = centre;
  const token = randomText(32);
  const lookup = keyring.lookup('invitation', token);

  await tx
    .deleteFrom('invitations')
    .where('staff_id', staffId ? '=' : 'is', staffId)
    .execute();
  await tx
    .insertInto('invitations')
    .values({
      lookup,
      staff_id: staffId,
      sealed: keyring.sealJson(placeFor(lookup, staffId), { codeSecret: newCodeSecret() }),
      expires_at: after(clock.now(), LIFETIME).getTime(),
    })
    .execute();

  return `${centre.urls().portal}/join#${token}`;
}

export async function requireInvitation(
  centre: Centre,
  db: Db,
  token: string,
): Promise<Invitation> {
  const { keyring, clock } = centre;
  const lookup = keyring.lookup('invitation', token);

  const row = await db
    .selectFrom('invitations')
    .select(['staff_id', 'sealed'])
    .where('lookup', '=', lookup)
    .where('expires_at', '>', clock.now().getTime())
    .executeTakeFirst();
  if (!row) throw unknownInvitation();

  const account = row.staff_id === null ? null : await accountById(centre, db, row.staff_id);
  if (account === undefined || (account && !isUsable(centre, account))) throw unknownInvitation();

  return { lookup, account, ...keyring.openJson(placeFor(lookup, row.staff_id), row.sealed) };
}

/** Of two people who accept one invitation at the same time, the second is refused. */
export async function spendInvitation(tx: Db, { lookup }: Invitation): Promise<void> {
  const deletion = tx.deleteFrom('invitations').where('lookup', '=', lookup);

  if ((await deletion.executeTakeFirst()).numDeletedRows === 0n) throw unknownInvitation();
}

export function unknownInvitation(): HttpError {
  return new HttpError(
    404,
    'unknown-invitation',
    'This link is used up or expired. Ask for a new one.',
  );
}

function placeFor(lookup: Buffer, staffId: string | null): string {
  return placeOf('invitations', `${lookup.toString('hex')}/${staffId}`);
}
