import { sha256 } from '@noble/hashes/sha2.js';
import { concatBytes, utf8ToBytes } from '@noble/hashes/utils.js';

/** What follows from an event's code. Of these, only the hash ever leaves a phone. */

type Bytes = Uint8Array<ArrayBuffer>;

function derive(label: string, from: Uint8Array): Bytes {
  return new Uint8Array(sha256(concatBytes(utf8ToBytes(label), from)));
}

export const locationIdOf = (payload: Uint8Array): Bytes => derive('CWA-GUID', payload);
export const locationHashOf = (id: Uint8Array): Bytes => derive('', id);
export const encryptionKeyOf = (id: Uint8Array): Bytes => derive('CWA-ENCRYPTION-KEY', id);
export const macKeyOf = (id: Uint8Array): Bytes => derive('CWA-MAC-KEY', id);
