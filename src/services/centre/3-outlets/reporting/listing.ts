import { z } from 'zod';
import type { Actor } from '../../0-ground/actor.ts';
import type { Centre } from '../../0-ground/context.ts';
import { id, instant, toInstant } from '../../0-ground/fields.ts';
import { FINDINGS } from '../../0-ground/findings.ts';
import { note } from '../../0-ground/log/change.ts';
import { person } from '../../0-ground/person.ts';
import { type Site, sitesOpenTo } from '../../1-setup/organisations/sites.ts';
import { namesOf } from '../../1-setup/staff/accounts.ts';
import { personOf } from '../../2-record/test-record/access.ts';
import { dueAt, OPEN_TRAY, reportsIn } from './records.ts';
import { WAYS } from './tables.ts';

const PAGE = 200;

export const reportsQuery = z.object({
  month: z
    .string()
    .regex(/^\d{4}-(0[1-9]|1[0-2])$/, { error: 'must be a month, written YYYY-MM' })
    .optional()
    .describe('Gives those that were closed in it. Default: the open ones.'),
  page: z.coerce.number<number>().int().min(1).default(1),
});

const reportView = z.object({
  id,
  siteId: id,
  sampleId: z.string(),
  person: person.pick({ givenName: true, familyName: true, birthDate: true, facility: true }),
  outcome: z.enum([...FINDINGS, 'withdrawn']).describe('Not positive in a follow-up.'),
  takesBack: z.object({ at: instant, isSent: z.boolean() }).nullable(),
  dueAt: instant,
  isDownloaded: z.boolean(),
  closing: z
    .object({
      as: z.enum(['sent', 'unneeded', 'superseded']),
      at: instant,
      by: z.string().nullable(),
      way: z.enum(WAYS).optional(),
      recipient: z.string().optional(),
    })
    .nullable(),
});

export const reportsPage = z.object({
  reports: z.array(reportView).describe('Open ones by urgency, closed ones the latest first.'),
  pages: z.int(),
  sites: z.array(z.object({ id, healthOffice: z.string().optional() })),
});

export const backlog = z.object({ open: z.int(), overdue: z.int(), downloaded: z.int() });

/** Names nobody, so the portal can ask for it often without filling the log. */
export async function readBacklog(centre: Centre, actor: Actor): Promise<z.output<typeof backlog>> {
  const { read } = centre.db;
  const open = await reportsIn(centre, read, await sitesOpenTo(read, actor), OPEN_TRAY);
  const now = centre.clock.now().getTime();

  return {
    open: open.length,
    overdue: open.filter((report) => dueAt(report) < now).length,
    downloaded: open.filter((report) => report.downloadedAt).length,
  };
}

export async function listReports(
  centre: Centre,
  actor: Actor,
  { month, page }: z.output<typeof reportsQuery>,
): Promise<z.output<typeof reportsPage>> {
  const { read } = centre.db;
  await note(centre, actor, { action: 'report-read' });

  const sites: Site[] = await sitesOpenTo(read, actor);
  const all = await reportsIn(centre, read, sites, month ?? OPEN_TRAY);
  all.sort((a, b) => (b.closing?.at ?? 0) - (a.closing?.at ?? 0));

  const shown = all.slice((page - 1) * PAGE, page * PAGE);
  const names = await namesOf(centre, read, actor.organisationId);
  const tests = await read
    .selectFrom('tests')
    .select(['id', 'sample_id', 'person'])
    .where('id', 'in', ['', ...shown.map(({ testId }) => testId)])
    .execute();

  const reports = shown.flatMap((report) => {
    const { id, siteId, takesBack, closing } = report;

    // It can have been erased a moment ago.
    const test = tests.find((row) => row.id === report.testId);
    if (!test) return [];

    return {
      id,
      siteId,
      sampleId: test.sample_id,
      person: personOf(centre, test),
      outcome: report.result.outcome,
      takesBack: takesBack && { ...takesBack, at: toInstant(takesBack.at) },
      dueAt: toInstant(dueAt(report)),
      isDownloaded: report.downloadedAt !== null,
      closing: closing && {
        ...closing,
        at: toInstant(closing.at),
        by: names.get(closing.by) ?? null,
      },
    };
  });

  return { reports, pages: Math.ceil(all.length / PAGE), sites };
}
