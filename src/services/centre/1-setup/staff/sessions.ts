import { holderOfSession, shutOut } from '#platform/sign-in/sessions.ts';
import type { Actor } from '../../0-ground/actor.ts';
import type { Centre, Db } from '../../0-ground/context.ts';
import { eraseMails } from '../../0-ground/mail/queue.ts';
import { accountById, isUsable } from './accounts.ts';
import { mailTopicOf } from './letters.ts';

/** Who a token stands for. The account is read each time, so a change to it holds at once. */
export async function resumeSession(
  centre: Centre,
  token: string | undefined,
  isActivity: boolean,
): Promise<Actor | undefined> {
  const staffId = await holderOfSession(centre, token, isActivity);
  if (!staffId) return undefined;

  const account = await accountById(centre, centre.db.read, staffId);
  return account && isUsable(centre, account) ? account : undefined;
}

/** Ends all that opens an account without its password: sessions, links, and mails with links. */
export async function closeWaysIn(tx: Db, staffId: string): Promise<void> {
  await shutOut(tx, staffId);
  await tx.deleteFrom('password_resets').where('staff_id', '=', staffId).execute();
  await eraseMails(tx, [mailTopicOf(staffId)]);
}
