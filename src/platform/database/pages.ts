import { type RawBuilder, sql } from 'kysely';
import type { Queries } from './database.ts';
import { type AnyTables, listOf, type Row, type Table } from './tables.ts';

const FIRST_ROWS = 8;
const MAX_ROWS = 1000;
const PAGE_BYTES = 4 * 1024 * 1024;

/** Walks through a table by its key. Pages shrink where rows are large, as published files are. */
export async function* pagesOf(
  db: Queries<AnyTables>,
  { name, key }: Pick<Table, 'name' | 'key'>,
  condition: RawBuilder<unknown> = sql`true`,
): AsyncGenerator<Row[]> {
  let after: RawBuilder<unknown> = sql`true`;
  let limit = FIRST_ROWS;
  let largest = 1;

  for (;;) {
    const { rows } = await sql<Row>`
      select * from ${sql.id(name)} where ${after} and ${condition}
      order by ${listOf(key)} limit ${limit}`.execute(db);

    const last = rows.at(-1);
    if (!last) return;

    yield rows;
    if (rows.length < limit) return;

    after = sql`(${listOf(key)}) > (${sql.join(key.map((column) => last[column]))})`;
    largest = Math.max(largest, ...rows.map(sizeOf));
    limit = Math.min(2 * limit, MAX_ROWS, Math.ceil(PAGE_BYTES / largest));
  }
}

export function sizeOf(row: Row): number {
  let bytes = 0;
  for (const value of Object.values(row))
    bytes += typeof value === 'number' ? 8 : (value?.length ?? 0);

  return bytes;
}

/** The same walk row by row, for a table whose type is known and whose key is one column. */
export async function* rowsOf<Tables, Name extends keyof Tables & string>(
  db: Queries<Tables>,
  name: Name,
  key: keyof Tables[Name] & string,
): AsyncGenerator<Tables[Name]> {
  const untyped = db as unknown as Queries<AnyTables>;

  for await (const page of pagesOf(untyped, { name, key: [key] })) yield* page as Tables[Name][];
}
