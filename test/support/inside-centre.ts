import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseKeyring } from '#platform/encryption/keyring.ts';
import { openDatabase } from './storage.ts';

/** The context of a running centre, as a second process with the same keys would hold it. */
export async function insideCentre({ storage, clock, endpoints, installation }) {
  return {
    db: await openDatabase(storage, 'centre'),
    keyring: parseKeyring(readFileSync(join(storage.dataFolder, 'keys', 'centre.keys'), 'utf8')),
    clock,
    log: installation.log,
    settings: installation.settings.centre,
    urls: () => endpoints,
  };
}
