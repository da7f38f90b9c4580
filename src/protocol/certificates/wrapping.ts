import { unzlibSync, zlibSync } from 'fflate';
import { fromBase45, toBase45 } from './base45.ts';
import { CertificateError } from './types.ts';

export const PREFIX = 'HC1:';

/** Over seven times what the largest QR code holds. */
export const MAX_TEXT_LENGTH = 32_768;
export const MAX_INFLATED_BYTES = 10 * 1024 * 1024;

/** Every real certificate fits, which spares the inflater 128 KiB of its own on each call. */
const scratch = new Uint8Array(8192);

/** The text of the QR code for a COSE message. */
export function wrap(message: Uint8Array): string {
  return PREFIX + toBase45(zlibSync(message, { level: 9 }));
}

export function unwrap(text: string): Uint8Array {
  if (!text.startsWith(PREFIX)) {
    throw new CertificateError('prefix', `A certificate starts with "${PREFIX}".`);
  }

  if (text.length > MAX_TEXT_LENGTH) {
    const message = `A certificate has at most ${MAX_TEXT_LENGTH} characters.`;
    throw new CertificateError('too-long', message);
  }

  return inflate(fromBase45(text.slice(PREFIX.length)));
}

function inflate(packed: Uint8Array): Uint8Array {
  const start = inflateInto(scratch, packed);
  const bytes =
    start.length < scratch.length
      ? start.slice()
      : inflateInto(new Uint8Array(MAX_INFLATED_BYTES + 1), packed);

  if (bytes.length > MAX_INFLATED_BYTES) {
    throw new CertificateError('too-large', 'The certificate unpacks to more than 10 MiB.');
  }

  // The inflater skips the checksum that ends a zlib stream.
  const checksum = packed.subarray(-4).reduce((sum, byte) => sum * 256 + byte, 0);
  if (checksum !== adler32(bytes)) {
    throw new CertificateError('zlib', "The certificate's checksum is wrong.");
  }

  return bytes;
}

function inflateInto(out: Uint8Array, packed: Uint8Array): Uint8Array {
  try {
    return unzlibSync(packed, { out });
  } catch (cause) {
    throw new CertificateError('zlib', 'The certificate is not compressed with zlib.', { cause });
  }
}

function adler32(bytes: Uint8Array): number {
  let low = 1;
  let high = 0;

  for (let index = 0; index < bytes.length; index += 1) {
    low = (low + (bytes[index] ?? 0)) % 65_521;
    high = (high + low) % 65_521;
  }

  return high * 65_536 + low;
}
