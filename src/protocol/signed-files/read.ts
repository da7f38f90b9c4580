import { fromBinary } from '@bufbuild/protobuf';
import { unzipSync } from 'fflate';
import { SignatureListSchema } from '../generated/signatures_pb.ts';
import { fromBase64 } from '../lib/base64.ts';
import { decoding, SignedFileError } from './errors.ts';
import { toRawSignature } from './signature.ts';

/** Holds about eight million exposure keys. */
const MAX_PAYLOAD_BYTES = 256 * 1024 * 1024;

/** Holds over a hundred signatures. */
const MAX_SIGNATURE_BYTES = 16 * 1024;

const P_256 = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };

export interface SignedFileOptions {
  /** P-256 public keys, as PEM or as the Base64 within it. One fitting signature is enough. */
  publicKeys: readonly string[];

  /** The most that the payload may unpack to. Default: 256 MiB. */
  maxBytes?: number;
}

export interface Unpacked {
  payload: Uint8Array<ArrayBuffer>;
  signatures: Uint8Array[];
}

/**
 * Gives the `export.bin` of a signed zip, if one of the keys signed it.
 *
 * @throws {SignedFileError}
 * @example
 * const payload = await readSignedFile(zip, { publicKeys: [pem] });
 */
export async function readSignedFile(
  zip: Uint8Array,
  { publicKeys, maxBytes }: SignedFileOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  const { payload, signatures } = unpackSignedFile(zip, maxBytes);

  for (const key of await Promise.all(publicKeys.map(importKey))) {
    for (const raw of signatures.map(toRawSignature)) {
      if (raw && (await crypto.subtle.verify(P_256, key, raw, payload))) return payload;
    }
  }

  throw new SignedFileError('signature', 'The file is not signed by a trusted key.');
}

/** Checks no signature. */
export function unpackSignedFile(zip: Uint8Array, maxBytes = MAX_PAYLOAD_BYTES): Unpacked {
  const unread = new Map([
    ['export.bin', maxBytes],
    ['export.sig', MAX_SIGNATURE_BYTES],
  ]);

  // An entry unpacks to no more than its stated size, and a repeated name is not unpacked again.
  const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
    const limit = unread.get(name);

    if (limit !== undefined && originalSize > limit) {
      throw new SignedFileError('too-large', `${name} is larger than ${limit} bytes.`);
    }

    return unread.delete(name);
  };

  return decoding('The signed file', () => {
    const { 'export.bin': payload, 'export.sig': list } = unzipSync(zip, { filter });
    if (!payload || !list) {
      throw new SignedFileError('damaged', 'The zip lacks export.bin or export.sig.');
    }

    const { signatures } = fromBinary(SignatureListSchema, list);
    return { payload, signatures: signatures.map(({ signature }) => signature) };
  });
}

async function importKey(text: string): Promise<CryptoKey> {
  const spki = fromBase64(text.replace(/-----[A-Z ]+-----|\s/g, '')) ?? new Uint8Array();

  try {
    return await crypto.subtle.importKey('spki', spki, P_256, false, ['verify']);
  } catch (cause) {
    throw new SignedFileError('damaged', 'A public key is not a P-256 key in PEM.', { cause });
  }
}
