/** Runs a benchmark on both databases, or on the one that `ENGINE` names. */

import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { type Postgres, startPostgres } from '../test/support/postgres.ts';

/** Memory and log space as on a small server. Syncing stays on. */
const POSTGRES_SETTINGS = ['shared_buffers=2GB', 'max_wal_size=8GB'];
const TICKS_PER_SECOND = 100;

export interface Storage {
  data: string;
  database?: string;
  databaseSeconds?(): number;
}

export async function onEachEngine(
  measure: (newStorage: () => Promise<Storage>) => Promise<string>,
): Promise<void> {
  for (const engine of ['SQLite', 'PostgreSQL']) {
    if (!engine.toLowerCase().startsWith(process.env.ENGINE ?? '')) continue;

    const folder = mkdtempSync(join(tmpdir(), 'befund-bench-'));
    const postgres = engine === 'PostgreSQL' && (await startPostgres(POSTGRES_SETTINGS));
    let count = 0;

    async function newStorage(): Promise<Storage> {
      const name = `store_${++count}`;

      return { data: join(folder, name), ...(postgres && (await newDatabase(postgres, name))) };
    }

    try {
      console.log(`${engine}\n\n${await measure(newStorage)}\n`);
    } finally {
      if (postgres) await postgres.stop();
      rmSync(folder, { recursive: true, force: true });
    }
  }
}

async function newDatabase({ url, pid }: Postgres, name: string): Promise<Omit<Storage, 'data'>> {
  await query(`${url}/postgres`, `create database ${name}`);

  return { database: `${url}/${name}`, databaseSeconds: () => cpuSecondsOf(pid()) };
}

/** What each part of a PostgreSQL database takes on disk, with indexes and dead rows. */
export async function bytesByPart(database: string): Promise<Map<string, number>> {
  const rows = await query<{ schemaname: string; bytes: string }>(
    database,
    'select schemaname, sum(pg_total_relation_size(relid)) as bytes from pg_stat_user_tables group by 1',
  );

  return new Map(rows.map((row) => [row.schemaname.replace('befund_', ''), Number(row.bytes)]));
}

async function query<Row extends pg.QueryResultRow>(url: string, text: string): Promise<Row[]> {
  const client = new pg.Client(url);

  await client.connect();
  return (await client.query<Row>(text).finally(() => client.end())).rows;
}

/** Of a process and all its children, running or ended. Only Linux tells. */
function cpuSecondsOf(pid: number): number {
  if (!existsSync('/proc/self/stat')) return Number.NaN;

  const read = (path: string): string[] => {
    try {
      return readFileSync(`/proc/${path}`, 'utf8').trim().split(' ');
    } catch {
      return [];
    }
  };

  const ticks = [pid, ...read(`${pid}/task/${pid}/children`)].flatMap((one) =>
    read(`${one}/stat`).slice(13, 17),
  );

  return ticks.reduce((sum, count) => sum + Number(count), 0) / TICKS_PER_SECOND;
}
