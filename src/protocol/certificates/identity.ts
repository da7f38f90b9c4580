import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import type { Certificate } from './types.ts';

/**
 * The same for two texts that hold the same signed content, however each is packed. The `ci` field
 * does not serve: a reissued certificate may keep it.
 */
export function certificateId({ cose }: Certificate): string {
  return bytesToHex(sha256(cose.payload));
}
