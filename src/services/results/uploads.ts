import { hash } from 'node:crypto';
import { gather } from '#platform/base/gather.ts';
import { HttpError } from '#platform/http/errors.ts';
import { toUnixSeconds, type UnixSeconds } from '#protocol/lib/time.ts';
import type { Outcome, TestKind } from '#protocol/results/codes.ts';
import { resultKeyOf, type TestId } from '#protocol/results/ids.ts';
import type { Results } from './context.ts';
import { noteCorrections } from './corrections.ts';
import { claimLabIds } from './lab-ids.ts';
import { lookupOf, sealRecord } from './records.ts';
import { type Entry, storeEntries } from './rows.ts';

/** A longer upload gains nothing from company, and would make the others wait. */
const MOST_RESULTS_TO_SHARE = 10;

export interface Upload {
  partnerId: string;
  kind: TestKind;
  labId: string | undefined;
  entries: { id: TestId; outcome: Outcome; sampledAt: UnixSeconds | undefined }[];
}

/**
 * Stores an upload whole or not at all. A result belongs to the partner that first sent it and keeps
 * its kind of test. That partner can overwrite it until it is redeemed.
 */
export type StoreUpload = (upload: Upload) => Promise<void>;

/** Short uploads that arrive together are stored as one. If that fails them, each tries alone. */
export function acceptUploads(results: Results): StoreUpload {
  async function tryTogether(uploads: Upload[]): Promise<boolean> {
    const ids = uploads.flatMap(({ kind, entries }) => entries.map(({ id }) => keyOf(kind, id)));
    if (uploads.length === 1 || new Set(ids).size < ids.length) return false;

    try {
      await store(results, uploads);
      return true;
    } catch (error) {
      if (error instanceof HttpError) return false;
      throw error;
    }
  }

  const storeTogether = gather(tryTogether);

  return async (upload) => {
    const isShort = upload.entries.length <= MOST_RESULTS_TO_SHARE;
    if (!isShort || !(await storeTogether(upload))) await store(results, [upload]);
  };
}

function store(results: Results, uploads: Upload[]): Promise<void> {
  const entries = uploads.flatMap((upload) => toEntries(results, upload));

  return results.db.write(async (transaction) => {
    await claimLabIds(results, transaction, uploads);
    await noteCorrections(results, transaction.tx, await storeEntries(transaction.tx, entries));
  });
}

/** Node's own SHA-256 takes a tenth of the time of the one that also runs in browsers. */
function keyOf(kind: TestKind, id: TestId): ReturnType<typeof resultKeyOf> {
  return resultKeyOf(kind, id, (text) => hash('sha256', text));
}

function toEntries({ keyring, clock }: Results, upload: Upload): Entry[] {
  const { partnerId, kind, labId } = upload;
  const now = clock.now();

  // Of two entries for one test, the later wins.
  const latest = new Map(upload.entries.map((entry, index) => [entry.id, { entry, index }]));

  return [...latest.values()].map(({ entry: { id, outcome, sampledAt }, index }) => {
    const key = keyOf(kind, id);
    const lookup = lookupOf(keyring, key);
    const record = { outcome, sampledAt: sampledAt ?? toUnixSeconds(now), labId };
    const sealed = sealRecord(keyring, lookup, record);
    const voidedAt = outcome === 'negative' ? undefined : now.getTime();

    return {
      index,
      row: { lookup, partner_id: partnerId, kind, sealed, created_at: now.getTime() },
      correction: { key, isRetimed: sampledAt !== undefined, voidedAt },
    };
  });
}
