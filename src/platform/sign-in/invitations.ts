import { z } from 'zod';
import { randomText } from '#protocol/lib/random.ts';
import { after, days } from '#protocol/lib/time.ts';
import type { Queries } from '../database/database.ts';
import { HttpError } from '../http/errors.ts';
import { enrol } from './credentials.ts';
import { databaseOf, type Gate, narrowed } from './gate.ts';
import { newPassword } from './passwords.ts';
import { givenCode, newCodeSecret } from './second-factor.ts';
import { startSession } from './sessions.ts';
import type { SignInTables } from './tables.ts';

const LIFETIME = days(3);

export const tokenBody = z.object({ token: z.string().max(100) });
export const joinBody = tokenBody.extend({ password: newPassword, code: givenCode });

export const INVITATION_REFUSALS = { 404: 'The invitation is unknown, used or expired.' };

export interface Invitation {
  lookup: Buffer;
  staffId: string | null;
  codeSecret: string;
}

export interface Newcomer {
  id: string;
  email: string;
  passwordHash: string;
  code: string;
}

/**
 * Makes a one-time token, and voids the earlier ones for the same purpose. A link carries it in
 * the fragment, which reaches no proxy's log.
 */
export async function createInvitation<Tables extends SignInTables>(
  { keyring, clock }: Gate,
  tx: Queries<Tables>,
  staffId: string | null,
): Promise<string> {
  const token = randomText(32);
  const lookup = keyring.lookup('invitation', token);

  await narrowed(tx)
    .deleteFrom('invitations')
    .where('staff_id', staffId ? '=' : 'is', staffId)
    .execute();
  await narrowed(tx)
    .insertInto('invitations')
    .values({
      lookup,
      staff_id: staffId,
      sealed: keyring.sealJson(placeFor(lookup, staffId), { codeSecret: newCodeSecret() }),
      expires_at: after(clock.now(), LIFETIME).getTime(),
    })
    .execute();

  return token;
}

export async function readInvitation(gate: Gate, token: string): Promise<Invitation> {
  const { keyring, clock } = gate;
  const lookup = keyring.lookup('invitation', token);

  const row = await databaseOf(gate)
    .read.selectFrom('invitations')
    .select(['staff_id', 'sealed'])
    .where('lookup', '=', lookup)
    .where('expires_at', '>', clock.now().getTime())
    .executeTakeFirst();
  if (!row) throw unknownInvitation();

  const { codeSecret } = keyring.openJson(placeFor(lookup, row.staff_id), row.sealed);
  return { lookup, staffId: row.staff_id, codeSecret };
}

/** Returns a session. Of two people who accept one invitation at once, the second is refused. */
export async function acceptInvitation<Tables extends SignInTables>(
  gate: Gate,
  tx: Queries<Tables>,
  { lookup, codeSecret }: Invitation,
  { id, email, passwordHash, code }: Newcomer,
): Promise<string> {
  const deletion = narrowed(tx).deleteFrom('invitations').where('lookup', '=', lookup);
  if ((await deletion.executeTakeFirst()).numDeletedRows === 0n) throw unknownInvitation();

  await enrol(gate, tx, { id, credentials: { passwordHash, codeSecret } }, { code, field: 'code' });
  return startSession(gate, tx, { id, email });
}

export function unknownInvitation(): HttpError {
  const message = 'This link is used up or expired. Ask for a new one.';

  return new HttpError(404, 'unknown-invitation', message);
}

function placeFor(lookup: Buffer, staffId: string | null): string {
  return `invitations/${lookup.toString('hex')}/${staffId}/sealed`;
}
