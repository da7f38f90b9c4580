import type { Transaction } from '#platform/database/database.ts';
import { setCredentials, trainingPassword } from '#platform/sign-in/credentials.ts';
import { hashPassword } from '#platform/sign-in/passwords.ts';
import type { Role } from '../../0-ground/actor.ts';
import type { Centre, CentreTables } from '../../0-ground/context.ts';
import { newId } from '../../0-ground/fields.ts';
import { foundOrganisation } from '../../1-setup/organisations/founding.ts';
import { addSite } from '../../1-setup/organisations/sites.ts';
import { addAccount } from '../../1-setup/staff/accounts.ts';
import { kitsIn, NAME, SITES, STAFF } from './cast.ts';

export interface TrainingSignIn {
  email: string;
  password: string;
  roles: Role[];
}

/** Adds the training organisation unless it is there, and returns its sign-ins. */
export async function provideTraining(centre: Centre): Promise<TrainingSignIn[]> {
  const password = trainingPassword(centre);
  const passwordHash = await hashPassword(password);

  await centre.db.write(async (transaction) => {
    const { tx, lock } = transaction;
    await lock('training');

    const existing = tx.selectFrom('organisations').select('id').where('training', '=', 1);
    if (!(await existing.executeTakeFirst())) await found(centre, transaction, passwordHash);
  });

  return STAFF.map(({ email, roles }) => ({ email, password, roles }));
}

async function found(
  centre: Centre,
  transaction: Transaction<CentreTables>,
  passwordHash: string,
): Promise<void> {
  const { tx } = transaction;
  const kits = kitsIn(centre.clock.now().getUTCFullYear()).map((kit) => ({
    id: newId(),
    details: JSON.stringify(kit),
  }));
  const kitIds = kits.map(({ id }) => id);

  const site = { ...SITES[0], kitIds };
  const { organisationId, siteId } = await foundOrganisation(centre, transaction, {
    name: NAME,
    site,
    training: true,
  });
  await addSite(tx, organisationId, { ...SITES[1], kitIds: kitIds.slice(0, 1) });

  await tx
    .insertInto('kits')
    .values(kits.map((kit) => ({ ...kit, organisation_id: organisationId })))
    .execute();

  for (const member of STAFF) {
    const staffId = await addAccount(centre, tx, organisationId, { ...member, siteIds: [siteId] });
    await setCredentials(centre, tx, staffId, { passwordHash, codeSecret: null });
  }
}
