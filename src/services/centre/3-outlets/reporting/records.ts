import { fromChunks } from '#platform/database/database.ts';
import { HttpError } from '#platform/http/errors.ts';
import { hours } from '#protocol/lib/time.ts';
import type { Actor } from '../../0-ground/actor.ts';
import { type Centre, type Db, placeOf } from '../../0-ground/context.ts';
import { toInstant } from '../../0-ground/fields.ts';
import { dayAt, requireSite, type Site, siteById } from '../../1-setup/organisations/sites.ts';
import type { Report, ReportingTables } from './tables.ts';

/** By § 9 (3) IfSG. */
const TIME_TO_REPORT = hours(24);
const SEALED_BYTES = 512;

export const OPEN_TRAY = 'open';

export type StoredReport = Report & { id: string };

export const dueAt = (report: Report): number => report.arisenAt + TIME_TO_REPORT;

export function testLookup({ keyring }: Centre, testId: string): Buffer {
  return keyring.lookup('report-test', testId);
}

function trayLookup({ keyring }: Centre, siteId: string, tray: string): Buffer {
  return keyring.lookup('report-tray', `${siteId}/${tray}`);
}

function opened({ keyring }: Centre, { id, sealed }: ReportingTables['reports']): StoredReport {
  return { ...keyring.openJson(placeOf('reports', id), sealed), id };
}

export async function storeReport(centre: Centre, tx: Db, stored: StoredReport): Promise<void> {
  const { id, ...report } = stored;
  const { closing, siteId, testId } = report;
  const closedOn = closing && dayAt(await siteById(tx, siteId), new Date(closing.at));

  const changing = {
    tray_lookup: trayLookup(centre, siteId, closedOn?.slice(0, 7) ?? OPEN_TRAY),
    sealed: centre.keyring.sealJson(placeOf('reports', id), report, SEALED_BYTES),
  };

  await tx
    .insertInto('reports')
    .values({ id, test_lookup: testLookup(centre, testId), ...changing })
    .onConflict((conflict) => conflict.column('id').doUpdateSet(changing))
    .execute();
}

/** The oldest first. */
export async function reportsOf(centre: Centre, db: Db, testId: string): Promise<StoredReport[]> {
  const rows = await db
    .selectFrom('reports')
    .selectAll()
    .where('test_lookup', '=', testLookup(centre, testId))
    .execute();

  return rows.map((row) => opened(centre, row)).sort((a, b) => a.number - b.number);
}

/** `tray` is the open one or a month, as `YYYY-MM`. The oldest first. */
export async function reportsIn(
  centre: Centre,
  db: Db,
  sites: Site[],
  tray: string,
): Promise<StoredReport[]> {
  if (sites.length === 0) return [];

  const trays = sites.map((site) => trayLookup(centre, site.id, tray));
  const rows = await db
    .selectFrom('reports')
    .selectAll()
    .where('tray_lookup', 'in', trays)
    .execute();

  return rows.map((row) => opened(centre, row)).sort((a, b) => a.arisenAt - b.arisenAt);
}

/** A report of another organisation or site looks like one that does not exist (C1). */
export async function requireReport(
  centre: Centre,
  db: Db,
  actor: Actor,
  id: string,
): Promise<StoredReport> {
  const unknown = new HttpError(404, 'unknown-report', 'There is no such report.');

  const row = await db.selectFrom('reports').selectAll().where('id', '=', id).executeTakeFirst();
  if (!row) throw unknown;

  const report = opened(centre, row);

  await requireSite(db, actor, report.siteId).catch((error) => {
    throw error instanceof HttpError ? unknown : error;
  });

  return report;
}

/** For a person who asks who was told about them. */
export async function reportsAbout(centre: Centre, db: Db, testId: string): Promise<object[]> {
  const reports = await reportsOf(centre, db, testId);

  return reports.map(({ result, closing }) => ({
    outcome: result.outcome,
    state: closing?.as ?? 'open',
    ...(closing?.as === 'sent' && {
      sentAt: toInstant(closing.at),
      way: closing.way,
      recipient: closing.recipient,
    }),
  }));
}

/** Those of the tests whose report, or its correction, has not gone to the health office. */
export async function withUnsentReports(
  centre: Centre,
  db: Db,
  testIds: string[],
): Promise<string[]> {
  const lookups = testIds.map((testId) => testLookup(centre, testId));
  const rows = await fromChunks(lookups, (chunk) =>
    db.selectFrom('reports').selectAll().where('test_lookup', 'in', chunk).execute(),
  );

  return rows
    .map((row) => opened(centre, row))
    .flatMap(({ closing, testId }) => (closing ? [] : [testId]));
}
