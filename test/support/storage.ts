import { randomUUID } from 'node:crypto';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { inject, onTestFinished } from 'vitest';
import { createLog } from '#platform/base/log.ts';
import { openPostgres } from '#platform/database/postgres.ts';
import { openSqlite } from '#platform/database/sqlite.ts';

/** A folder that goes when the test ends. */
export function scratchFolder(parent = tmpdir()) {
  const folder = mkdtempSync(join(parent, 'befund-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));

  return folder;
}

/**
 * An empty data folder, and a PostgreSQL database if the test runs on that engine: an empty one, or
 * a copy of `template`.
 */
export async function newStorage({ template = 'template1', parent } = {}) {
  const server = inject('postgres');
  const dataFolder = scratchFolder(parent);
  if (!server) return { dataFolder, database: undefined };

  const name = `test_${randomUUID().replaceAll('-', '')}`;
  await query(`${server}/postgres`, `create database ${name} template ${template}`);
  onTestFinished(() =>
    query(`${server}/postgres`, `drop database ${name} with (force)`).then(() => {}),
  );

  return { dataFolder, database: `${server}/${name}` };
}

/** A service's database as someone sees it who has no keys. */
export async function openDatabase({ dataFolder, database }, service) {
  const db = database
    ? await openPostgres(database, `befund_${service}`, createLog('silent'))
    : openSqlite(join(dataFolder, 'databases', `${service}.sqlite`));
  onTestFinished(() => db.close());

  return db;
}

/** Every byte that a service has stored: its files on SQLite, all its rows on PostgreSQL. */
export async function storedBytes({ dataFolder, database }, service) {
  if (!database) {
    const folder = join(dataFolder, 'databases');
    const files = readdirSync(folder).filter((name) => name.startsWith(`${service}.`));

    return Buffer.concat(files.map((name) => readFileSync(join(folder, name))));
  }

  const schema = `befund_${service}`;
  const tables = await query(
    database,
    `select tablename from pg_tables where schemaname = '${schema}'`,
  );
  const rows = await Promise.all(
    tables.map(({ tablename }) => query(database, `select * from ${schema}.${tablename}`)),
  );
  const values = rows.flat().flatMap(Object.values);

  return Buffer.concat(
    values.map((value) => (Buffer.isBuffer(value) ? value : Buffer.from(`${value}`))),
  );
}

/** Those of the secrets that stand in the bytes: as text, or decoded from hex. */
export function foundIn(bytes, secrets) {
  return secrets.filter((secret) => {
    const digits = secret.replaceAll('-', '');
    const isHex = /^([0-9a-f]{2}){8,}$/i.test(digits);

    return bytes.includes(secret) || (isHex && bytes.includes(Buffer.from(digits, 'hex')));
  });
}

export async function query(url, text) {
  const client = new pg.Client(url);
  await client.connect();

  try {
    return (await client.query(text)).rows;
  } finally {
    await client.end();
  }
}

/** The data folder of a further replica, with what the docs say to copy from the first. */
export function replicaFolder({ dataFolder }) {
  const folder = scratchFolder();

  for (const path of ['keys', 'ca.pem']) {
    cpSync(join(dataFolder, path), join(folder, path), { recursive: true });
  }

  return folder;
}
