import { DateTime, IANAZone } from 'luxon';
import { z } from 'zod';
import { HttpError } from '../../../platform/http/errors.ts';
import type { Db } from '../context.ts';
import { id, line, newId } from '../fields.ts';
import type { Actor } from '../staff/accounts.ts';

export const newSite = z.object({
  name: line(80),
  address: line(200),
  timeZone: line(64).refine(IANAZone.isValidZone, {
    error: 'must be a time zone such as Europe/Berlin',
  }),
});

export const site = z.object({ id, name: z.string(), address: z.string(), timeZone: z.string() });

export type NewSite = z.output<typeof newSite>;
export type Site = z.output<typeof site>;

export async function addSite(tx: Db, organisationId: string, entered: NewSite): Promise<string> {
  const { name, address, timeZone } = entered;
  const row = { id: newId(), organisation_id: organisationId, name, address, time_zone: timeZone };

  await tx.insertInto('sites').values(row).execute();
  return row.id;
}

export function sitesOf(db: Db, organisationId: string): Promise<Site[]> {
  return db
    .selectFrom('sites')
    .select(['id', 'name', 'address', 'time_zone as timeZone'])
    .where('organisation_id', '=', organisationId)
    .orderBy('name')
    .execute();
}

export async function sitesOpenTo(db: Db, actor: Actor): Promise<Site[]> {
  const sites = await sitesOf(db, actor.organisationId);

  return sites.filter((candidate) => worksAt(actor, candidate.id));
}

/** Admins work at every site of their organisation. The caller checks the organisation. */
export function worksAt(actor: Actor, siteId: string): boolean {
  return actor.roles.includes('admin') || actor.siteIds.includes(siteId);
}

/** A site that is not the caller's looks like one that does not exist (C1). */
export async function requireSite(db: Db, actor: Actor, siteId: string): Promise<Site> {
  const found = (await sitesOpenTo(db, actor)).find((candidate) => candidate.id === siteId);
  if (!found) throw new HttpError(404, 'unknown-site', 'There is no such site.');

  return found;
}

/** The calendar day at a site, as `YYYY-MM-DD`. */
export function dayAt({ timeZone }: Site, moment: Date): string {
  return DateTime.fromJSDate(moment, { zone: timeZone }).toFormat('yyyy-MM-dd');
}
