import { existsSync, statfsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { sql } from 'kysely';
import { reasonOf } from '#platform/base/errors.ts';
import type { Database } from '#platform/database/database.ts';
import { isBehind, levelsOf, refuseNewer } from '#platform/database/migrations.ts';
import type { AnyTables } from '#platform/database/tables.ts';
import { checkKeys, readKeys } from '#platform/encryption/key-check.ts';
import type { Configuration } from '../configuration/configuration.ts';
import type { ServiceName } from '../configuration/settings.ts';
import { filesIn, namedFiles, refuseUnfinished, SETTINGS } from './data-folder.ts';
import { keysOf, migrationsOf, openExisting, refuseAbsent, servicesOf } from './databases.ts';
import { type Expiry, expiriesIn, expiriesInFiles, isSoon } from './expiry.ts';
import { failingJobs } from './failing-jobs.ts';
import { counted, type Progress } from './progress.ts';

const GIB = 1024 ** 3;
const DISK_WARNING_GIB = 1;
const DISK_FAULT_GIB = 0.1;

/** Past this many of one kind, the certificates that are in order share a line. */
const MAX_LISTED = 10;

export interface Finding {
  state: 'ok' | 'warning' | 'fault';
  subject: string;
  text: string;
}

type Verdict = [Finding['state'], string];

/** Changes nothing, and goes on after a fault: it is for the day on which the server does not start. */
export async function examine(
  configuration: Configuration,
  { now, progress }: { now: Date; progress: Progress },
): Promise<Finding[]> {
  const { dataFolder } = configuration;
  const findings: Finding[] = [];
  const expiries = expiriesInFiles(configuration);

  async function check(
    subject: string,
    judge: () => Promise<Verdict | undefined> | Verdict | undefined,
  ): Promise<void> {
    progress(`Checking ${subject}`);

    try {
      const verdict = await judge();
      if (verdict) findings.push({ subject, state: verdict[0], text: verdict[1] });
    } catch (error) {
      findings.push({ subject, state: 'fault', text: reasonOf(error) });
    }
  }

  for (const service of servicesOf(configuration)) {
    await check(`${service} database`, async () => {
      const db = await openExisting(configuration, service);
      if (!db) return void refuseAbsent(configuration, service);

      try {
        const verdict = await judgeDatabase(service, db);
        await check(`${service} keys`, () => judgeKeys(configuration, service, db));
        expiries.push(...(await expiriesIn(service, db)));

        return verdict;
      } finally {
        await db.close();
      }
    });
  }

  await check('files', () => judgeFiles(configuration));
  await check('file modes', () => judgeModes(configuration));
  await check('disk', () => judgeDisk(dataFolder));
  await check('jobs', () => judgeJobs(dataFolder));

  return [...findings, ...judgeExpiries(expiries, now)];
}

async function judgeDatabase(service: ServiceName, db: Database<AnyTables>): Promise<Verdict> {
  const levels = await levelsOf(db.read);
  refuseNewer(levels, migrationsOf(service));

  if (db.engine === 'sqlite') {
    const { rows } = await sql<{ quick_check: string }>`pragma quick_check(1)`.execute(db.read);
    if (rows[0]?.quick_check !== 'ok') return ['fault', 'it is damaged; restore a backup'];
  }

  return isBehind(levels, migrationsOf(service))
    ? ['warning', 'an earlier version wrote it; the next start migrates it']
    : ['ok', `${db.engine === 'sqlite' ? 'SQLite' : 'PostgreSQL'}, of this version`];
}

async function judgeKeys(
  configuration: Configuration,
  service: ServiceName,
  db: Database<AnyTables>,
): Promise<Verdict> {
  const { inUse, sealing } = await checkKeys(db.read, readKeys(keysOf(configuration, service)));

  return inUse.length > 1
    ? ['warning', `key ${sealing} seals; "befund keys retire" gives up the earlier ones`]
    : ['ok', `key ${sealing} seals`];
}

function judgeFiles(configuration: Configuration): Verdict {
  const { dataFolder } = configuration;
  refuseUnfinished(dataFolder);

  const needed = [
    join(dataFolder, 'keys', 'authority.pem'),
    ...namedFiles(configuration).map(([, path]) => path),
  ];
  const missing = needed.filter((path) => !existsSync(path));

  return missing.length > 0 ? ['fault', `missing: ${missing.join(', ')}`] : ['ok', 'all there'];
}

function judgeModes({ dataFolder }: Configuration): Verdict | undefined {
  if (process.platform === 'win32') return undefined;

  const isOpen = (path: string): boolean =>
    ((statSync(join(dataFolder, path), { throwIfNoEntry: false })?.mode ?? 0) & 0o077) !== 0;

  // In a closed folder, the modes of the files do not matter.
  const folders = ['keys', 'databases', 'mail'].filter(isOpen);
  const open = isOpen('.') ? filesIn(dataFolder, [...folders, SETTINGS]).filter(isOpen) : [];
  if (open.length === 0) return ['ok', 'only the owner can read keys and data'];

  const state = open.every((path) => path === SETTINGS) ? 'warning' : 'fault';
  return [state, `others can read ${open.slice(0, MAX_LISTED).join(', ')}; use chmod go-rwx`];
}

function judgeDisk(dataFolder: string): Verdict {
  const { bavail, bsize } = statfsSync(dataFolder);
  const free = (bavail * bsize) / GIB;
  const text = `${free.toFixed(1)} GiB free for the data folder`;

  if (free < DISK_FAULT_GIB) return ['fault', text];
  return [free < DISK_WARNING_GIB ? 'warning' : 'ok', text];
}

function judgeJobs(dataFolder: string): Verdict {
  const failing = failingJobs(dataFolder).map(
    ({ job, since, error }) => `${job} fails since ${since}: ${error}`,
  );

  return failing.length > 0 ? ['fault', failing.join('; ')] : ['ok', 'none fails'];
}

function judgeExpiries(expiries: Expiry[], now: Date): Finding[] {
  const sorted = expiries.toSorted((a, b) => a.expiresAt.getTime() - b.expiresAt.getTime());
  const dayOf = ({ expiresAt }: Expiry): string => expiresAt.toISOString().slice(0, 10);

  function judge(expiry: Expiry): Finding {
    const subject = expiry.kind;
    const name = expiry.name && `${expiry.name}: `;

    return expiry.expiresAt < now
      ? { state: 'fault', subject, text: `${name}expired on ${dayOf(expiry)}` }
      : {
          state: isSoon(expiry, now) ? 'warning' : 'ok',
          subject,
          text: `${name}expires on ${dayOf(expiry)}`,
        };
  }

  return [...new Set(sorted.map(({ kind }) => kind))].flatMap((kind): Finding[] => {
    const alike = sorted.filter((expiry) => expiry.kind === kind);
    const fine = alike.filter((expiry) => !isSoon(expiry, now));
    if (!fine[0] || fine.length <= MAX_LISTED) return alike.map(judge);

    const text = `${counted(fine.length, 'certificate')} last until ${dayOf(fine[0])} or longer`;
    const due = alike.filter((expiry) => isSoon(expiry, now));

    return [...due.map(judge), { state: 'ok', subject: kind, text }];
  });
}
