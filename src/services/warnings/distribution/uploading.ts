import type { Job } from '#platform/jobs/scheduler.ts';
import { countOfChanges, listFiles, readFile } from '#platform/signed-files/shelf.ts';
import { keyListPath } from '#protocol/signed-files/key-list.ts';
import type { Warnings } from '../ground/context.ts';
import type { Bucket } from './bucket.ts';

const UNKNOWN = '';

/**
 * Copies the published files that a bucket lacks. Packages go before the indexes that name them,
 * and removals come last, so the bucket is fit to be read at every moment, also after a crash.
 */
export function uploadingJob(warnings: Warnings, bucket: Bucket): Job {
  const { store } = warnings.files;
  let copiedUpTo: number | undefined;

  return {
    name: 'warnings-uploading',

    async hasWork() {
      return copiedUpTo !== (await countOfChanges(store.db.read));
    },

    async run(signal) {
      const changes = await countOfChanges(store.db.read);
      const { missing, surplus } = await compare(warnings, bucket);
      const counts = { uploaded: 0, removed: 0 };

      for (const { path, etag } of missing) {
        const file = await readFile(store, path);

        // A newer index may name packages that are not on this run's list. The next run has both.
        if (signal.aborted || file?.etag !== etag) return counts;

        // Noted first, so that an upload whose answer is lost still gets removed in its time.
        await note(warnings, bucket, path, UNKNOWN);
        await bucket.put(path, file, signal);
        await note(warnings, bucket, path, etag);
        counts.uploaded += 1;
      }

      for (const path of surplus) {
        if (signal.aborted) return counts;

        await bucket.remove(path, signal);
        await forget(warnings, bucket, path);
        counts.removed += 1;
      }

      copiedUpTo = changes;
      return counts;
    },
  };
}

/** What the bucket needs, in the order to send it in, and what it no longer should hold. */
export async function compare(
  { db, files }: Warnings,
  bucket: Bucket,
): Promise<{ missing: { path: string; etag: string }[]; surplus: string[] }> {
  const published = await listFiles(files.store.db.read);
  const objects = await db.read
    .selectFrom('bucket_objects')
    .select(['path', 'etag'])
    .where('bucket', '=', bucket.url)
    .execute();

  const held = new Map(objects.map(({ path, etag }) => [path, etag]));
  const wanted = new Set(published.map(({ path }) => path));

  const turnOf = ({ path, type }: { path: string; type: string }): number => {
    if (path === keyListPath('warnings')) return 0;

    // An index that names other indexes has a shorter path than they have.
    return type === 'application/json' ? 1000 - path.length : 1;
  };

  return {
    missing: published
      .filter(({ path, etag }) => held.get(path) !== etag)
      .sort((a, b) => turnOf(a) - turnOf(b)),
    surplus: [...held.keys()].filter((path) => !wanted.has(path)),
  };
}

/** Makes the next run send every file again. */
export async function doubtBucket({ db }: Warnings, { url }: Bucket): Promise<void> {
  await db.write(({ tx }) =>
    tx.updateTable('bucket_objects').set({ etag: UNKNOWN }).where('bucket', '=', url).execute(),
  );
}

async function note({ db }: Warnings, { url }: Bucket, path: string, etag: string): Promise<void> {
  await db.write(({ tx }) =>
    tx
      .insertInto('bucket_objects')
      .values({ bucket: url, path, etag })
      .onConflict((conflict) => conflict.columns(['bucket', 'path']).doUpdateSet({ etag }))
      .execute(),
  );
}

async function forget({ db }: Warnings, { url }: Bucket, path: string): Promise<void> {
  await db.write(({ tx }) =>
    tx.deleteFrom('bucket_objects').where('bucket', '=', url).where('path', '=', path).execute(),
  );
}
