import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { CompiledQuery, sql } from 'kysely';
import { SetupError } from '#platform/base/errors.ts';
import { writeFileSafely } from '#platform/base/files.ts';
import { type Engine, inChunks, type Transaction } from '#platform/database/database.ts';
import { migrateWithin, refuseNewer, upTo } from '#platform/database/migrations.ts';
import { type AnyTables, listOf } from '#platform/database/tables.ts';
import { checkKeys, hasKeys, readKeys } from '#platform/encryption/key-check.ts';
import { cannot } from '#platform/store.ts';
import type { Configuration } from '../configuration/configuration.ts';
import { adoptLastStart, LAST_START } from '../configuration/last-start.ts';
import { markRestored } from '../configuration/restored.ts';
import type { ServiceName } from '../configuration/settings.ts';
import type { RowCounts } from './backup.ts';
import { damaged, type Frame, readFrames } from './backup-format.ts';
import { UNFINISHED } from './data-folder.ts';
import { keysOf, migrationsOf, openBare, openExisting } from './databases.ts';
import { counted, type Progress } from './progress.ts';
import { type Files, planFiles, secretsIn } from './restored-files.ts';

type FrameOf<Kind> = Extract<Frame, { kind: Kind }>;

/** The next frame if it is of that kind. Otherwise it stays the next. */
type Take = <Kind extends Frame['kind']>(kind: Kind) => Promise<FrameOf<Kind> | undefined>;

export interface Restored {
  createdAt: Date;
  counts: RowCounts;

  /** The secret files of the saved data folder that this one lacks. */
  missing: string[];
}

interface Options {
  /** A data folder, or a copy of its secret files. */
  keysFrom?: string;
  progress: Progress;
}

export async function restore(
  configuration: Configuration,
  source: AsyncIterable<Buffer>,
  { keysFrom, progress }: Options,
): Promise<Restored> {
  const { dataFolder } = configuration;
  const take = takerOf(readFrames(source));
  const counts: RowCounts = new Map();

  const start = await take('start');
  if (!start) throw damaged('it has no start');
  await refuseFilled(configuration, start.services);

  const offered: Files = keysFrom ? secretsIn(keysFrom) : new Map();
  for (let file = await take('file'); file; file = await take('file')) {
    if (!offered.has(file.path)) offered.set(file.path, file.content);
  }

  const files = planFiles(dataFolder, offered);

  /** Each transaction waits for those of the later services, so none commits before the end. */
  async function loadAll([service, ...later]: ServiceName[]): Promise<void> {
    if (!service) return finish();

    const db = await openBare(configuration, service, { create: true });

    try {
      await db.write(async (transaction) => {
        try {
          const tell = (count: number): void => progress(`${service}: ${counted(count, 'row')}`);
          counts.set(service, await load(transaction, db.engine, { service, take, tell }));

          const keys = keysFor(service);
          if (keys) await checkKeys(transaction.tx, keys);
        } catch (cause) {
          throw cannot(`restore the ${service} database`, cause);
        }

        await loadAll(later);
      });
    } finally {
      await db.close();
    }
  }

  function keysFor(service: ServiceName): string | undefined {
    const own = keysOf(configuration, service);
    const brought = files.get(`keys/${service}.keys`);

    return hasKeys(own) ? readKeys(own) : brought && new TextDecoder().decode(brought);
  }

  async function finish(): Promise<void> {
    if (!(await take('end'))) throw damaged('its parts are out of order');

    // The commits are several. A crash among them must not pass for a whole installation.
    writeFileSafely(join(dataFolder, UNFINISHED), '');

    for (const [path, content] of files) {
      writeFileSafely(join(dataFolder, path), content, path === 'ca.pem' ? 0o644 : 0o600);
    }

    if (start?.services.includes('centre')) markRestored(dataFolder);
    adoptLastStart(configuration);
  }

  await loadAll(start.services);
  rmSync(join(dataFolder, UNFINISHED));

  const missing = start.secrets.filter((path) => !existsSync(join(dataFolder, path)));
  return { createdAt: new Date(start.createdAt), counts, missing };
}

async function refuseFilled(configuration: Configuration, services: ServiceName[]): Promise<void> {
  if (existsSync(join(configuration.dataFolder, LAST_START))) {
    const message = `${configuration.dataFolder} holds an installation; name a new folder with --data`;
    throw new SetupError('not-empty', message);
  }

  for (const service of services) {
    const db = await openExisting(configuration, service);
    await db?.close();

    if (db) throw new SetupError('not-empty', `the ${service} database is not empty`);
  }
}

/** Builds the tables as the backup's version had them, fills them, and then migrates. */
async function load(
  transaction: Transaction<AnyTables>,
  engine: Engine,
  { service, take, tell }: { service: ServiceName; take: Take; tell(count: number): void },
): Promise<number> {
  const { tx } = transaction;
  const known = migrationsOf(service);
  const head = await take('database');
  if (head?.service !== service) throw damaged('its parts are out of order');

  refuseNewer(head.levels, known);
  await migrateWithin(transaction, engine, upTo(head.levels, known));
  let count = 0;

  for (let table = await take('table'); table; table = await take('table')) {
    const name = sql.id(table.name);
    const insert = sql`insert into ${name} (${listOf(table.columns)}) values`.compile(tx).sql;

    // A migration may have put in rows, which the backup has too.
    await sql`delete from ${name}`.execute(tx);

    for (let page = await take('rows'); page; page = await take('rows')) {
      for (const rows of inChunks(page.rows)) {
        await tx.executeQuery(CompiledQuery.raw(insert + slotsFor(rows, engine), rows.flat()));
      }

      count += page.rows.length;
      tell(count);
    }
  }

  await migrateWithin(transaction, engine, known);
  return count;
}

/** Plain text, since the query builder would spend more time on each value than the database. */
function slotsFor(rows: unknown[][], engine: Engine): string {
  let number = 0;
  const slot = (): string => (engine === 'sqlite' ? '?' : `$${++number}`);

  return rows.map((row) => `(${row.map(slot).join()})`).join();
}

function takerOf(frames: AsyncIterator<Frame>): Take {
  let next: Frame | undefined;

  return async <Kind extends Frame['kind']>(kind: Kind) => {
    const isWanted = (frame?: Frame): frame is FrameOf<Kind> => frame?.kind === kind;
    const frame: Frame | undefined = next ?? (await frames.next()).value;

    next = isWanted(frame) ? undefined : frame;
    return isWanted(frame) ? frame : undefined;
  };
}
