import type { KeyPins } from '#client/browser.ts';
import { SignedFileError } from '#protocol/signed-files/errors.ts';
import type { SigningKeyList } from '#protocol/signed-files/key-list.ts';
import { collection } from '../../0-storage/collection.ts';
import { rememberedOperator } from './useOperator.ts';

/** The keys that sign each service's files, under the service's name. */
const pinned = collection<{ id: string; list: SigningKeyList }>('pins');

/** Runs downloads against the keys that this device first saw for the service, or their successors. */
export async function withPins<Result>(
  service: string,
  download: (pins: KeyPins) => Promise<Result>,
): Promise<Result> {
  const pins: KeyPins = {
    load: async () => (await pinned.get(service))?.list,
    save: (list) => pinned.put({ id: service, list }),
  };

  try {
    return await download(pins);
  } catch (error) {
    // A training installation that was wiped comes back at the same address with new keys.
    const isForeign = error instanceof SignedFileError && error.code === 'signature';
    if (!isForeign || !rememberedOperator()?.training) throw error;

    await pinned.remove(service);
    return download(pins);
  }
}
