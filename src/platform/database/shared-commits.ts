import { setImmediate } from 'node:timers/promises';
import type Sqlite from 'better-sqlite3';

const MAX_WRITES_PER_COMMIT = 256;

interface Write {
  /** Does the work, and returns what tells the caller once the commit is on disk. */
  run(): Promise<() => void>;
  fail(error: unknown): void;
}

export interface SharedCommits {
  write<Result>(work: () => Promise<Result>): Promise<Result>;
  settled(): Promise<void>;
}

/**
 * Lets the writes that arrive together share one transaction, and so one sync of the disk. Each
 * runs in its own savepoint: one that fails takes nothing else with it.
 */
export function shareCommits(sqlite: Sqlite.Database): SharedCommits {
  const begin = sqlite.prepare('begin immediate');
  const commit = sqlite.prepare('commit');
  const savepoint = sqlite.prepare('savepoint one_write');
  const release = sqlite.prepare('release one_write');

  const waiting: Write[] = [];
  let draining: Promise<void> | undefined;

  async function runAlone(write: Write): Promise<() => void> {
    savepoint.run();

    try {
      const acknowledge = await write.run();
      release.run();
      return acknowledge;
    } catch (error) {
      // On a full disk SQLite drops the whole transaction, the earlier writes included.
      if (!sqlite.inTransaction) throw error;

      sqlite.exec('rollback to one_write; release one_write');
      return () => write.fail(error);
    }
  }

  async function commitTogether(writes: Write[]): Promise<void> {
    try {
      const answers: (() => void)[] = [];

      begin.run();
      for (const write of writes) answers.push(await runAlone(write));
      commit.run();

      for (const answer of answers) answer();
    } catch (error) {
      for (const write of writes) write.fail(error);
      if (sqlite.inTransaction) sqlite.exec('rollback');
    }
  }

  async function drain(): Promise<void> {
    try {
      while (waiting.length > 0) {
        // Requests that are already on the sockets join this commit.
        await setImmediate();
        await commitTogether(waiting.splice(0, MAX_WRITES_PER_COMMIT));
      }
    } finally {
      draining = undefined;
    }
  }

  return {
    write: (work) =>
      new Promise((resolve, fail) => {
        waiting.push({ fail, run: () => work().then((result) => () => resolve(result)) });
        draining ??= drain();
      }),
    settled: async () => draining,
  };
}
