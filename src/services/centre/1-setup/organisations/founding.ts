import type { Transaction } from '#platform/database/database.ts';
import type { Centre, CentreTables } from '../../0-ground/context.ts';
import { newId } from '../../0-ground/fields.ts';
import { startLog } from '../../0-ground/log/chain.ts';
import { firstSetup } from './setup.ts';
import { addSite, type NewSite } from './sites.ts';

export interface NewOrganisation {
  name: string;
  contact?: string;
  site: NewSite;
  training: boolean;
}

/** Creates an organisation with its first site and its empty log. */
export async function foundOrganisation(
  centre: Centre,
  { tx }: Transaction<CentreTables>,
  { name, contact, site, training }: NewOrganisation,
): Promise<{ organisationId: string; siteId: string }> {
  const organisationId = newId();

  await tx
    .insertInto('organisations')
    .values({
      id: organisationId,
      name,
      lab_id: newId(),
      training: training ? 1 : 0,
      setup: JSON.stringify({ ...firstSetup(), contact }),
      created_at: centre.clock.now().getTime(),
    })
    .execute();

  await startLog(centre, tx, organisationId);
  return { organisationId, siteId: await addSite(tx, organisationId, site) };
}

export async function hasRealOrganisation({ db }: Centre): Promise<boolean> {
  const real = db.read.selectFrom('organisations').select('id').where('training', '=', 0);

  return (await real.limit(1).executeTakeFirst()) !== undefined;
}
