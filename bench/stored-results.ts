/** Old results, written straight into a result server's database. */

import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import pg from 'pg';
import type { Storage } from './engines.ts';

/** As long as the sealed record of a rapid test with the longest lab id. */
const SEALED_BYTES = 100;
const PARTNER = 'an-earlier-partner00';

/** With random keys, as real ones are, and a millisecond between one and the next. */
export async function storeResults(storage: Storage, count: number, until: Date): Promise<void> {
  const sealed = randomBytes(SEALED_BYTES).toString('hex');
  const insert = 'insert into results (lookup, partner_id, kind, sealed, created_at)';
  const from = until.getTime() - count;

  if (storage.database) {
    await execute(storage, [
      `${insert} select sha256(random()::text::bytea || n::text::bytea), '${PARTNER}', 'antigen',
        '\\x${sealed}', ${from} + n from generate_series(1, ${count}) n`,
      'vacuum analyze results',
      'checkpoint',
    ]);
  } else {
    await execute(storage, [
      'pragma cache_size = -4000000',
      `with recursive numbers (n) as (select 1 union all select n + 1 from numbers limit ${count})
        ${insert} select randomblob(32), '${PARTNER}', 'antigen', x'${sealed}', ${from} + n from numbers`,
      'pragma wal_checkpoint(truncate)',
    ]);
  }
}

export async function makeRetentionDue(storage: Storage): Promise<void> {
  await execute(storage, [`update jobs set due_at = 0 where name = 'results-retention'`]);
}

async function execute({ data, database }: Storage, statements: string[]): Promise<void> {
  if (database) {
    const client = new pg.Client({
      connectionString: database,
      options: '-c search_path=befund_results',
    });

    await client.connect();

    try {
      for (const statement of statements) await client.query(statement);
    } finally {
      await client.end();
    }
  } else {
    const file = new Sqlite(join(data, 'databases', 'results.sqlite'));

    for (const statement of statements) file.exec(statement);
    file.close();
  }
}
