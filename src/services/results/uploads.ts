import { type InsertQueryBuilder, sql } from 'kysely';
import { inChunks, type Queries } from '../../platform/database/database.ts';
import { prepare } from '../../platform/database/prepared.ts';
import { HttpError } from '../../platform/http/errors.ts';
import type { Outcome, TestKind } from '../../protocol/results/codes.ts';
import { resultKeyOf, type TestId } from '../../protocol/results/ids.ts';
import { toUnixSeconds, type UnixSeconds } from '../../protocol/time.ts';
import type { Correction, Results, ResultTables } from './context.ts';
import { noteCorrections } from './corrections.ts';
import { claimLabId } from './lab-ids.ts';
import { lookupOf, sealRecord } from './records.ts';

export interface Upload {
  partnerId: string;
  kind: TestKind;
  labId: string | undefined;
  entries: { id: TestId; outcome: Outcome; sampledAt: UnixSeconds | undefined }[];
}

type Row = ResultTables['results'];

interface Entry {
  /** Its place in the upload, for naming it in a refusal. */
  index: number;
  row: Row;

  /** What is noted if it overwrites a result. */
  correction: Correction;
}

/**
 * Stores an upload whole or not at all. A result belongs to the partner that first sent it and keeps
 * its kind of test. That partner can overwrite it until it is redeemed.
 */
export async function storeResults(results: Results, upload: Upload): Promise<void> {
  const entries = toEntries(results, upload);

  await results.db.write(async (transaction) => {
    if (upload.labId) await claimLabId(results, transaction, upload.partnerId, upload.labId);

    for (const chunk of inChunks(entries)) {
      await noteCorrections(results, transaction.tx, await storeChunk(transaction.tx, chunk));
    }
  });
}

function toEntries({ keyring, clock }: Results, upload: Upload): Entry[] {
  const { partnerId, kind, labId } = upload;
  const now = clock.now();

  // Of two entries for one test, the later wins.
  const lastIndex = new Map(upload.entries.map(({ id }, index) => [id, index]));

  const entries = upload.entries.flatMap(({ id, outcome, sampledAt }, index): Entry[] => {
    if (lastIndex.get(id) !== index) return [];

    const key = resultKeyOf(kind, id);
    const lookup = lookupOf(keyring, key);
    const record = { outcome, sampledAt: sampledAt ?? toUnixSeconds(now), labId };
    const sealed = sealRecord(keyring, lookup, record);
    const voidedAt = outcome === 'negative' ? undefined : now.getTime();

    return [
      {
        index,
        row: {
          lookup,
          partner_id: partnerId,
          kind,
          sealed,
          overwritten: 0,
          created_at: now.getTime(),
        },
        correction: { key, isRetimed: sampledAt !== undefined, voidedAt },
      },
    ];
  });

  // Uploads that lock their rows in one order cannot deadlock.
  return entries.sort((a, b) => a.row.lookup.compare(b.row.lookup));
}

/** Returns the rows that it stored. */
function upsert(
  tx: Queries<ResultTables>,
  rows: Row | Row[],
): InsertQueryBuilder<ResultTables, 'results', Pick<Row, 'lookup' | 'overwritten'>> {
  return tx
    .insertInto('results')
    .values(rows)
    .onConflict((conflict) =>
      conflict
        .column('lookup')
        .doUpdateSet({
          sealed: sql`case when results.sealed is null then null else excluded.sealed end`,
          overwritten: 1,
        })
        .whereRef('results.partner_id', '=', 'excluded.partner_id')
        .whereRef('results.kind', '=', 'excluded.kind'),
    )
    .returning(['lookup', 'overwritten']);
}

const upsertOne = prepare((tx: Queries<ResultTables>, row: Row) => upsert(tx, row));

async function storeChunk(tx: Queries<ResultTables>, entries: Entry[]): Promise<Correction[]> {
  const rows = entries.map(({ row }) => row);
  const only = rows.length === 1 && rows[0];
  const stored = await (only ? upsertOne(tx, only) : upsert(tx, rows).execute());

  if (stored.length < entries.length) throw await refusalOf(tx, entries);

  const overwritten = new Set(
    stored.filter((row) => row.overwritten).map((row) => row.lookup.toString('hex')),
  );
  if (overwritten.size === 0) return [];

  return entries
    .filter(({ row }) => overwritten.has(row.lookup.toString('hex')))
    .map(({ correction }) => correction);
}

/** Finds the entry that met a row of another partner, or else of another kind. */
async function refusalOf(tx: Queries<ResultTables>, entries: Entry[]): Promise<HttpError> {
  const lookups = entries.map(({ row }) => row.lookup);
  const stored = await tx
    .selectFrom('results')
    .select(['lookup', 'partner_id', 'kind'])
    .where('lookup', 'in', lookups)
    .execute();

  const firstWithOther = (column: 'partner_id' | 'kind'): Entry | undefined =>
    entries.find(({ row }) =>
      stored.some((other) => other[column] !== row[column] && other.lookup.equals(row.lookup)),
    );

  const foreign = firstWithOther('partner_id');
  const field = `testResults.${(foreign ?? firstWithOther('kind'))?.index}.id`;

  return foreign
    ? new HttpError(403, 'foreign-result', `${field} belongs to another partner.`, [field])
    : new HttpError(409, 'other-kind', `${field} belongs to another kind of test.`, [field]);
}
