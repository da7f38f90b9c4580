import { type ColumnDefinitionBuilder, type Kysely, sql } from 'kysely';
import { SetupError } from '../base/errors.ts';
import type { Database, Engine, Queries, Transaction } from './database.ts';

/** The column types that the engines name differently. */
export interface ColumnTypes {
  bytes: 'blob' | 'bytea';
}

export type Migration = (db: Kysely<unknown>, types: ColumnTypes) => Promise<void>;

/**
 * For each owner of tables, its migrations. A migration's number is its place in the list, so a
 * list only ever grows at its end.
 */
export type Migrations = Record<string, readonly Migration[]>;

interface MigrationTables {
  migrations: { owner: string; applied: number };
}

type Column = (column: ColumnDefinitionBuilder) => ColumnDefinitionBuilder;

export const required: Column = (column) => column.notNull();
export const primaryKey: Column = (column) => column.notNull().primaryKey();
export const unique: Column = (column) => column.notNull().unique();

/** A required reference to `table.column`. The row goes when the one that it names goes. */
export function partOf(target: string): Column {
  return (column) => column.notNull().references(target).onDelete('cascade');
}

/** For each owner, how many of its migrations a database has had. */
export type Levels = Record<string, number>;

/** Applies what is missing in one transaction, so that a crash leaves the earlier version whole. */
export function migrate<Tables>(database: Database<Tables>, known: Migrations): Promise<void> {
  return database.write((transaction) => migrateWithin(transaction, database.engine, known));
}

export async function migrateWithin<Tables>(
  transaction: Transaction<Tables>,
  engine: Engine,
  known: Migrations,
): Promise<void> {
  const types: ColumnTypes = { bytes: engine === 'sqlite' ? 'blob' : 'bytea' };
  const tx = transaction.tx as unknown as Queries<MigrationTables>;

  await transaction.lock('migrations');
  await tx.schema
    .createTable('migrations')
    .ifNotExists()
    .addColumn('owner', 'text', primaryKey)
    .addColumn('applied', 'integer', required)
    .execute();

  const levels = await levelsOf(tx);
  refuseNewer(levels, known);

  for (const [owner, migrations] of Object.entries(known)) {
    const done = levels[owner] ?? 0;
    if (done === migrations.length) continue;

    for (const migration of migrations.slice(done)) {
      await migration(tx as Kysely<unknown>, types);
    }

    await tx
      .insertInto('migrations')
      .values({ owner, applied: migrations.length })
      .onConflict((conflict) =>
        conflict.column('owner').doUpdateSet({ applied: migrations.length }),
      )
      .execute();
  }
}

export async function levelsOf<Tables>(db: Queries<Tables>): Promise<Levels> {
  const { rows } = await sql<MigrationTables['migrations']>`select * from migrations`.execute(db);

  return Object.fromEntries(rows.map(({ owner, applied }) => [owner, applied]));
}

export function refuseNewer(levels: Levels, known: Migrations): void {
  if (Object.entries(levels).some(([owner, applied]) => applied > (known[owner]?.length ?? 0))) {
    throw new SetupError('newer-database', 'a newer version of Befund wrote it; install that');
  }
}

export function isBehind(levels: Levels, known: Migrations): boolean {
  return Object.entries(known).some(([owner, { length }]) => (levels[owner] ?? 0) < length);
}

/** The migrations as they were in the version that wrote such a database. */
export function upTo(levels: Levels, known: Migrations): Migrations {
  return Object.fromEntries(
    Object.entries(known).map(([owner, all]) => [owner, all.slice(0, levels[owner] ?? 0)]),
  );
}
