import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';

/** SHA-256 of the UTF-8 text, as 64 lower-case hex digits. */
export function sha(text: string): string {
  return bytesToHex(sha256(utf8ToBytes(text)));
}
