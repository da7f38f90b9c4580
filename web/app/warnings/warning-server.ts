import { createWarningsClient } from '../../../src/client/browser.ts';
import type { SigningKeyList } from '../../../src/protocol/signed-files/key-list.ts';
import { collection } from '../storage/collection.ts';

const SERVICE = 'warnings';

const pins = collection<{ id: string; list: SigningKeyList }>('pins');

/** The installation that served the app, with the signing keys that it had on first use. */
export const warningServer = createWarningsClient({
  url: location.origin,
  pins: {
    load: async () => (await pins.get(SERVICE))?.list,
    save: (list) => pins.put({ id: SERVICE, list }),
  },
});

export function forgetSigningKeys(): Promise<void> {
  return pins.remove(SERVICE);
}
