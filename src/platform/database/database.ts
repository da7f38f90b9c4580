import { setTimeout as pause } from 'node:timers/promises';
import { type Kysely, sql } from 'kysely';

export type Engine = 'sqlite' | 'postgres';

/** Something to query: a database's `read`, or the transaction inside `write`. */
export type Queries<Tables> = Kysely<Tables>;

export interface Transaction<Tables> {
  tx: Queries<Tables>;

  /**
   * Makes writes that lock the same name run one after another, across replicas. Take it before
   * you read what you are about to change: PostgreSQL runs writes side by side.
   */
  lock(name: string): Promise<void>;
}

/** The database as it was at one moment, whatever is written meanwhile. */
export interface Snapshot<Tables> {
  readonly engine: Engine;
  readonly read: Queries<Tables>;
  release(): Promise<void>;
}

/**
 * One service's database, on either engine. Columns named `…_at` hold Unix milliseconds, and flags
 * are 0 or 1.
 */
export interface Database<Tables> {
  readonly engine: Engine;

  /** Sees what is committed, and cannot write. */
  readonly read: Queries<Tables>;

  /**
   * Runs `work` whole or not at all, and resolves once it is on disk. Other writes may be waiting
   * for the same commit, so `work` waits for nothing but its own queries, and never calls `write`.
   */
  write<Result>(work: (transaction: Transaction<Tables>) => Promise<Result>): Promise<Result>;

  /** Empties the log of commits early. Left to grow, it holds up every request when its turn comes. */
  checkpoint?(): void;

  /** Holds up no write. Release it before the database is closed. */
  snapshot(): Promise<Snapshot<Tables>>;

  /** The same database, for a capability that owns other tables in it. */
  withTables<Other>(): Database<Other>;

  /** Finishes the writes that were accepted, then closes. */
  close(): Promise<void>;
}

/** How many rows go into one statement: both engines limit a statement's parameters. */
const ROWS_PER_STATEMENT = 500;

export function inChunks<Item>(items: readonly Item[], size = ROWS_PER_STATEMENT): Item[][] {
  const count = Math.ceil(items.length / size);

  return Array.from({ length: count }, (_, index) => items.slice(index * size, (index + 1) * size));
}

/** The rows of a query over a list of any length. */
export async function fromChunks<Item, Row>(
  items: readonly Item[],
  query: (chunk: Item[]) => Promise<Row[]>,
): Promise<Row[]> {
  const rows: Row[] = [];

  for (const chunk of inChunks(items)) rows.push(...(await query(chunk)));
  return rows;
}

/** Each row dirties a page of its own in an index of hashes, and requests wait for those writes. */
const ROWS_PER_SWEEP = 100;

/**
 * Repeats a clean-up step, each in a short write of its own, until it finds nothing more. After each
 * it rests as long as that took, to leave requests their turn. `step` returns how many rows it changed.
 */
export async function sweep<Tables>(
  db: Database<Tables>,
  signal: AbortSignal,
  step: (tx: Queries<Tables>, limit: number) => Promise<number>,
): Promise<number> {
  let total = 0;

  while (!signal.aborted) {
    const start = performance.now();
    const changed = await db.write(({ tx }) => step(tx, ROWS_PER_SWEEP));

    total += changed;
    if (changed < ROWS_PER_SWEEP) break;

    db.checkpoint?.();
    await pause(performance.now() - start);
  }

  return total;
}

/**
 * Sweeps away the rows whose `column` holds a time no later than `until`. The order makes PostgreSQL
 * use that column's index: otherwise each step would read the table from its start.
 */
export function deleteUntil<Tables, Table extends keyof Tables & string>(
  db: Database<Tables>,
  signal: AbortSignal,
  rows: { table: Table; key: keyof Tables[Table] & string; column: keyof Tables[Table] & string },
  until: Date,
): Promise<number> {
  const [table, key, column] = [sql.table(rows.table), sql.ref(rows.key), sql.ref(rows.column)];

  return sweep(db, signal, async (tx, limit) => {
    const { numAffectedRows } = await sql`
      delete from ${table} where ${key} in (
        select ${key} from ${table} where ${column} <= ${until.getTime()}
        order by ${column} limit ${limit}
      )`.execute(tx);

    return Number(numAffectedRows);
  });
}
