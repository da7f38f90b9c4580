import type { DownloadedTrustLists } from '#client/browser.ts';
import type { TrustLists } from '#protocol/index.ts';
import { collection, useCollection } from '../../0-storage/collection.ts';

export const LISTS = 'lists';

/** The last trust lists whose every file was validly signed. */
export const trust = collection<{ id: typeof LISTS; lists: DownloadedTrustLists }>('trust');

/** When the server last confirmed them. Apart, because it changes often and they are large. */
export const trustChecks = collection<{ id: typeof LISTS; checkedAt: number }>('trust-checks');

export async function storedLists(): Promise<TrustLists | undefined> {
  return (await trust.get(LISTS))?.lists;
}

/** `undefined` until the first download. */
export function useTrustLists(): TrustLists | undefined {
  return useCollection(trust).data?.[0]?.lists;
}
