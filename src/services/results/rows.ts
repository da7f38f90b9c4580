import { sql } from 'kysely';
import { inChunks, type Queries } from '#platform/database/database.ts';
import { prepare } from '#platform/database/prepared.ts';
import { HttpError } from '#platform/http/errors.ts';
import type { Correction, ResultTables } from './context.ts';

/** A statement is kept for each length up to this. */
const ROWS_PER_UPSERT = 100;

type Row = Omit<ResultTables['results'], 'overwritten' | 'uploads' | 'fetched'>;

export interface Entry {
  /** Its place in the upload, for naming it in a refusal. */
  index: number;
  row: Row;

  /** What is noted if it overwrites a result. */
  correction: Correction;
}

/** Gives a row for each that it stored, with the lookup of those that overwrote another. */
const upsert = prepare((tx: Queries<ResultTables>, rows: Row[]) =>
  tx
    .insertInto('results')
    .values(rows.map((row) => ({ ...row, overwritten: sql.lit(0 as const) })))
    .onConflict((conflict) =>
      conflict
        .column('lookup')
        .doUpdateSet({
          sealed: sql`case when results.sealed is null then null else excluded.sealed end`,
          overwritten: 1,
          uploads: sql`results.uploads + 1`,
        })
        .whereRef('results.partner_id', '=', 'excluded.partner_id')
        .whereRef('results.kind', '=', 'excluded.kind'),
    )
    .returning(sql<Buffer | null>`case when overwritten = 1 then lookup end`.as('again')),
);

/** Gives the corrections of those that overwrote a result. No two may have the same lookup. */
export async function storeEntries(
  tx: Queries<ResultTables>,
  entries: Entry[],
): Promise<Correction[]> {
  // Uploads that lock their rows in one order cannot deadlock.
  const sorted = entries.toSorted(({ row: a }, { row: b }) => compare(a.lookup, b.lookup));
  const corrections: Correction[] = [];

  for (const chunk of inChunks(sorted, ROWS_PER_UPSERT)) {
    const rows = chunk.map(({ row }) => row);
    const stored = await upsert(tx, rows);
    if (stored.length < chunk.length) throw await refusalOf(tx, chunk);

    for (const { again } of stored) {
      const entry = again && chunk.find(({ row }) => row.lookup.equals(again));
      if (entry) corrections.push(entry.correction);
    }
  }

  return corrections;
}

/** The first bytes nearly always decide, and are far cheaper to compare. */
function compare(a: Buffer, b: Buffer): number {
  return a.readUInt16BE(0) - b.readUInt16BE(0) || a.compare(b);
}

/** Finds the entry that met a row of another partner, or else of another kind. */
async function refusalOf(tx: Queries<ResultTables>, entries: Entry[]): Promise<HttpError> {
  const lookups = entries.map(({ row }) => row.lookup);
  const stored = await tx
    .selectFrom('results')
    .select(['lookup', 'partner_id', 'kind'])
    .where('lookup', 'in', lookups)
    .execute();

  const firstWithOther = (column: 'partner_id' | 'kind'): Entry | undefined =>
    entries.find(({ row }) =>
      stored.some((other) => other[column] !== row[column] && other.lookup.equals(row.lookup)),
    );

  const foreign = firstWithOther('partner_id');
  const field = `testResults.${(foreign ?? firstWithOther('kind'))?.index}.id`;

  return foreign
    ? new HttpError(403, 'foreign-result', `${field} belongs to another partner.`, [field])
    : new HttpError(409, 'other-kind', `${field} belongs to another kind of test.`, [field]);
}
