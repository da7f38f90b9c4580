import { hash } from 'node:crypto';
import { gather } from '#platform/base/gather.ts';
import { HttpError } from '#platform/http/errors.ts';
import { after, minutes, toUnixSeconds, type UnixSeconds } from '#protocol/lib/time.ts';
import type { Outcome, TestKind } from '#protocol/results/codes.ts';
import { resultKeyOf, type TestId } from '#protocol/results/ids.ts';
import type { Results } from './context.ts';
import { noteCorrections } from './corrections.ts';
import { claimLabIds } from './lab-ids.ts';
import { lookupOf, sealRecord } from './records.ts';
import { type Entry, storeEntries } from './rows.ts';

/** A longer upload gains nothing from company, and would make the others wait. */
const MOST_RESULTS_TO_SHARE = 10;

/** A partner's clock may be a little ahead of ours. */
const CLOCK_SLACK = minutes(5);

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
    const ids = uploads.flatMap(({ kind, entries }) =>
      entries.map(({ id }) => keyOf(kind, lowered(id))),
    );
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
    refuseFuture(results, upload);

    const isShort = upload.entries.length <= MOST_RESULTS_TO_SHARE;
    if (!isShort || !(await storeTogether(upload))) await store(results, [upload]);
  };
}

/** A sample from the future would count as fresh for too long, and so would its certificate. */
function refuseFuture({ clock }: Results, { entries }: Upload): void {
  const latest = toUnixSeconds(after(clock.now(), CLOCK_SLACK));
  const index = entries.findIndex(({ sampledAt = 0 }) => sampledAt > latest);
  if (index < 0) return;

  const field = `testResults.${index}.sc`;
  const message = `${field} lies in the future. Check your clock, and send Unix seconds in UTC.`;
  throw new HttpError(400, 'future-sample', message, [field]);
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
  const latest = new Map(
    upload.entries.flatMap((entry, index) =>
      spellingsOf(entry.id).map((id) => [id, { entry: { ...entry, id }, index }] as const),
    ),
  );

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

/**
 * A phone derives its key from the hash as its link spells it. That is lower case, unless the
 * partner wrote the link as it writes its ids. So an id in another case is stored both ways.
 */
function spellingsOf(id: TestId): TestId[] {
  return id === lowered(id) ? [id] : [lowered(id), id];
}

function lowered(id: TestId): TestId {
  return id.toLowerCase() as TestId;
}
