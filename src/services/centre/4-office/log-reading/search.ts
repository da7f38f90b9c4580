import type { SelectQueryBuilder } from 'kysely';
import { z } from 'zod';
import { milliseconds } from '#protocol/lib/time.ts';
import type { Centre, CentreTables } from '../../0-ground/context.ts';
import { id, line, plainDate } from '../../0-ground/fields.ts';
import { ACTIONS } from '../../0-ground/log/actions.ts';
import { contentOf, type Row, veiled } from '../../0-ground/log/chain.ts';
import { newSite, spanOf } from '../../1-setup/organisations/sites.ts';

const PAGE = 50;
const ENTRIES_PER_READ = 1000;

/** Actions are sealed, because some of them imply a result (S3). So a search for one reads. */
const ENTRIES_PER_SEARCH = 50_000;

export const logQuery = z.object({
  staff: id.optional().describe('Who acted.'),
  action: z.enum(ACTIONS).optional(),
  sample: line(64).optional().describe('The sample id of a test.'),
  from: plainDate.optional().describe('The first day.'),
  to: plainDate.optional().describe('The last day.'),
  timeZone: newSite.shape.timeZone.default('UTC').describe('Of these days.'),
  before: z.coerce.number<number>().int().min(1).optional().describe('Entries below this number.'),
});

export type LogQuery = z.output<typeof logQuery>;

type Entries = SelectQueryBuilder<CentreTables, 'log_entries', Row>;

/** The newest first. `next` is where the search goes on, which a short page may have, too. */
export async function searchLog(
  centre: Centre,
  organisationId: string,
  query: LogQuery,
  most = ENTRIES_PER_SEARCH,
): Promise<{ rows: Row[]; next: number | null }> {
  const { action } = query;
  const entries = await matching(centre, organisationId, query);
  const limit = Math.min(most, action ? ENTRIES_PER_READ : PAGE + 1);

  const rows: Row[] = [];
  let below = query.before ?? Number.MAX_SAFE_INTEGER;

  for (let read = 0; read < most; read += limit) {
    const older = await entries.where('number', '<', below).limit(limit).execute();

    for (const row of older) {
      if (!action || contentOf(centre, row)?.action === action) {
        if (rows.length === PAGE) return { rows, next: below };

        rows.push(row);
      }

      below = row.number;
    }

    if (older.length < limit) return { rows, next: null };

    // SQLite answers without yielding, and the desks must get their turn.
    await centre.clock.sleep(milliseconds(0));
  }

  return { rows, next: below };
}

async function matching(centre: Centre, organisationId: string, query: LogQuery): Promise<Entries> {
  const db = centre.db.read;

  let entries = db
    .selectFrom('log_entries')
    .selectAll()
    .where('organisation_id', '=', organisationId)
    .orderBy('number', 'desc');

  if (query.staff) entries = entries.where('staff_id', '=', query.staff);

  if (query.sample) {
    const test = await db
      .selectFrom('tests')
      .select('id')
      .where('organisation_id', '=', organisationId)
      .where('sample_id', '=', query.sample.toLowerCase())
      .executeTakeFirst();

    entries = entries.where('subject_id', 'in', test ? [test.id, veiled(centre, test.id)] : ['']);
  }

  if (query.from || query.to) {
    const start = query.from ? spanOf(query, query.from)[0] : 0;
    const end = query.to ? spanOf(query, query.to)[1] : Number.MAX_SAFE_INTEGER;

    // The numbers let a search for old days skip the years since.
    const { first, last } = await db
      .selectFrom('log_entries')
      .select(({ fn }) => [
        fn.min<number | null>('number').as('first'),
        fn.max<number | null>('number').as('last'),
      ])
      .where('organisation_id', '=', organisationId)
      .where('created_at', '>=', start)
      .where('created_at', '<', end)
      .executeTakeFirstOrThrow();

    entries = entries.where('number', '>=', first ?? 1).where('number', '<=', last ?? 0);
  }

  return entries;
}
