import type { z } from 'zod';
import { HttpError } from '#platform/http/errors.ts';
import type { Actor } from '../../0-ground/actor.ts';
import type { Centre, Db } from '../../0-ground/context.ts';
import { change } from '../../0-ground/log/change.ts';
import { kitsOf, unknownKit } from '../../1-setup/kits/catalogue.ts';
import { siteSetup } from '../../1-setup/organisations/site-setup.ts';
import {
  addSite,
  columnsOf,
  newSite,
  requireSite,
  sitesOf,
} from '../../1-setup/organisations/sites.ts';

const MAX_SITES = 500;

export const enteredSite = newSite.extend(siteSetup.shape);

type EnteredSite = z.output<typeof enteredSite>;

export function openSite(centre: Centre, actor: Actor, entered: EnteredSite): Promise<string> {
  return change(centre, actor, async ({ tx, record }) => {
    if ((await sitesOf(tx, actor.organisationId)).length >= MAX_SITES) {
      throw new HttpError(409, 'too-many-sites', `An organisation can have ${MAX_SITES} sites.`);
    }

    await requireKits(tx, actor, entered.kitIds);
    await record({ action: 'site-changed' });
    return addSite(tx, actor.organisationId, entered);
  });
}

/** Bookings that were made stay, whatever happens to the hours. */
export function changeSite(
  centre: Centre,
  actor: Actor,
  siteId: string,
  entered: EnteredSite,
): Promise<void> {
  return change(centre, actor, async ({ tx, record }) => {
    const site = await requireSite(tx, actor, siteId);
    await requireKits(tx, actor, entered.kitIds);
    if (entered.closed && !site.closed) await requireIdle(centre, tx, siteId);

    await tx.updateTable('sites').set(columnsOf(entered)).where('id', '=', siteId).execute();
    await record({ action: 'site-changed' });
  });
}

async function requireKits(db: Db, actor: Actor, kitIds: string[]): Promise<void> {
  const known = new Set((await kitsOf(db, actor.organisationId)).map(({ id }) => id));

  if (!kitIds.every((kitId) => known.has(kitId))) throw unknownKit();
}

async function requireIdle({ clock }: Centre, db: Db, siteId: string): Promise<void> {
  const running = await db
    .selectFrom('tests')
    .select('id')
    .where('site_id', '=', siteId)
    .where('finished_at', 'is', null)
    .where('cancelled_at', 'is', null)
    .limit(1)
    .executeTakeFirst();

  const coming = await db
    .selectFrom('bookings')
    .select('id')
    .where('site_id', '=', siteId)
    .where('starts_at', '>', clock.now().getTime())
    .where('test_id', 'is', null)
    .limit(1)
    .executeTakeFirst();

  if (running || coming) {
    throw new HttpError(409, 'site-busy', 'The site has open tests or coming bookings.');
  }
}
