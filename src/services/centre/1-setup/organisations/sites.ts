import { DateTime, IANAZone } from 'luxon';
import { z } from 'zod';
import { HttpError } from '#platform/http/errors.ts';
import type { Actor } from '../../0-ground/actor.ts';
import type { CentreTables, Db } from '../../0-ground/context.ts';
import { id, line, newId } from '../../0-ground/fields.ts';
import { type SiteSetup, siteSetup } from './site-setup.ts';

export const newSite = z.object({
  name: line(80),
  address: line(200),
  timeZone: line(64).refine(IANAZone.isValidZone, {
    error: 'must be a time zone such as Europe/Berlin',
  }),
});

export const site = z.object({ id, name: z.string(), address: z.string(), timeZone: z.string() });

export type NewSite = z.output<typeof newSite> & Partial<SiteSetup>;
export type Site = z.output<typeof site> & SiteSetup & { organisationId: string };

type Row = CentreTables['sites'];

export async function addSite(tx: Db, organisationId: string, entered: NewSite): Promise<string> {
  const row = { id: newId(), organisation_id: organisationId, ...columnsOf(entered) };

  await tx.insertInto('sites').values(row).execute();
  return row.id;
}

export function columnsOf(entered: NewSite): Omit<Row, 'id' | 'organisation_id'> {
  const { name, address, timeZone } = entered;

  return { name, address, time_zone: timeZone, setup: JSON.stringify(siteSetup.parse(entered)) };
}

export function toSite({ id, name, address, ...row }: Row): Site {
  const place = { id, name, address, timeZone: row.time_zone, organisationId: row.organisation_id };

  return { ...place, ...siteSetup.parse(JSON.parse(row.setup)) };
}

export async function sitesOf(db: Db, organisationId: string): Promise<Site[]> {
  const rows = await db
    .selectFrom('sites')
    .selectAll()
    .where('organisation_id', '=', organisationId)
    .orderBy('name')
    .execute();

  return rows.map(toSite);
}

/** For an id that a stored row names. */
export async function siteById(db: Db, siteId: string): Promise<Site> {
  const row = db.selectFrom('sites').selectAll().where('id', '=', siteId);

  return toSite(await row.executeTakeFirstOrThrow());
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
  const row = await db
    .selectFrom('sites')
    .selectAll()
    .where('id', '=', siteId)
    .where('organisation_id', '=', actor.organisationId)
    .executeTakeFirst();

  if (!row || !worksAt(actor, siteId)) throw unknownSite();
  return toSite(row);
}

export function requireOpen(found: Site): Site {
  if (found.closed) throw new HttpError(409, 'site-closed', 'This site is closed.');

  return found;
}

export function unknownSite(): HttpError {
  return new HttpError(404, 'unknown-site', 'There is no such site.');
}

/** The calendar day at a site, as `YYYY-MM-DD`. */
export function dayAt({ timeZone }: Pick<Site, 'timeZone'>, moment: Date): string {
  return DateTime.fromJSDate(moment, { zone: timeZone }).toFormat('yyyy-MM-dd');
}

/** When a calendar day begins and when the next one does, in Unix milliseconds. */
export function spanOf({ timeZone }: Pick<Site, 'timeZone'>, day: string): [number, number] {
  const start = DateTime.fromISO(day, { zone: timeZone });

  return [start.toMillis(), start.plus({ days: 1 }).toMillis()];
}
