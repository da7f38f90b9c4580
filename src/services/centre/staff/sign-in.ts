import { z } from 'zod';
import { HttpError } from '../../../platform/http/errors.ts';
import type { Centre, Db } from '../context.ts';
import { change, note } from '../input-log/change.ts';
import { type Account, accountByEmail, accountById, isUsable } from './accounts.ts';
import { forgetTries, takeTry } from './lock-out.ts';
import { givenPassword, isPassword } from './passwords.ts';
import { givenCode, stepOfCode } from './second-factor.ts';
import { startSession } from './sessions.ts';

export const signInBody = z.object({
  email: z.string().max(254),
  password: givenPassword,
  code: givenCode.default('').describe('From the authenticator app. Training accounts need none.'),
});

/** Takes password and code together, and never says which was wrong (C1). Returns a session. */
export async function signIn(centre: Centre, given: z.output<typeof signInBody>): Promise<string> {
  await takeTry(centre, given.email);

  const account = await accountByEmail(centre, given.email);
  const passwordHash = account?.credentials?.passwordHash;
  const knowsPassword = await isPassword(given.password, passwordHash);

  const token = account && knowsPassword && (await admit(centre, account, given.code));
  if (token) return token;

  if (account) {
    const system = { organisationId: account.organisationId, id: null };
    await note(centre, system, { action: 'sign-in-failed', subjectId: account.id });
  }

  throw new HttpError(401, 'wrong-credentials', 'E-mail address, password or code is wrong.');
}

function admit(centre: Centre, checked: Account, code: string): Promise<string | undefined> {
  return change(centre, checked, async ({ tx, record }) => {
    // The account may have been reset or deactivated while its password was being checked.
    const account = await accountById(centre, tx, checked.id);
    if (!account || !isUsable(centre, account)) return undefined;
    if (account.credentials?.passwordHash !== checked.credentials?.passwordHash) return undefined;
    if (!(await spendCode(centre, tx, account, code))) return undefined;

    await forgetTries(centre, tx, account.email);
    await record({ action: 'signed-in' });
    return startSession(centre, tx, account.id);
  });
}

/** A code works once: someone who read it over a shoulder comes too late. */
export async function spendCode(
  { clock }: Centre,
  tx: Db,
  { id, credentials, training }: Pick<Account, 'id' | 'credentials' | 'training'>,
  code: string,
): Promise<boolean> {
  if (!credentials?.codeSecret) return training;

  const step = stepOfCode(credentials.codeSecret, code, clock.now());
  if (step === undefined) return false;

  const { numUpdatedRows } = await tx
    .updateTable('staff')
    .set({ last_code_step: step })
    .where('id', '=', id)
    .where('last_code_step', '<', step)
    .executeTakeFirst();

  return numUpdatedRows > 0n;
}
