import type { z } from 'zod';
import { type signInBody, spendCode, wrongCredentials } from '#platform/sign-in/credentials.ts';
import {
  acceptInvitation,
  type Invitation,
  type joinBody,
  readInvitation,
  unknownInvitation,
} from '#platform/sign-in/invitations.ts';
import { emailLookup, takeTry } from '#platform/sign-in/lock-out.ts';
import { hashPassword, isPassword } from '#platform/sign-in/passwords.ts';
import { startSession } from '#platform/sign-in/sessions.ts';
import { type Account, findAccount, usableAccount } from './accounts.ts';
import { changeAccounts } from './administration.ts';
import type { Hotline } from './context.ts';

/** Returns a session. */
export async function signIn(
  hotline: Hotline,
  { email, password, code }: z.output<typeof signInBody>,
): Promise<string> {
  await takeTry(hotline, emailLookup(hotline, email));

  const checked = await findAccount(hotline, hotline.db.read, { email });
  const passwordHash = checked?.credentials?.passwordHash;
  if (!(await isPassword(password, passwordHash))) throw wrongCredentials();

  return changeAccounts(hotline, async (tx) => {
    // The account may have been reset or revoked while its password was being checked.
    const account = await usableAccount(hotline, tx, checked?.id);
    if (!account || account.credentials?.passwordHash !== passwordHash) throw wrongCredentials();
    if (!(await spendCode(hotline, tx, account, code))) throw wrongCredentials();

    return startSession(hotline, tx, account);
  });
}

export async function requireInvitation(
  hotline: Hotline,
  token: string,
): Promise<Invitation & { account: Account }> {
  const invitation = await readInvitation(hotline, token);

  const account = await usableAccount(hotline, hotline.db.read, invitation.staffId);
  if (!account) throw unknownInvitation();

  return { ...invitation, account };
}

/** Accepts an invitation with a new password and authenticator, and returns a session. */
export async function join(
  hotline: Hotline,
  { token, password, code }: z.output<typeof joinBody>,
): Promise<string> {
  const invitation = await requireInvitation(hotline, token);
  const newcomer = { ...invitation.account, code, passwordHash: await hashPassword(password) };

  return changeAccounts(hotline, (tx) => acceptInvitation(hotline, tx, invitation, newcomer));
}
