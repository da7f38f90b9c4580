import { z } from 'zod';
import { inChunks } from '#platform/database/database.ts';
import type { Actor } from '../../0-ground/actor.ts';
import type { Centre } from '../../0-ground/context.ts';
import { instant, toInstant } from '../../0-ground/fields.ts';
import { ACTIONS } from '../../0-ground/log/actions.ts';
import { contentOf, type Row, veiled } from '../../0-ground/log/chain.ts';
import { note } from '../../0-ground/log/change.ts';
import { type Names, namesOf } from '../../1-setup/staff/accounts.ts';
import { type LogQuery, searchLog } from './search.ts';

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

type OpenedEntry = z.output<typeof logEntry> & { subjectId: string | null };

/** The newest entries first. Reading the log is logged too. */
export async function readLog(
  centre: Centre,
  actor: Actor,
  query: LogQuery,
): Promise<z.output<typeof logPage>> {
  await note(centre, actor, { action: 'log-read' });

  const names = await namesOf(centre, centre.db.read, actor.organisationId);
  const { rows, next } = await searchLog(centre, actor.organisationId, query);
  const opened = rows.map((row) => toEntry(centre, names, row));
  const samples = await sampleIdsOf(
    centre,
    opened.flatMap(({ subjectId }) => subjectId ?? []),
  );

  const entries = opened.map(({ subjectId, ...entry }) => ({
    ...entry,
    subject: samples.get(subjectId) ?? names.get(subjectId) ?? null,
  }));

  return { entries, next };
}

/** Who did what with these tests or bookings, the oldest entry first. */
export async function entriesAbout(
  centre: Centre,
  organisationId: string,
  subjectIds: string[],
): Promise<OpenedEntry[]> {
  const names = await namesOf(centre, centre.db.read, organisationId);
  const found = await Promise.all(
    inChunks(subjectIds.flatMap((id) => [id, veiled(centre, id)])).map((ids) =>
      centre.db.read.selectFrom('log_entries').selectAll().where('subject_id', 'in', ids).execute(),
    ),
  );

  return found
    .flat()
    .filter((row) => row.organisation_id === organisationId)
    .sort((a, b) => a.number - b.number)
    .map((row) => toEntry(centre, names, row));
}

async function sampleIdsOf({ db }: Centre, ids: string[]): Promise<Map<string | null, string>> {
  if (ids.length === 0) return new Map();

  const tests = db.read.selectFrom('tests').select(['id', 'sample_id']).where('id', 'in', ids);
  return new Map((await tests.execute()).map((test) => [test.id, test.sample_id]));
}

function toEntry(centre: Centre, names: Names, row: Row): OpenedEntry {
  return {
    subjectId: row.subject_id,
    number: row.number,
    at: toInstant(row.created_at),
    by: names.get(row.staff_id) ?? null,
    ...(contentOf(centre, row) ?? { action: null, fields: [] }),
  };
}
