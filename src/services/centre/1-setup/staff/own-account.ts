/** What staff change about their own access. An open session alone is enough for none of it. */

import { z } from 'zod';
import { HttpError } from '#platform/http/errors.ts';
import { signedOut } from '#platform/sign-in/cookie.ts';
import { enrol, setCredentials, wrongCode } from '#platform/sign-in/credentials.ts';
import { emailLookup, forgetTries, takeTry } from '#platform/sign-in/lock-out.ts';
import {
  givenPassword,
  hashPassword,
  isPassword,
  newPassword,
} from '#platform/sign-in/passwords.ts';
import { givenCode } from '#platform/sign-in/second-factor.ts';
import { startSession } from '#platform/sign-in/sessions.ts';
import type { Credentials } from '#platform/sign-in/tables.ts';
import type { Actor } from '../../0-ground/actor.ts';
import type { Centre } from '../../0-ground/context.ts';
import type { Action } from '../../0-ground/log/actions.ts';
import { type Change, change } from '../../0-ground/log/change.ts';
import { type Account, accountById, unchangedAccount } from './accounts.ts';
import { mailChangeNotice } from './letters.ts';
import { makeRecoveryCodes, spendSecondFactor } from './recovery-codes.ts';
import { closeWaysIn } from './sessions.ts';

export const proof = z.object({
  password: givenPassword,
  code: givenCode.describe('From the authenticator app, or a recovery code.'),
});

export const passwordChange = proof.extend({ newPassword });

export const authenticatorChange = proof.extend({
  codeSecret: z.string().regex(/^[A-Z2-7]{32}$/, { error: 'must be 32 characters of base32' }),
  newCode: givenCode.describe('From the new authenticator.'),
});

type Proof = z.output<typeof proof>;

/** Ends every session of the account, and returns a new one. */
export async function changePassword(
  centre: Centre,
  actor: Actor,
  given: z.output<typeof passwordChange>,
): Promise<string> {
  const checked = await checkPassword(centre, actor, given);
  const passwordHash = await hashPassword(given.newPassword);

  return withProof(centre, checked, given, 'password-changed', async ({ tx }, credentials) => {
    await setCredentials(centre, tx, actor.id, { ...credentials, passwordHash });
    await closeWaysIn(tx, actor.id);

    return startSession(centre, tx, actor);
  });
}

/** Ends every session of the account, and returns a new one. */
export async function changeAuthenticator(
  centre: Centre,
  actor: Actor,
  { codeSecret, newCode, ...given }: z.output<typeof authenticatorChange>,
): Promise<string> {
  const checked = await checkPassword(centre, actor, given);

  return withProof(centre, checked, given, 'authenticator-changed', async ({ tx }, credentials) => {
    const account = { id: actor.id, credentials: { ...credentials, codeSecret } };

    await enrol(centre, tx, account, { code: newCode, field: 'newCode' });
    await closeWaysIn(tx, actor.id);

    return startSession(centre, tx, actor);
  });
}

export async function renewRecoveryCodes(
  centre: Centre,
  actor: Actor,
  given: Proof,
): Promise<string[]> {
  const checked = await checkPassword(centre, actor, given);

  return withProof(centre, checked, given, 'recovery-codes-made', ({ tx }) =>
    makeRecoveryCodes(centre, tx, actor.id),
  );
}

/** Counts as a sign-in, so that a desk left open is no place for guessing. */
async function checkPassword(centre: Centre, actor: Actor, given: Proof): Promise<Account> {
  const account = await accountById(centre, centre.db.read, actor.id);

  if (!account?.credentials?.codeSecret) {
    throw new HttpError(409, 'shared-account', 'A training account that all share stays as it is.');
  }

  await takeTry(centre, emailLookup(centre, actor.email));
  if (await isPassword(given.password, account.credentials.passwordHash)) return account;

  throw new HttpError(400, 'wrong-password', 'The password is wrong.', ['password']);
}

function withProof<Result>(
  centre: Centre,
  checked: Account,
  { code }: Proof,
  action: Action,
  work: (change: Change, credentials: Credentials) => Promise<Result>,
): Promise<Result> {
  return change(centre, checked, async (current) => {
    const { tx, record } = current;

    const account = await unchangedAccount(centre, tx, checked);
    if (!account?.credentials) throw signedOut();
    if (!(await spendSecondFactor(centre, current, account, code))) throw wrongCode('code');

    await forgetTries(tx, emailLookup(centre, account.email));
    await mailChangeNotice(centre, tx, account);
    await record({ action, subjectId: account.id });

    return work(current, account.credentials);
  });
}
