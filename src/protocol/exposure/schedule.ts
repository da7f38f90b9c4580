import { ctr, ecb } from '@noble/ciphers/aes.js';
import { hkdf } from '@noble/hashes/hkdf.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { utf8ToBytes } from '@noble/hashes/utils.js';
import { type ExposureKey, endOf, intervalOf, KEY_BYTES } from './keys.ts';

/** Version 1.2 of Google's and Apple's key schedule. */

export const IDENTIFIER_BYTES = 16;

const IDENTIFIER_PREFIX = utf8ToBytes('EN-RPI');
const INTERVAL_OFFSET = 12;
const METADATA_VERSION = 0x40;

/** What a phone sends over Bluetooth for ten minutes. */
export interface Broadcast {
  /** The rolling proximity identifier: 16 bytes. */
  identifier: Uint8Array;

  /** The encrypted version and transmit power: 4 bytes. */
  metadata: Uint8Array;
}

/**
 * What the key's phone sends at that time. `transmitPower` is in dBm.
 *
 * @throws {RangeError} if the key is not valid then, or the power does not fit a signed byte.
 * @example
 * const { identifier, metadata } = broadcastOf(key, new Date(), { transmitPower: -8 });
 */
export function broadcastOf(
  key: ExposureKey,
  at: Date,
  { transmitPower }: { transmitPower: number },
): Broadcast {
  const interval = intervalOf(at);

  if (!(interval >= key.rollingStartIntervalNumber && interval < endOf(key))) {
    throw new RangeError('The key is not valid at this time. Each UTC day has its own.');
  }

  if (!Number.isInteger(transmitPower) || Math.abs(transmitPower) > 127) {
    throw new RangeError('transmitPower must be a whole number from -127 to 127.');
  }

  const identifier = identifiersOf(key.keyData, [interval]);
  const plain = Uint8Array.of(METADATA_VERSION, transmitPower, 0, 0);

  return { identifier, metadata: ctr(derive(key.keyData, 'EN-AEMK'), identifier).encrypt(plain) };
}

/** The identifiers of these intervals, one after another. */
export function identifiersOf(keyData: Uint8Array, intervals: readonly number[]): Uint8Array {
  const blocks = new Uint8Array(intervals.length * IDENTIFIER_BYTES);
  const view = new DataView(blocks.buffer);

  intervals.forEach((interval, index) => {
    blocks.set(IDENTIFIER_PREFIX, index * IDENTIFIER_BYTES);
    view.setUint32(index * IDENTIFIER_BYTES + INTERVAL_OFFSET, interval, true);
  });

  return ecb(derive(keyData, 'EN-RPIK'), { disablePadding: true }).encrypt(blocks);
}

/** In dBm. The protocol does not authenticate it. */
export function transmitPowerOf(keyData: Uint8Array, { identifier, metadata }: Broadcast): number {
  const plain = ctr(derive(keyData, 'EN-AEMK'), identifier).decrypt(metadata);

  return Int8Array.from(plain)[1] ?? 0;
}

export function derive(keyData: Uint8Array, purpose: 'EN-RPIK' | 'EN-AEMK'): Uint8Array {
  return hkdf(sha256, keyData, undefined, utf8ToBytes(purpose), KEY_BYTES);
}
