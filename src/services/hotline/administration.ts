/** What the operator does with the hotline's accounts. */

import { z } from 'zod';
import { SetupError } from '#platform/base/errors.ts';
import { text } from '#platform/settings/kinds.ts';
import { setCredentials, trainingPassword } from '#platform/sign-in/credentials.ts';
import { createInvitation } from '#platform/sign-in/invitations.ts';
import { hashPassword } from '#platform/sign-in/passwords.ts';
import { shutOut } from '#platform/sign-in/sessions.ts';
import { TELE_TAN_TYPES } from '#protocol/verification/tele-tan.ts';
import { type Account, allAccounts, findAccount, saveAccount } from './accounts.ts';
import { type Db, HOME, type Hotline, type Profile } from './context.ts';
import { issuedByAccount } from './issuing.ts';

const TRAINEE: Profile = {
  name: 'Hanna Hoffmann',
  email: 'hotline@training.example',
  types: [...TELE_TAN_TYPES],
  training: true,
};

export const newAccount = z.object({
  name: text(80).refine((name) => !/\p{Cc}/u.test(name), {
    error: 'must have no control characters',
  }),
  email: text(254).pipe(
    z.email({ pattern: z.regexes.unicodeEmail, error: 'must be an e-mail address' }),
  ),
  types: z.array(z.enum(TELE_TAN_TYPES)).min(1),
});

export type NewAccount = z.output<typeof newAccount>;

export interface ListedAccount extends Profile {
  status: 'invited' | 'active' | 'revoked';

  /** In the last 90 days. */
  issued: number;
}

/** Returns the link for setting a password and an authenticator. A revoked address comes back. */
export function addAccount(hotline: Hotline, given: NewAccount): Promise<string> {
  return changeAccounts(hotline, async (tx) => {
    const earlier = await findAccount(hotline, tx, { email: given.email });

    if (earlier && !earlier.isRevoked) {
      throw new SetupError('email-taken', `${given.email} has an account. Reset or revoke it.`);
    }

    const id = await saveAccount(hotline, tx, { ...given, training: false }, earlier?.id);
    return invite(hotline, tx, id);
  });
}

/** Voids password, authenticator and sessions, and returns a link for setting new ones. */
export function resetAccount(hotline: Hotline, email: string): Promise<string> {
  return changeAccounts(hotline, async (tx) =>
    invite(hotline, tx, await close(hotline, tx, email)),
  );
}

export function revokeAccount(hotline: Hotline, email: string): Promise<void> {
  return changeAccounts(hotline, async (tx) => {
    await tx
      .updateTable('staff')
      .set({ deactivated_at: hotline.clock.now().getTime() })
      .where('id', '=', await close(hotline, tx, email))
      .execute();
  });
}

export async function listAccounts(hotline: Hotline): Promise<ListedAccount[]> {
  const issued = await issuedByAccount(hotline);

  const listed = (await allAccounts(hotline)).map((account) => {
    const { id, name, email, types, training } = account;

    return { name, email, types, training, status: statusOf(account), issued: issued.get(id) ?? 0 };
  });

  return listed.sort((a, b) => a.name.localeCompare(b.name));
}

/** Adds the training account, or makes it usable again, and returns its sign-in. */
export async function provideTraining(
  hotline: Hotline,
): Promise<{ email: string; password: string }> {
  const password = trainingPassword(hotline);
  const passwordHash = await hashPassword(password);

  await changeAccounts(hotline, async (tx) => {
    const earlier = await findAccount(hotline, tx, { email: TRAINEE.email });
    const id = await saveAccount(hotline, tx, TRAINEE, earlier?.id);

    await setCredentials(hotline, tx, id, { passwordHash, codeSecret: null });
  });

  return { email: TRAINEE.email, password };
}

/** Sign-ins take the same lock, so that none slips past a reset. */
export function changeAccounts<Result>(
  { db }: Hotline,
  work: (tx: Db) => Promise<Result>,
): Promise<Result> {
  return db.write(async ({ tx, lock }) => {
    await lock('accounts');

    return work(tx);
  });
}

async function close(hotline: Hotline, tx: Db, email: string): Promise<string> {
  const account = await findAccount(hotline, tx, { email });

  if (!account || account.isRevoked) {
    throw new SetupError('unknown-staff', `The hotline has no account with the address ${email}.`);
  }

  await setCredentials(hotline, tx, account.id, null);
  await shutOut(tx, account.id);
  return account.id;
}

async function invite(hotline: Hotline, tx: Db, id: string): Promise<string> {
  return `${hotline.portalUrl()}${HOME}/join#${await createInvitation(hotline, tx, id)}`;
}

function statusOf({ isRevoked, credentials }: Account): ListedAccount['status'] {
  if (isRevoked) return 'revoked';

  return credentials ? 'active' : 'invited';
}
