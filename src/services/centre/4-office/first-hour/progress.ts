import { z } from 'zod';
import type { Actor } from '../../0-ground/actor.ts';
import type { Centre } from '../../0-ground/context.ts';
import { id } from '../../0-ground/fields.ts';
import { kitsOf } from '../../1-setup/kits/catalogue.ts';
import { offeredAt } from '../../1-setup/kits/offer.ts';
import { setupOf } from '../../1-setup/organisations/setup.ts';
import { sitesOf } from '../../1-setup/organisations/sites.ts';
import { faultyAddress, faultyAppAddress, faultyPortalAddress } from './addresses.ts';

export const progress = z.object({
  hasContact: z.boolean().describe('Whether the organisation has said how to reach it.'),
  hasKit: z.boolean().describe('Whether the catalogue has a kit that is not retired.'),
  sitesWithoutKit: z.array(z.object({ id, name: z.string() })).describe('Of the open ones.'),
  hasTest: z.boolean(),
  faultyAppAddress: faultyAddress.nullable().describe('Where QR codes lead, if phones cannot.'),
  faultyPortalAddress: faultyAddress.nullable().describe('The same for mailed links.'),
  sendsMail: z.boolean(),
});

/** Nothing of it is stored, so a point that stops being true opens again. */
export async function progressOf(
  centre: Centre,
  { organisationId }: Actor,
): Promise<z.input<typeof progress>> {
  const db = centre.db.read;
  const { contact } = await setupOf(db, organisationId);
  const catalogue = await kitsOf(db, organisationId);
  const sites = await sitesOf(db, organisationId);

  const test = await db
    .selectFrom('tests')
    .select('id')
    .where('organisation_id', '=', organisationId)
    .limit(1)
    .executeTakeFirst();

  return {
    hasContact: contact !== undefined,
    hasKit: catalogue.some(({ retired }) => !retired),
    sitesWithoutKit: sites.filter(
      (site) => !site.closed && offeredAt(site, catalogue).length === 0,
    ),
    hasTest: test !== undefined,
    faultyAppAddress: faultyAppAddress(centre),
    faultyPortalAddress: faultyPortalAddress(centre),
    sendsMail: centre.settings.smtpUrl !== undefined,
  };
}
