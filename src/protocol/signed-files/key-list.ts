import { decoding } from './errors.ts';
import { readSignedFile, unpackSignedFile } from './read.ts';

const MAX_LIST_BYTES = 64 * 1024;

/** The keys that a service signs its files with. Plain JSON, so an app stores it as it is. */
export interface SigningKeyList {
  /** Grows with every change, so that an old list cannot bring a retired key back. */
  serial: number;

  /** Base64 of each key's SubjectPublicKeyInfo. */
  publicKeys: string[];
}

export function keyListPath(service: string): string {
  return `/version/v1/signing-keys/${service}`;
}

/**
 * Gives the list to trust from now on. The service signs its list with every key that it ever had,
 * so any pinned key vouches for the new ones. With nothing pinned, the list is taken at its word.
 */
export async function followKeyList(
  zip: Uint8Array,
  pinned: SigningKeyList | undefined,
): Promise<SigningKeyList> {
  const offered = parseList(unpackSignedFile(zip, MAX_LIST_BYTES).payload);
  if (pinned && offered.serial < pinned.serial) return pinned;

  await readSignedFile(zip, { publicKeys: (pinned ?? offered).publicKeys });
  return offered;
}

function parseList(payload: Uint8Array): SigningKeyList {
  return decoding('The list of signing keys', () => {
    const { serial, publicKeys } = JSON.parse(new TextDecoder().decode(payload));

    if (!Number.isInteger(serial) || !Array.isArray(publicKeys) || publicKeys.length === 0) {
      throw new Error('It has no serial or no keys.');
    }

    return { serial, publicKeys: publicKeys.map(String) };
  });
}
