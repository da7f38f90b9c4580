import { z } from 'zod';
import { HttpError } from '#platform/http/errors.ts';
import { setCredentials } from '#platform/sign-in/credentials.ts';
import { type Actor, ROLES } from '../../0-ground/actor.ts';
import type { Centre, Db } from '../../0-ground/context.ts';
import { email, id, line } from '../../0-ground/fields.ts';
import type { Author } from '../../0-ground/log/chain.ts';
import { change } from '../../0-ground/log/change.ts';
import { mailsAbout } from '../../0-ground/mail/queue.ts';
import { MAIL_STATES } from '../../0-ground/mail/tables.ts';
import { sitesOf } from '../organisations/sites.ts';
import { type Account, accountById, accountsOf, addAccount, sealProfile } from './accounts.ts';
import { invite } from './invitations.ts';
import { mailTopicOf } from './letters.ts';
import { voidRecoveryCodes } from './recovery-codes.ts';
import { closeWaysIn } from './sessions.ts';

const duties = {
  name: line(80),
  roles: z.array(z.enum(ROLES)).min(1, { error: 'must hold a role' }).max(ROLES.length),
  siteIds: z.array(id).min(1, { error: 'must hold a site' }).max(1000),
};

export const handOver = z.object({
  byMail: z.boolean().default(false).describe('Whether the link is also sent by mail.'),
});

export const newMember = handOver.extend({ ...duties, email });
export const changedMember = z.object({ ...duties, active: z.boolean() });

export const member = z.object({
  id,
  name: z.string(),
  email: z.string(),
  roles: z.array(z.enum(ROLES)),
  siteIds: z.array(id),
  status: z.enum(['invited', 'active', 'deactivated']),
  invitationMail: z.enum(MAIL_STATES).nullable().describe('While an invitation by mail is open.'),
});

export async function listStaff(centre: Centre, actor: Actor): Promise<z.output<typeof member>[]> {
  const db = centre.db.read;
  const members = (await accountsOf(centre, db, actor.organisationId)).map(async (account) => {
    const status = statusOf(account);
    const [mail] = status === 'invited' ? await mailsAbout(db, mailTopicOf(account.id)) : [];

    return { ...account, status, invitationMail: mail?.state ?? null };
  });

  return (await Promise.all(members)).sort((a, b) => a.name.localeCompare(b.name));
}

/** Returns the link with which the new colleague sets a password and an authenticator. */
export function inviteMember(
  centre: Centre,
  actor: Actor,
  { byMail, ...profile }: z.output<typeof newMember>,
): Promise<string> {
  return change(centre, actor, async ({ tx, record }) => {
    await checkSites(tx, actor, profile.siteIds);
    const staffId = await addAccount(centre, tx, actor.organisationId, profile);

    await record({ action: 'staff-invited', subjectId: staffId, fields: Object.keys(profile) });
    return invite(centre, tx, staffId, { byMail });
  });
}

export function changeMember(
  centre: Centre,
  actor: Actor,
  staffId: string,
  changed: z.output<typeof changedMember>,
): Promise<void> {
  return change(centre, actor, async ({ tx, record }) => {
    const account = await requireColleague(centre, tx, actor, staffId);
    await checkSites(tx, actor, changed.siteIds);

    await tx
      .updateTable('staff')
      .set({
        sealed: sealProfile(centre, account, { ...account, ...changed }),
        deactivated_at: changed.active ? null : centre.clock.now().getTime(),
      })
      .where('id', '=', staffId)
      .execute();

    if (!changed.active) await closeWaysIn(tx, staffId);
    await keepAnAdmin(centre, tx, actor.organisationId);

    const earlier = { ...account, active: !account.isDeactivated };
    const fields = changedMember
      .keyof()
      .options.filter((field) => String(earlier[field]) !== String(changed[field]));
    await record({ action: 'staff-changed', subjectId: staffId, fields });
  });
}

/** Voids password, second factors and sessions, and returns a link for setting new ones. */
export function resetMember(
  centre: Centre,
  author: Author,
  staffId: string,
  { byMail = false } = {},
): Promise<string> {
  return change(centre, author, async ({ tx, record }) => {
    const account = await requireColleague(centre, tx, author, staffId);
    if (account.isDeactivated)
      throw new HttpError(409, 'deactivated', 'This account is deactivated.');

    await setCredentials(centre, tx, staffId, null);
    await voidRecoveryCodes(tx, staffId);
    await closeWaysIn(tx, staffId);

    await record({ action: 'staff-reset', subjectId: staffId });
    return invite(centre, tx, staffId, { byMail });
  });
}

function statusOf({ isDeactivated, credentials }: Account): z.output<typeof member>['status'] {
  if (isDeactivated) return 'deactivated';

  return credentials ? 'active' : 'invited';
}

async function requireColleague(
  centre: Centre,
  db: Db,
  author: Author,
  staffId: string,
): Promise<Account> {
  const account = await accountById(centre, db, staffId);

  if (account?.organisationId !== author.organisationId) {
    throw new HttpError(404, 'unknown-staff', 'There is no such staff member.');
  }

  return account;
}

async function checkSites(db: Db, actor: Actor, siteIds: string[]): Promise<void> {
  const known = new Set((await sitesOf(db, actor.organisationId)).map((site) => site.id));

  if (!siteIds.every((siteId) => known.has(siteId))) {
    throw new HttpError(404, 'unknown-site', 'There is no such site.', ['siteIds']);
  }
}

async function keepAnAdmin(centre: Centre, tx: Db, organisationId: string): Promise<void> {
  const accounts = await accountsOf(centre, tx, organisationId);

  if (
    !accounts.some((account) => statusOf(account) === 'active' && account.roles.includes('admin'))
  ) {
    throw new HttpError(409, 'last-admin', 'An organisation needs one active admin.');
  }
}
