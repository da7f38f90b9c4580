import { z } from 'zod';
import { HttpError } from '../../../platform/http/errors.ts';
import type { Centre } from '../context.ts';
import { email, line } from '../fields.ts';
import { type Change, change, enter } from '../input-log/change.ts';
import { foundOrganisation } from '../organisations/founding.ts';
import { newSite } from '../organisations/sites.ts';
import { addAccount, setCredentials } from './accounts.ts';
import {
  type Invitation,
  requireInvitation,
  spendInvitation,
  unknownInvitation,
} from './invitations.ts';
import { forgetTries } from './lock-out.ts';
import { hashPassword, newPassword } from './passwords.ts';
import { ROLES } from './roles.ts';
import { givenCode } from './second-factor.ts';
import { startSession } from './sessions.ts';
import { spendCode } from './sign-in.ts';

export const tokenBody = z.object({ token: z.string().max(100) });
export const joinBody = tokenBody.extend({ password: newPassword, code: givenCode });

export const foundBody = joinBody.extend({
  organisationName: line(80),
  site: newSite,
  name: line(80),
  email,
});

interface Newcomer {
  id: string;
  email: string;
  passwordHash: string;
  code: string;
}

/** Accepts an invitation with a new password and authenticator, and returns a session. */
export async function join(centre: Centre, given: z.output<typeof joinBody>): Promise<string> {
  const invitation = await requireInvitation(centre, centre.db.read, given.token);
  const { account } = invitation;
  if (!account) throw unknownInvitation();

  const newcomer = {
    ...account,
    code: given.code,
    passwordHash: await hashPassword(given.password),
  };

  return change(centre, account, (current) => welcome(centre, current, invitation, newcomer));
}

/** Founds an organisation with its first site and admin, and returns the admin's session. */
export async function found(centre: Centre, given: z.output<typeof foundBody>): Promise<string> {
  const invitation = await requireInvitation(centre, centre.db.read, given.token);
  if (invitation.account) throw unknownInvitation();

  const passwordHash = await hashPassword(given.password);

  return centre.db.write(async (transaction) => {
    const organisation = { name: given.organisationName, site: given.site, training: false };
    const { organisationId, siteId } = await foundOrganisation(centre, transaction, organisation);

    const profile = { name: given.name, email: given.email, roles: [...ROLES], siteIds: [siteId] };
    const id = await addAccount(centre, transaction.tx, organisationId, profile);

    const current = await enter(centre, transaction, { organisationId, id });
    await current.record({ action: 'organisation-founded' });

    return welcome(centre, current, invitation, { ...given, id, passwordHash });
  });
}

async function welcome(
  centre: Centre,
  { tx, record }: Change,
  invitation: Invitation,
  { id, email, passwordHash, code }: Newcomer,
): Promise<string> {
  const credentials = { passwordHash, codeSecret: invitation.codeSecret };

  await spendInvitation(tx, invitation);
  await setCredentials(centre, tx, id, credentials);

  // The code proves that the authenticator is set up before the account depends on it.
  await tx.updateTable('staff').set({ last_code_step: 0 }).where('id', '=', id).execute();

  if (!(await spendCode(centre, tx, { id, credentials, training: false }, code))) {
    throw new HttpError(400, 'wrong-code', 'The code does not match the authenticator.', ['code']);
  }

  await forgetTries(centre, tx, email);
  await record({ action: 'staff-joined', subjectId: id });
  return startSession(centre, tx, id);
}
