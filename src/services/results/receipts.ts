import { gather } from '#platform/base/gather.ts';
import type { Log } from '#platform/base/log.ts';
import type { BirthDateKey, ResultKey } from '#protocol/results/ids.ts';
import type { Results } from './context.ts';
import { lookupOf } from './records.ts';

export interface Fetch {
  key: ResultKey | BirthDateKey;

  /** Which upload the phone was given. One that has been overwritten since earns no receipt. */
  upload: number;
}

export interface Receipts {
  /**
   * Returns at once, since an answer that waited for the disk would show an eavesdropper that a
   * result is new (S8). A note that is lost is made again at the phone's next poll.
   */
  note(fetch: Fetch): void;

  /** Resolves when all notes so far are stored. */
  settled(): Promise<void>;
}

/** Notes that a phone has fetched the standing result, whatever it is, and not when. */
export function keepReceipts({ db, keyring }: Results, log: Log): Receipts {
  const pending = new Set<Promise<unknown>>();

  const storeTogether = gather((fetches: Fetch[]) =>
    db.write(async ({ tx }) => {
      const rows = fetches.map(({ key, upload }) => ({
        lookup: lookupOf(keyring, key as ResultKey),
        upload,
      }));

      // In the order in which uploads lock their rows, so that the two cannot deadlock.
      for (const { lookup, upload } of rows.sort((a, b) => a.lookup.compare(b.lookup))) {
        await tx
          .updateTable('results')
          .set({ fetched: upload })
          .where('lookup', '=', lookup)
          .where('uploads', '=', upload)
          .execute();
      }
    }),
  );

  return {
    note(fetch) {
      const storing = storeTogether(fetch)
        .catch((err: unknown) => log.warn({ err }, 'cannot note a receipt'))
        .finally(() => pending.delete(storing));

      pending.add(storing);
    },

    async settled() {
      await Promise.all(pending);
    },
  };
}
