import { type RawBuilder, sql } from 'kysely';
import type { Engine, Snapshot } from './database.ts';

export type Value = string | number | Uint8Array | null;
export type Row = Record<string, Value>;

/** For code that works on whatever tables there are. */
export type AnyTables = Record<string, Row>;

export type Reader = Pick<Snapshot<AnyTables>, 'engine' | 'read'>;

export interface Table {
  name: string;
  columns: string[];

  /** The columns of its primary key, which every table has. */
  key: string[];
}

interface Fact {
  owner: string;
  kind: 'column' | 'key' | 'parent';
  name: string;
}

const FACTS: Record<Engine, RawBuilder<Fact>> = {
  sqlite: sql`
    with own as (select name from sqlite_schema where type = 'table' and name not like 'sqlite%')
    select own.name as owner, 'column' as kind, c.name, c.cid as place
      from own, pragma_table_info(own.name) c
    union all select own.name, 'key', c.name, c.pk
      from own, pragma_table_info(own.name) c where c.pk > 0
    union all select own.name, 'parent', f."table", 0
      from own, pragma_foreign_key_list(own.name) f
    order by 1, 4`,

  postgres: sql`
    with own as (
      select c.oid, c.relname from pg_class c join pg_namespace n on n.oid = c.relnamespace
      where c.relkind = 'r' and n.nspname = current_schema())
    select own.relname as owner, 'column' as kind, a.attname as name, a.attnum::integer as place
      from own join pg_attribute a on a.attrelid = own.oid and a.attnum > 0 and not a.attisdropped
    union all select own.relname, 'key', a.attname, array_position(k.conkey, a.attnum)
      from own join pg_constraint k on k.conrelid = own.oid and k.contype = 'p'
      join pg_attribute a on a.attrelid = own.oid and a.attnum = any(k.conkey)
    union all select own.relname, 'parent', parent.relname, 0
      from own join pg_constraint k on k.conrelid = own.oid and k.contype = 'f'
      join own parent on parent.oid = k.confrelid
    order by 1, 4`,
};

/** A service's tables, each after those that it refers to. */
export async function tablesOf({ engine, read }: Reader): Promise<Table[]> {
  const { rows: facts } = await FACTS[engine].execute(read);
  const seen = new Set<string>();
  const tables: Table[] = [];

  function add(table: string): void {
    if (seen.has(table)) return;
    seen.add(table);

    const named = (wanted: Fact['kind']): string[] =>
      facts.filter(({ owner, kind }) => owner === table && kind === wanted).map(({ name }) => name);

    for (const parent of named('parent')) add(parent);
    tables.push({ name: table, columns: named('column'), key: named('key') });
  }

  for (const { owner } of facts) add(owner);
  return tables;
}

export function listOf(columns: string[]): RawBuilder<unknown> {
  return sql.join(columns.map((column) => sql.id(column)));
}
