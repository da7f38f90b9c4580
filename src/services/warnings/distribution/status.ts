import { listFiles } from '#platform/signed-files/shelf.ts';
import { startOfHourNumber } from '#protocol/exposure/paths.ts';
import type { Warnings } from '../ground/context.ts';
import type { Bucket } from './bucket.ts';
import type { PublishedTable } from './choosing.ts';
import { closedHour } from './progress.ts';
import { compare } from './uploading.ts';

export interface PublishingStatus {
  /** The end of the last hour whose packages are final. */
  publishedUntil: Date | null;
  waitingKeys: number;
  waitingCheckIns: number;
  files: number;
  bucket?: { url: string; toUpload: number; toRemove: number };
}

export async function statusOf(warnings: Warnings, bucket?: Bucket): Promise<PublishingStatus> {
  const { db, files } = warnings;
  const closed = await closedHour(db.read);
  const behind = bucket && (await compare(warnings, bucket));

  async function waitingIn(table: PublishedTable): Promise<number> {
    const { rows } = await db.read
      .selectFrom(table)
      .select((row) => row.fn.countAll<number>().as('rows'))
      .where('package_at', 'is', null)
      .executeTakeFirstOrThrow();

    return rows;
  }

  return {
    publishedUntil: closed === undefined ? null : startOfHourNumber(closed + 1),
    waitingKeys: await waitingIn('exposure_keys'),
    waitingCheckIns: await waitingIn('check_in_reports'),
    files: (await listFiles(files.store.db.read)).length,
    bucket: behind && {
      url: bucket.url,
      toUpload: behind.missing.length,
      toRemove: behind.surplus.length,
    },
  };
}
