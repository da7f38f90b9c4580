import type { z } from 'zod';
import {
  acceptInvitation,
  type Invitation,
  joinBody,
  type Newcomer,
  unknownInvitation,
} from '#platform/sign-in/invitations.ts';
import { hashPassword } from '#platform/sign-in/passwords.ts';
import type { Centre } from '../../0-ground/context.ts';
import { type Change, change, enter } from '../../0-ground/log/change.ts';
import { requireInvitation } from './invitations.ts';
import { founding, foundWithAdmin } from './organisations.ts';
import { makeRecoveryCodes } from './recovery-codes.ts';

export const foundBody = joinBody.extend(founding.shape);

export interface Welcome {
  session: string;
  recoveryCodes: string[];
}

/** Accepts an invitation with a new password and authenticator. */
export async function join(centre: Centre, given: z.output<typeof joinBody>): Promise<Welcome> {
  const invitation = await requireInvitation(centre, given.token);
  const { account } = invitation;
  if (!account) throw unknownInvitation();

  const newcomer = {
    ...account,
    code: given.code,
    passwordHash: await hashPassword(given.password),
  };

  return change(centre, account, (current) => welcome(centre, current, invitation, newcomer));
}

/** Founds an organisation with its first site and admin, who is then signed in. */
export async function found(centre: Centre, given: z.output<typeof foundBody>): Promise<Welcome> {
  const invitation = await requireInvitation(centre, given.token);
  if (invitation.account) throw unknownInvitation();

  const passwordHash = await hashPassword(given.password);

  return centre.db.write(async (transaction) => {
    const admin = await foundWithAdmin(centre, transaction, given);

    const current = await enter(centre, transaction, admin);
    await current.record({ action: 'organisation-founded' });

    return welcome(centre, current, invitation, { ...given, id: admin.id, passwordHash });
  });
}

async function welcome(
  centre: Centre,
  { tx, record }: Change,
  invitation: Invitation,
  newcomer: Newcomer,
): Promise<Welcome> {
  const session = await acceptInvitation(centre, tx, invitation, newcomer);

  await record({ action: 'staff-joined', subjectId: newcomer.id });
  return { session, recoveryCodes: await makeRecoveryCodes(centre, tx, newcomer.id) };
}
