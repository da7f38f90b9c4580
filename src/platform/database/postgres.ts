import { Kysely, PostgresDialect, sql } from 'kysely';
import type { Log } from '../base/log.ts';
import type { Database } from './database.ts';

/**
 * Opens a service's own schema. Each write is a transaction of its own: PostgreSQL shares the
 * syncing among concurrent commits by itself.
 */
export async function openPostgres<Tables>(
  url: string,
  schema: string,
  log: Log,
  { create = true } = {},
): Promise<Database<Tables>> {
  const { default: pg } = await import('pg');

  // Times and counts are 64-bit columns, and all fit a JavaScript number.
  const types = new pg.TypeOverrides();
  types.setTypeParser(pg.types.builtins.INT8, Number);

  const pool = new pg.Pool({
    connectionString: url,
    connectionTimeoutMillis: 10_000,
    types,
    onConnect: async (client) => {
      // The failing query reports a broken connection. Unheard, the event would end the process.
      client.on('error', () => undefined);
      await client.query(`set search_path to ${pg.escapeIdentifier(schema)}`);
      await client.query(`select set_config('synchronous_commit', 'on', false)
        where current_setting('synchronous_commit') = 'off'`);
    },
  });
  pool.on('error', (err) => log.warn({ err }, 'lost an idle database connection'));

  const kysely = new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) });

  const database: Database<Tables> = {
    engine: 'postgres',
    read: kysely,
    write: (work) =>
      kysely.transaction().execute((tx) => {
        const lock = async (name: string): Promise<void> => {
          const key = `${schema}/${name}`;
          await sql`select pg_advisory_xact_lock(hashtextextended(${key}, 0))`.execute(tx);
        };

        return work({ tx, lock });
      }),

    async snapshot() {
      const read = await kysely
        .startTransaction()
        .setIsolationLevel('repeatable read')
        .setAccessMode('read only')
        .execute();

      // The first query fixes what a transaction sees. The others of a backup wait their turn.
      await sql`select set_config('idle_in_transaction_session_timeout', '0', true)`.execute(read);
      return { engine: 'postgres', read, release: () => read.rollback().execute() };
    },

    withTables: <Other>() => database as unknown as Database<Other>,
    close: () => kysely.destroy(),
  };

  try {
    await (create ? createSchema(database, schema) : sql`select 1`.execute(kysely));
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}

/** Looks first: even `if not exists` needs the right to create schemas. */
function createSchema<Tables>(database: Database<Tables>, schema: string): Promise<void> {
  return database.write(async ({ tx, lock }) => {
    await lock('migrations');

    const found = await sql`select 1 from pg_namespace where nspname = ${schema}`.execute(tx);
    if (found.rows.length === 0) await tx.schema.createSchema(schema).execute();
  });
}
