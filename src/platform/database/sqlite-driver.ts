import type Sqlite from 'better-sqlite3';
import {
  type CompiledQuery,
  type DatabaseConnection,
  type Driver,
  Kysely,
  type QueryResult,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
} from 'kysely';

const MAX_CACHED_STATEMENTS = 1000;

/**
 * Kysely on one SQLite connection. Unlike Kysely's own driver, this one keeps prepared statements
 * and takes no lock: a query runs to its end at once, and `write` orders the transactions.
 */
export function kyselyOn<Tables>(sqlite: Sqlite.Database): Kysely<Tables> {
  const connection = cachingConnection(sqlite);
  const useWrite = (): Promise<void> => Promise.reject(new Error('Use Database.write.'));

  const driver: Driver = {
    init: async () => undefined,
    acquireConnection: async () => connection,
    releaseConnection: async () => undefined,
    destroy: async () => undefined,
    beginTransaction: useWrite,
    commitTransaction: useWrite,
    rollbackTransaction: useWrite,
  };

  return new Kysely<Tables>({
    dialect: {
      createDriver: () => driver,
      createAdapter: () => new SqliteAdapter(),
      createQueryCompiler: () => new SqliteQueryCompiler(),
      createIntrospector: (db) => new SqliteIntrospector(db),
    },
  });
}

function cachingConnection(sqlite: Sqlite.Database): DatabaseConnection {
  const statements = new Map<string, Sqlite.Statement>();

  function prepared(text: string): Sqlite.Statement {
    let statement = statements.get(text);

    if (!statement) {
      if (statements.size >= MAX_CACHED_STATEMENTS) statements.clear();
      statement = sqlite.prepare(text);
      statements.set(text, statement);
    }

    return statement;
  }

  return {
    async executeQuery<Row>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
      const statement = prepared(sql);
      if (statement.reader) return { rows: statement.all(parameters) as Row[] };

      return { rows: [], numAffectedRows: BigInt(statement.run(parameters).changes) };
    },

    streamQuery() {
      throw new Error('Read in pages: an open cursor would block the connection.');
    },
  };
}
