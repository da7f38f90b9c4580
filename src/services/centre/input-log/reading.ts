import { z } from 'zod';
import { inChunks } from '../../../platform/database/database.ts';
import type { Centre, CentreTables } from '../context.ts';
import { instant, toInstant } from '../fields.ts';
import { type Actor, type Names, namesOf } from '../staff/accounts.ts';
import { ACTIONS } from './actions.ts';
import { contentOf } from './chain.ts';
import { note } from './change.ts';

const PAGE = 50;

export const logQuery = z.object({
  before: z.coerce.number<number>().int().min(1).optional().describe('Entries below this number.'),
});

export const logEntry = z.object({
  number: z.int(),
  at: instant,
  by: z.string().nullable().describe('Null for the system.'),
  action: z.enum(ACTIONS).nullable().describe('Null for an entry that was altered.'),
  fields: z.array(z.string()),
});

export const logPage = z.object({
  entries: z.array(
    logEntry.extend({
      subject: z.string().nullable().describe("A sample id or a staff member's name."),
    }),
  ),
  next: z.int().nullable().describe('The value of `before` for the next page.'),
});

/** The newest entries first. Reading the log is logged too. */
export async function readLog(
  centre: Centre,
  actor: Actor,
  { before }: z.output<typeof logQuery>,
): Promise<z.output<typeof logPage>> {
  await note(centre, actor, { action: 'log-read' });

  const names = await namesOf(centre, centre.db.read, actor.organisationId);
  const rows = await centre.db.read
    .selectFrom('log_entries')
    .leftJoin('tests', 'tests.id', 'subject_id')
    .selectAll('log_entries')
    .select('sample_id')
    .where('log_entries.organisation_id', '=', actor.organisationId)
    .where('number', '<', before ?? Number.MAX_SAFE_INTEGER)
    .orderBy('number', 'desc')
    .limit(PAGE + 1)
    .execute();

  const entries = rows.slice(0, PAGE).map((row) => ({
    ...toEntry(centre, names, row),
    subject: row.sample_id ?? names.get(row.subject_id) ?? null,
  }));

  return { entries, next: rows.length > PAGE ? (entries.at(-1)?.number ?? null) : null };
}

/** Who did what with these tests or bookings, the oldest entry first. */
export async function entriesAbout(
  centre: Centre,
  organisationId: string,
  subjectIds: string[],
): Promise<(z.output<typeof logEntry> & { subjectId: string | null })[]> {
  const names = await namesOf(centre, centre.db.read, organisationId);
  const found = await Promise.all(
    inChunks(subjectIds).map((ids) =>
      centre.db.read.selectFrom('log_entries').selectAll().where('subject_id', 'in', ids).execute(),
    ),
  );

  return found
    .flat()
    .filter((row) => row.organisation_id === organisationId)
    .sort((a, b) => a.number - b.number)
    .map((row) => ({ ...toEntry(centre, names, row), subjectId: row.subject_id }));
}

function toEntry(
  centre: Centre,
  names: Names,
  row: CentreTables['log_entries'],
): z.output<typeof logEntry> {
  return {
    number: row.number,
    at: toInstant(row.created_at),
    by: names.get(row.staff_id) ?? null,
    ...(contentOf(centre, row) ?? { action: null, fields: [] }),
  };
}
