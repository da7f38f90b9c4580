import type { Queries } from '#platform/database/database.ts';
import { gatherReads, prepare } from '#platform/database/prepared.ts';
import { toUnixSeconds, type UnixSeconds } from '#protocol/lib/time.ts';
import type { TestKind, TestResult } from '#protocol/results/codes.ts';
import type { BirthDateKey, ResultKey } from '#protocol/results/ids.ts';
import type { Results, ResultTables } from './context.ts';
import { lookupOf, openRecord } from './records.ts';
import { redeemedUntil } from './retention.ts';

export interface FoundResult {
  result: TestResult;
  sampledAt: UnixSeconds;
  labId?: string;

  /** Of a result that is there: the number of its upload, and whether a phone has fetched that. */
  receipt?: { upload: number; isFetched: boolean };
}

interface Reader {
  /** A partner sees its own results only. Another service sees all, and leaves this out. */
  partnerId?: string;

  /** The kind whose "pending" stands for a result that is not there. */
  kind: TestKind;
}

const selectResults = prepare((db: Queries<ResultTables>, lookups: Buffer[]) =>
  db
    .selectFrom('results')
    .select(['lookup', 'partner_id', 'kind', 'sealed', 'uploads', 'fetched', 'created_at'])
    .where('lookup', 'in', lookups),
);

const findRow = gatherReads(selectResults, (row) => row.lookup);

/** Reads a result, and creates nothing: what is unknown or someone else's is pending. */
export async function readResult(
  results: Results,
  key: ResultKey | BirthDateKey,
  { partnerId, kind }: Reader,
): Promise<FoundResult> {
  const { db, keyring, clock } = results;
  const lookup = lookupOf(keyring, key as ResultKey);
  const now = toUnixSeconds(clock.now());

  const row = await findRow(db.read, lookup);

  if (!row || (partnerId !== undefined && row.partner_id !== partnerId)) {
    return { result: { kind, outcome: 'pending' }, sampledAt: now };
  }

  // The period holds to the second, whenever the hourly job comes. Every kind gets the lab's code.
  if (!row.sealed || row.created_at <= redeemedUntil(results).getTime()) {
    return { result: { kind: 'lab-pcr', outcome: 'redeemed' }, sampledAt: now };
  }

  const { outcome, sampledAt, labId } = openRecord(keyring, lookup, row.sealed);
  const receipt = { upload: row.uploads, isFetched: row.fetched === row.uploads };

  return { result: { kind: row.kind, outcome }, sampledAt, labId, receipt };
}
