import { z } from 'zod';
import type { Centre, Db } from '../../0-ground/context.ts';
import { id, instant, toInstant } from '../../0-ground/fields.ts';
import { kitsOf } from '../../1-setup/kits/catalogue.ts';
import { earnsCertificate } from '../../1-setup/kits/certificates.ts';
import { offeredAt } from '../../1-setup/kits/offer.ts';
import { type Site, site, toSite, unknownSite } from '../../1-setup/organisations/sites.ts';
import { freePlaces, takesBookings } from './slots.ts';

export const publicSite = site.extend({
  phone: z.string().optional(),
  organisationName: z.string(),
  training: z.boolean(),
});

export const bookingOffer = z.object({
  site: publicSite.extend({ organisationId: id }),
  kinds: z.array(z.object({ kind: z.enum(['antigen', 'rapid-pcr']), certificate: z.boolean() })),
  slots: z.array(z.object({ at: instant, isFree: z.boolean() })),
});

export type PublicSite = Site & { organisationName: string; training: boolean };

/** A site as people outside see it. The training organisation is there only during training. */
export async function publicSiteById(centre: Centre, db: Db, siteId: string): Promise<PublicSite> {
  const row = await db
    .selectFrom('sites')
    .innerJoin('organisations', 'organisations.id', 'organisation_id')
    .selectAll('sites')
    .select(['organisations.name as organisation_name', 'training'])
    .where('sites.id', '=', siteId)
    .executeTakeFirst();

  if (!row || (row.training && !centre.training)) throw unknownSite();
  return { ...toSite(row), organisationName: row.organisation_name, training: centre.training };
}

export async function requireBookable(centre: Centre, db: Db, siteId: string): Promise<PublicSite> {
  const found = await publicSiteById(centre, db, siteId);
  if (!takesBookings(found)) throw unknownSite();

  return found;
}

export async function offerAt(
  centre: Centre,
  siteId: string,
): Promise<z.input<typeof bookingOffer>> {
  const { db, clock } = centre;
  const found = await requireBookable(centre, db.read, siteId);
  const free = await freePlaces(db.read, found, clock.now());

  return {
    site: found,
    kinds: await kindsAt(db.read, found),
    slots: [...free].map(([start, places]) => ({ at: toInstant(start), isFree: places > 0 })),
  };
}

/** The kinds of test that a site runs, and whether one of its kits earns an EU certificate. */
export async function kindsAt(db: Db, at: Site): Promise<z.input<typeof bookingOffer>['kinds']> {
  const kits = offeredAt(at, await kitsOf(db, at.organisationId));
  const kinds = at.rapidPcr ? (['antigen', 'rapid-pcr'] as const) : (['antigen'] as const);

  return kinds.map((kind) => ({
    kind,
    certificate: kits.some((kit) => kit.kind === kind && earnsCertificate(kind, kit)),
  }));
}
