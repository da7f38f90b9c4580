import { createCertificateClient } from '#client/browser.ts';
import type { TrustLists } from '#protocol/index.ts';
import { changeTogether } from '../../0-storage/collection.ts';
import { exclusively } from '../../0-storage/locks.ts';
import { withPins } from '../../1-basics/server/pins.ts';
import { clock } from '../../1-basics/time/clock.ts';
import { LISTS, trust, trustChecks } from './stored-trust.ts';

/**
 * Downloads what changed in the trust lists. If any file fails, the stored ones stay as they are.
 * Every phone fetches the whole lists, so the server learns nothing of what a wallet holds.
 */
export async function refreshTrust(language = document.documentElement.lang): Promise<TrustLists> {
  // One at a time, or a slow download could overwrite a later one.
  return exclusively('trust', async () => {
    const stored = await trust.get(LISTS);

    const lists = await withPins('certificates', (pins) =>
      createCertificateClient({ url: location.origin, pins }).downloadTrustLists({
        language,
        previous: stored?.lists,
      }),
    );

    const hasChanged = JSON.stringify(lists) !== JSON.stringify(stored?.lists);

    await changeTogether(async () => [
      trustChecks.putting({ id: LISTS, checkedAt: clock.now() }),
      ...(hasChanged ? [trust.putting({ id: LISTS, lists })] : []),
    ]);

    return lists;
  });
}
