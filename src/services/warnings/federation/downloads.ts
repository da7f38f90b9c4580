import type { WantedBatch } from '#client/federation/client.ts';
import { ClientError } from '#client/wire/errors.ts';
import type { Counts } from '#platform/jobs/scheduler.ts';
import {
  dateAt,
  placeBeforeDay,
  placeBeforeNextDay,
  placeOf,
  tagAt,
} from '#protocol/federation/tags.ts';
import { before, days } from '#protocol/lib/time.ts';
import type { Federation, Run } from './context.ts';
import { closeBatch, type IntakeCounts, takeIn } from './intake.ts';

/** Keys from earlier batches are too old to warn anyone. */
const LOOK_BACK = days(14);

interface Download extends Run {
  counts: IntakeCounts;

  /** By tag, what follows each batch that this run has taken in. */
  links: Map<string, string | undefined>;
}

/** Fetches what callbacks announced, then walks the chain, so that a missed one loses nothing. */
export async function downloadKeys(run: Run): Promise<Counts> {
  const counts = { batches: 0, stored: 0, repeated: 0, skipped: 0, ignored: 0, refused: 0 };
  const download: Download = { ...run, counts, links: new Map() };

  await fetchOpenBatches(download);
  await walkChain(download);

  return counts;
}

export async function readCursor({ db, settings }: Federation): Promise<number | undefined> {
  const cursor = await db.read
    .selectFrom('cursors')
    .select('place')
    .where('gateway', '=', settings.gatewayUrl ?? '')
    .executeTakeFirst();

  return cursor?.place;
}

async function fetchOpenBatches(download: Download): Promise<void> {
  const due = await download.db.read
    .selectFrom('open_batches')
    .select('place')
    .where('due_at', '<=', download.clock.now().getTime())
    .orderBy('place')
    .execute();

  for (const { place } of due) {
    if (!(await fetchBatch(download, { tag: tagAt(place) }))) await closeBatch(download, place);
  }
}

async function walkChain(download: Download): Promise<void> {
  const { links } = download;

  for (let tag = await firstAfterCursor(download); tag; tag = links.get(tag)) {
    if (!links.has(tag) && !(await fetchBatch(download, { tag }))) {
      throw new Error(`The gateway's chain leads to the batch ${tag}, which it does not have.`);
    }

    // Only after the keys are stored: a crash in between repeats the batch, which does no harm.
    await moveCursor(download, placeOf(tag));
  }
}

async function firstAfterCursor(download: Download): Promise<string | undefined> {
  const cursor = await readCursor(download);
  if (cursor === undefined) return earliestBatch(download);

  // The usual case after a callback, which needs no further request.
  if (download.links.has(tagAt(cursor + 1))) return tagAt(cursor + 1);

  const last = await download.gateway.peek(tagAt(cursor));
  return last ? last.nextTag : earliestBatch(download);
}

/** Gateways keep their batches for different times, and refuse each day before that. */
async function earliestBatch(download: Download): Promise<string | undefined> {
  const now = download.clock.now();
  const today = placeBeforeDay(now);

  for (let day = placeBeforeDay(before(now, LOOK_BACK)); ; day = placeBeforeNextDay(day)) {
    try {
      return await fetchBatch(download, { since: dateAt(day) });
    } catch (error) {
      const isTooOld = error instanceof ClientError && error.status === 410;
      if (!isTooOld || day >= today) throw error;
    }
  }
}

/** Gives the batch's tag, or nothing if the gateway has no such batch. */
async function fetchBatch(download: Download, wanted: WantedBatch): Promise<string | undefined> {
  download.signal.throwIfAborted();

  const batch = await download.gateway.download(wanted);
  if (!batch) return undefined;

  if (!download.links.has(batch.tag)) await takeIn(download, batch, download.counts);
  download.links.set(batch.tag, batch.nextTag);

  return batch.tag;
}

async function moveCursor({ db, settings }: Federation, place: number): Promise<void> {
  await db.write(({ tx }) =>
    tx
      .insertInto('cursors')
      .values({ gateway: settings.gatewayUrl ?? '', place })
      .onConflict((conflict) => conflict.column('gateway').doUpdateSet({ place }))
      .execute(),
  );
}
