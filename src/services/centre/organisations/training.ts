import { setCredentials, trainingPassword } from '../../../platform/sign-in/credentials.ts';
import { hashPassword } from '../../../platform/sign-in/passwords.ts';
import type { Centre } from '../context.ts';
import { addAccount } from '../staff/accounts.ts';
import { ROLES, type Role } from '../staff/roles.ts';
import { foundOrganisation } from './founding.ts';

const ORGANISATION = {
  name: 'Testzentrum Musterstadt',
  site: { name: 'Am Markt', address: 'Marktplatz 1, 12345 Musterstadt', timeZone: 'Europe/Berlin' },
  training: true,
};

const STAFF: { name: string; email: string; roles: Role[] }[] = [
  { name: 'Lena Leitner', email: 'lead@training.example', roles: [...ROLES] },
  { name: 'Deniz Aydın', email: 'desk@training.example', roles: ['desk'] },
  { name: 'Lukas Brandt', email: 'lab@training.example', roles: ['lab'] },
];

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
    if (await existing.executeTakeFirst()) return;

    const { organisationId, siteId } = await foundOrganisation(centre, transaction, ORGANISATION);

    for (const member of STAFF) {
      const staffId = await addAccount(centre, tx, organisationId, {
        ...member,
        siteIds: [siteId],
      });
      await setCredentials(centre, tx, staffId, { passwordHash, codeSecret: null });
    }
  });

  return STAFF.map(({ email, roles }) => ({ email, password, roles }));
}
