import { create, toBinary } from '@bufbuild/protobuf';
import { concatBytes } from '@noble/hashes/utils.js';
import { Zip, ZipDeflate } from 'fflate';
import {
  type SignatureInfo,
  SignatureInfoSchema,
  SignatureListSchema,
} from '../generated/signatures_pb.ts';

const ECDSA_WITH_SHA_256 = '1.2.840.10045.4.3.2';

/** Deflating this much takes a few milliseconds. */
const PIECE_BYTES = 128 * 1024;

/** The earliest day that a zip can name in every time zone. When a file was made is nobody's concern. */
const NO_TIME = new Date('1980-01-02T12:00:00Z');

export interface FileSigner {
  keyId: string;
  keyVersion: string;
  bundleId?: string;

  /** ECDSA P-256 with SHA-256, in DER. */
  sign(payload: Uint8Array): Promise<Uint8Array>;
}

export function signatureInfoOf({ keyId, keyVersion, bundleId }: FileSigner): SignatureInfo {
  return create(SignatureInfoSchema, {
    appBundleId: bundleId,
    verificationKeyVersion: keyVersion,
    verificationKeyId: keyId,
    signatureAlgorithm: ECDSA_WITH_SHA_256,
  });
}

/** Zips the payload as `export.bin`, with one signature for each signer in `export.sig`. */
export async function writeSignedFile(
  payload: Uint8Array,
  signers: readonly FileSigner[],
): Promise<Uint8Array> {
  const signatures = await Promise.all(
    signers.map(async (signer) => ({
      signatureInfo: signatureInfoOf(signer),
      batchNum: 1,
      batchSize: 1,
      signature: await signer.sign(payload),
    })),
  );

  const pieces: Uint8Array[] = [];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    pieces.push(piece);
  });

  const list = toBinary(SignatureListSchema, create(SignatureListSchema, { signatures }));
  await addEntry(zip, 'export.bin', payload);
  await addEntry(zip, 'export.sig', list);
  zip.end();

  return concatBytes(...pieces);
}

/** Pauses between pieces, so that a server goes on answering while it packs a large file. */
async function addEntry(zip: Zip, name: string, content: Uint8Array): Promise<void> {
  const entry = new ZipDeflate(name);
  entry.mtime = NO_TIME;
  zip.add(entry);

  for (let start = 0; ; start += PIECE_BYTES) {
    const isLast = start + PIECE_BYTES >= content.length;
    entry.push(content.subarray(start, start + PIECE_BYTES), isLast);
    if (isLast) return;

    await new Promise((resume) => setTimeout(resume));
  }
}
