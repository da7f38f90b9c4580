/** What the operator of an installation does with its organisations. */

import { z } from 'zod';
import { SetupError } from '#platform/base/errors.ts';
import type { Transaction } from '#platform/database/database.ts';
import { ROLES } from '../../0-ground/actor.ts';
import type { Centre, CentreTables } from '../../0-ground/context.ts';
import { email, line, toInstant } from '../../0-ground/fields.ts';
import { enter } from '../../0-ground/log/change.ts';
import { foundOrganisation } from '../organisations/founding.ts';
import { contact } from '../organisations/setup.ts';
import { newSite, sitesOf } from '../organisations/sites.ts';
import { accountsOf, addAccount } from './accounts.ts';
import { invite } from './invitations.ts';

/** `name` and `email` are the first admin's. */
export const founding = z.object({
  organisationName: line(80),
  contact: contact.optional(),
  site: newSite,
  name: line(80),
  email,
});

export type Founding = z.output<typeof founding>;

export interface ListedOrganisation {
  id: string;
  name: string;
  training: boolean;
  sites: number;

  /** Accounts that are not deactivated. */
  staff: number;

  /** Their e-mail addresses. */
  admins: string[];
  foundedAt: string;
}

/** Creates an organisation with its first site, and an account that has every role. */
export async function foundWithAdmin(
  centre: Centre,
  transaction: Transaction<CentreTables>,
  { organisationName, contact, site, name, email }: Founding,
): Promise<{ organisationId: string; id: string }> {
  const organisation = { name: organisationName, contact, site, training: false };
  const { organisationId, siteId } = await foundOrganisation(centre, transaction, organisation);

  const profile = { name, email, roles: [...ROLES], siteIds: [siteId] };
  return { organisationId, id: await addAccount(centre, transaction.tx, organisationId, profile) };
}

/** Returns the link with which its admin sets up their access, and mails it if there is a server. */
export function addOrganisation(centre: Centre, given: Founding): Promise<string> {
  return centre.db.write(async (transaction) => {
    const { tx, lock } = transaction;
    await lock('organisations');

    const namesakes = tx.selectFrom('organisations').where('name', '=', given.organisationName);

    if (await namesakes.select('id').where('training', '=', 0).executeTakeFirst()) {
      throw new SetupError('name-taken', `There already is a "${given.organisationName}".`);
    }

    const { organisationId, id } = await foundWithAdmin(centre, transaction, given);
    const { record } = await enter(centre, transaction, { organisationId, id: null });

    await record({ action: 'organisation-founded' });
    await record({ action: 'staff-invited', subjectId: id });

    // The link that the first start printed has lost its purpose, and may stand in a log.
    await tx.deleteFrom('invitations').where('staff_id', 'is', null).execute();
    return invite(centre, tx, id, { byMail: centre.settings.mailFrom !== undefined });
  });
}

export async function listOrganisations(centre: Centre): Promise<ListedOrganisation[]> {
  const db = centre.db.read;
  const rows = await db.selectFrom('organisations').selectAll().orderBy('name').execute();

  return Promise.all(
    rows.map(async ({ id, name, training, created_at }) => {
      const staff = (await accountsOf(centre, db, id)).filter((one) => !one.isDeactivated);
      const admins = staff.filter(({ roles }) => roles.includes('admin'));

      return {
        id,
        name,
        training: training === 1,
        sites: (await sitesOf(db, id)).length,
        staff: staff.length,
        admins: admins.map((admin) => admin.email).sort(),
        foundedAt: toInstant(created_at),
      };
    }),
  );
}
