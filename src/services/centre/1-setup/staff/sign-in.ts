import type { z } from 'zod';
import { type signInBody, wrongCredentials } from '#platform/sign-in/credentials.ts';
import { emailLookup, takeTry } from '#platform/sign-in/lock-out.ts';
import { isPassword } from '#platform/sign-in/passwords.ts';
import { startSession } from '#platform/sign-in/sessions.ts';
import type { Centre } from '../../0-ground/context.ts';
import { change, note } from '../../0-ground/log/change.ts';
import { type Account, accountByEmail, unchangedAccount } from './accounts.ts';
import { spendSecondFactor } from './recovery-codes.ts';

/** Takes password and code together, and never says which was wrong (C1). Returns a session. */
export async function signIn(centre: Centre, given: z.output<typeof signInBody>): Promise<string> {
  await takeTry(centre, emailLookup(centre, given.email));

  const account = await accountByEmail(centre, given.email);
  const passwordHash = account?.credentials?.passwordHash;
  const knowsPassword = await isPassword(given.password, passwordHash);

  const token = account && knowsPassword && (await admit(centre, account, given.code));
  if (token) return token;

  if (account) {
    const system = { organisationId: account.organisationId, id: null };
    await note(centre, system, { action: 'sign-in-failed', subjectId: account.id });
  }

  throw wrongCredentials();
}

function admit(centre: Centre, checked: Account, code: string): Promise<string | undefined> {
  return change(centre, checked, async (current) => {
    const account = await unchangedAccount(centre, current.tx, checked);
    if (!account || !(await spendSecondFactor(centre, current, account, code))) return undefined;

    await current.record({ action: 'signed-in' });
    return startSession(centre, current.tx, account);
  });
}
