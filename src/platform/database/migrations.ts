import type { ColumnDefinitionBuilder, Kysely } from 'kysely';
import { SetupError } from '../errors.ts';
import type { Database } from './database.ts';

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

/** Applies what is missing in one transaction, so that a crash leaves the earlier version whole. */
export function migrate<Tables>(database: Database<Tables>, known: Migrations): Promise<void> {
  const types: ColumnTypes = { bytes: database.engine === 'sqlite' ? 'blob' : 'bytea' };

  return database.withTables<MigrationTables>().write(async ({ tx, lock }) => {
    await lock('migrations');
    await tx.schema
      .createTable('migrations')
      .ifNotExists()
      .addColumn('owner', 'text', primaryKey)
      .addColumn('applied', 'integer', required)
      .execute();

    const rows = await tx.selectFrom('migrations').selectAll().execute();

    if (rows.some(({ owner, applied }) => applied > (known[owner]?.length ?? 0))) {
      throw new SetupError('newer-database', 'a newer version of Befund wrote it; install that');
    }

    for (const [owner, migrations] of Object.entries(known)) {
      const done = rows.find((row) => row.owner === owner)?.applied ?? 0;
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
  });
}
