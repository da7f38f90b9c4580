import type { Queries, Transaction } from '#platform/database/database.ts';
import { before, days } from '#protocol/lib/time.ts';
import type { ResultKey } from '#protocol/results/ids.ts';
import type { Certificates, CertificateTables } from '../ground/context.ts';
import type { IssuingTables, Progress } from './tables.ts';

type Row = IssuingTables['requests'];

export function testLookup({ keyring }: Certificates, key: ResultKey): Buffer {
  return keyring.lookup('test', key);
}

/** Requests made up to this moment are forgotten. */
export function forgottenUntil({ clock, ports }: Certificates): Date {
  return before(clock.now(), days(ports.resultDays));
}

export async function findProgress(
  certificates: Certificates,
  by: 'test' | 'token',
  lookup: Buffer,
  db: Queries<CertificateTables> = certificates.db.read,
): Promise<Progress | undefined> {
  const row = await db
    .selectFrom('requests')
    .select(['test', 'sealed'])
    .where(by, '=', lookup)
    .where('created_at', '>', forgottenUntil(certificates).getTime())
    .executeTakeFirst();

  return row && openProgress(certificates, row);
}

/** Periods hold to the second, whenever the hourly job comes to wipe what is left out here. */
export function openProgress(
  { keyring, clock }: Certificates,
  { test, sealed }: Pick<Row, 'test' | 'sealed'>,
): Progress {
  const progress = keyring.openJson(placeOf(test), sealed);
  const now = clock.now().getTime();

  if ((wipeTimeOf(progress) ?? Infinity) > now) return progress;
  if (progress.stage !== 'issued') return { stage: 'lapsed' };

  return progress.expiresAt <= now ? { stage: 'expired' } : { ...progress, delivery: undefined };
}

export function toColumns(
  { keyring }: Certificates,
  test: Buffer,
  progress: Progress,
): Pick<Row, 'waiting_for' | 'sealed' | 'wipe_at'> {
  return {
    waiting_for: progress.stage === 'waiting' ? keyring.lookup('lab', progress.labId) : null,
    sealed: keyring.sealJson(placeOf(test), progress),
    wipe_at: wipeTimeOf(progress) ?? null,
  };
}

/** Reads a request under its lock, and stores what `change` makes of it, if anything. */
export function changeProgress(
  certificates: Certificates,
  test: Buffer,
  change: (
    progress: Progress | undefined,
    write: Transaction<CertificateTables>,
  ) => Promise<Progress | undefined>,
): Promise<Progress | undefined> {
  return certificates.db.write(async (write) => {
    await write.lock(placeOf(test));

    const next = await change(await findProgress(certificates, 'test', test, write.tx), write);
    if (!next) return undefined;

    const columns = toColumns(certificates, test, next);
    await write.tx.updateTable('requests').set(columns).where('test', '=', test).execute();

    return next;
  });
}

function wipeTimeOf(progress: Progress): number | undefined {
  if (progress.stage === 'waiting') return progress.until;
  if (progress.stage !== 'issued') return undefined;

  return Math.min(progress.expiresAt, progress.delivery?.until ?? Infinity);
}

function placeOf(test: Buffer): string {
  return `requests/${test.toString('hex')}`;
}
