import {
  createInvitation,
  type Invitation,
  readInvitation,
  unknownInvitation,
} from '#platform/sign-in/invitations.ts';
import type { Centre, Db } from '../../0-ground/context.ts';
import { type Account, accountById, isUsable } from './accounts.ts';
import { mailInvitation } from './letters.ts';

/** A one-time link. Without a staff member, it founds an organisation. */
export async function invite(
  centre: Centre,
  tx: Db,
  staffId: string | null,
  { byMail = false } = {},
): Promise<string> {
  const link = `${centre.urls().portal}/join#${await createInvitation(centre, tx, staffId)}`;

  const account = byMail && staffId && (await accountById(centre, tx, staffId));
  if (account) await mailInvitation(centre, tx, account, link);

  return link;
}

/** `account` is null for an invitation to found an organisation. */
export async function requireInvitation(
  centre: Centre,
  token: string,
): Promise<Invitation & { account: Account | null }> {
  const invitation = await readInvitation(centre, token);
  if (invitation.staffId === null) return { ...invitation, account: null };

  const account = await accountById(centre, centre.db.read, invitation.staffId);
  if (!account || !isUsable(centre, account)) throw unknownInvitation();

  return { ...invitation, account };
}
