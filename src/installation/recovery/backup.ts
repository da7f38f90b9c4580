import { join } from 'node:path';
import { readSmallFile } from '#platform/base/files.ts';
import { VERSION } from '#platform/base/package.ts';
import type { Snapshot } from '#platform/database/database.ts';
import { levelsOf } from '#platform/database/migrations.ts';
import { pagesOf } from '#platform/database/pages.ts';
import { type AnyTables, tablesOf } from '#platform/database/tables.ts';
import type { Configuration } from '../configuration/configuration.ts';
import type { ServiceName } from '../configuration/settings.ts';
import { type Frame, writeFrames } from './backup-format.ts';
import { filesIn, OPEN_ENTRIES, refuseUnfinished, SECRET_ENTRIES } from './data-folder.ts';
import { withDatabases } from './databases.ts';
import { counted, type Progress } from './progress.ts';

/** The levels stand in a frame of their own, and the holders are processes of this very day. */
const LEFT_OUT = ['migrations', 'key_holders'];

export type RowCounts = Map<ServiceName, number>;

interface Options {
  withKeys: boolean;
  now: Date;
  progress: Progress;
}

/** Needs no keys and migrates nothing, so that a new version can save what an old one left. */
export function backUp(
  configuration: Configuration,
  write: (bytes: AsyncIterable<Buffer>) => Promise<void>,
  { withKeys, now, progress }: Options,
): Promise<RowCounts> {
  const { dataFolder } = configuration;
  const snapshots = new Map<ServiceName, Snapshot<AnyTables>>();
  const counts: RowCounts = new Map();

  async function* frames(): AsyncGenerator<Frame> {
    const secrets = filesIn(dataFolder, SECRET_ENTRIES);
    const services = [...snapshots.keys()];
    yield { kind: 'start', version: VERSION, createdAt: now.getTime(), services, secrets };

    for (const path of [...filesIn(dataFolder, OPEN_ENTRIES), ...(withKeys ? secrets : [])]) {
      yield { kind: 'file', path, content: readSmallFile(join(dataFolder, path), 'the file') };
    }

    for (const [service, snapshot] of snapshots) {
      let count = 0;
      yield { kind: 'database', service, levels: await levelsOf(snapshot.read) };

      for await (const frame of contentOf(snapshot)) {
        if (frame.kind === 'rows') count += frame.rows.length;
        progress(`${service}: ${counted(count, 'row')}`);
        yield frame;
      }

      counts.set(service, count);
      await snapshot.release();
      snapshots.delete(service);
    }

    yield { kind: 'end' };
  }

  refuseUnfinished(dataFolder);

  return withDatabases(configuration, async (databases) => {
    try {
      // All at the outset, and the centre first: what it counts as delivered is then in the
      // result server's snapshot too.
      for (const { service, db } of databases) snapshots.set(service, await db.snapshot());

      await write(writeFrames(frames()));
      return counts;
    } finally {
      await Promise.allSettled([...snapshots.values()].map(({ release }) => release()));
    }
  });
}

async function* contentOf(snapshot: Snapshot<AnyTables>): AsyncGenerator<Frame> {
  for (const table of await tablesOf(snapshot)) {
    const { name, columns } = table;
    if (LEFT_OUT.includes(name)) continue;

    yield { kind: 'table', name, columns };

    for await (const page of pagesOf(snapshot.read, table)) {
      yield { kind: 'rows', rows: page.map((row) => columns.map((column) => row[column])) };
    }
  }
}
