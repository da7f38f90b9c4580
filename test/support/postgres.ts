import { type ChildProcess, execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chownSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { freePort } from './ports.ts';
import { findProgram } from './programs.ts';

const ON_DEBIAN = '/usr/lib/postgresql';
const READY = 'ready to accept connections';

export interface Postgres {
  url: string;
  pid(): number;

  /** Ends it without a checkpoint, so that the start has to recover from the log. */
  crashAndRecover(): Promise<void>;
  stop(): Promise<void>;
}

interface Place {
  cwd: string;
  uid?: number;
  gid?: number;
}

/**
 * A throw-away server of the installed PostgreSQL on loopback, for the tests and the benchmarks.
 * `signIn` is how it checks the password: SCRAM costs each connection thousands of hashes.
 */
export async function startPostgres(
  settings: string[] = [],
  { signIn = 'scram-sha-256' } = {},
): Promise<Postgres> {
  const programs = folderOfPrograms();
  const place = newPlace();
  const port = await freePort();

  writeFileSync(join(place.cwd, 'password'), 'befund');
  await promisify(execFile)(
    join(programs, 'initdb'),
    `-D data -U befund -A ${signIn} --pwfile password -E UTF8 --locale C --no-sync`.split(' '),
    place,
  );

  const own = ['listen_addresses=127.0.0.1', `port=${port}`, 'unix_socket_directories='];
  const flags = [...own, 'max_connections=300', ...settings].flatMap((one) => ['-c', one]);
  const launch = (): Promise<ChildProcess> =>
    whenReady(spawn(join(programs, 'postgres'), ['-D', 'data', ...flags], place));

  let server = await launch();
  process.once('exit', () => server.kill('SIGQUIT'));

  async function end(): Promise<void> {
    if (server.kill('SIGQUIT')) await once(server, 'close');
  }

  return {
    url: `postgres://befund:befund@127.0.0.1:${port}`,
    pid: () => server.pid ?? Number.NaN,

    async crashAndRecover() {
      await end();
      server = await launch();
    },

    async stop() {
      await end();
      rmSync(place.cwd, { recursive: true, force: true });
    },
  };
}

function folderOfPrograms(): string {
  const versions = existsSync(ON_DEBIAN) ? readdirSync(ON_DEBIAN) : [];
  const newestFirst = versions.toSorted((a, b) => Number(b) - Number(a));

  const initdb = findProgram(
    ['initdb'],
    newestFirst.map((version) => join(ON_DEBIAN, version, 'bin', 'initdb')),
  );
  if (!initdb) throw new Error('Install the PostgreSQL server, and put its initdb on the PATH.');

  return dirname(realpathSync(initdb));
}

/** PostgreSQL refuses to run as root. */
function newPlace(): Place {
  const cwd = mkdtempSync(join(tmpdir(), 'befund-postgres-'));
  if (process.getuid?.() !== 0) return { cwd };

  const idOf = (flag: string): number => Number(execFileSync('id', [flag, 'nobody']));
  const [uid, gid] = [idOf('-u'), idOf('-g')];

  chownSync(cwd, uid, gid);
  return { cwd, uid, gid };
}

function whenReady(server: ChildProcess): Promise<ChildProcess> {
  let log = '';

  return new Promise((resolve, reject) => {
    server.once('error', reject);
    server.once('close', () => reject(new Error(`PostgreSQL ended: ${log}`)));

    server.stderr?.on('data', (chunk) => {
      if (log.includes(READY)) return;

      log += chunk;
      if (log.includes(READY)) resolve(server);
    });
  });
}
