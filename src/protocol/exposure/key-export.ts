import { create, fromBinary, isFieldSet, toBinary } from '@bufbuild/protobuf';
import { BinaryReader } from '@bufbuild/protobuf/wire';
import { concatBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import {
  TemporaryExposureKeyExportSchema as ExportSchema,
  TemporaryExposureKeySchema as KeySchema,
  type TemporaryExposureKey,
} from '../generated/exposure_keys_pb.ts';
import { fromUnixSeconds, toUnixSeconds } from '../lib/time.ts';
import { decoding, SignedFileError } from '../signed-files/errors.ts';
import { readSignedFile, type SignedFileOptions } from '../signed-files/read.ts';
import { type FileSigner, signatureInfoOf } from '../signed-files/write.ts';
import { type ExposureKey, KEY_BYTES } from './keys.ts';

const HEADER = utf8ToBytes('EK Export v1    ');

/** The keys that were published for one region in one hour or day. */
export interface KeyExport {
  region: string;
  start: Date;
  end: Date;
  keys: ExposureKey[];
}

/**
 * Verifies and reads an hour's or a day's package of exposure keys.
 *
 * @throws {SignedFileError}
 * @example
 * const { keys } = await readKeyExport(zip, { publicKeys: [pem] });
 */
export async function readKeyExport(
  zip: Uint8Array,
  options: SignedFileOptions,
): Promise<KeyExport> {
  return decodeKeyExport(await readSignedFile(zip, options));
}

export function decodeKeyExport(payload: Uint8Array): KeyExport {
  if (!isKeyExport(payload)) {
    throw new SignedFileError('damaged', 'The file is not a package of exposure keys.');
  }

  return decoding('The package of keys', () => {
    const message = fromBinary(ExportSchema, payload.subarray(HEADER.length));
    if (message.keys.some(({ keyData }) => keyData.length !== KEY_BYTES)) {
      throw new Error(`A key is not ${KEY_BYTES} bytes long.`);
    }

    return {
      region: message.region,
      start: fromUnixSeconds(Number(message.startTimestamp)),
      end: fromUnixSeconds(Number(message.endTimestamp)),
      keys: message.keys.map(fromKeyMessage),
    };
  });
}

/** A field that was not sent stays out, unless the protocol gives it a default. */
export function fromKeyMessage(message: TemporaryExposureKey): ExposureKey {
  const { keyData, rollingStartIntervalNumber, rollingPeriod, reportType } = message;
  const key: ExposureKey = { keyData, rollingStartIntervalNumber, rollingPeriod, reportType };

  for (const name of ['transmissionRiskLevel', 'daysSinceOnsetOfSymptoms'] as const) {
    if (isFieldSet(message, KeySchema.field[name])) key[name] = message[name];
  }

  return key;
}

/** A payload is its head, followed by any number of runs from `encodeExportedKeys`. */
export function encodeExportHead(
  { region, start, end }: Omit<KeyExport, 'keys'>,
  signers: readonly FileSigner[],
): Uint8Array {
  const head = create(ExportSchema, {
    startTimestamp: BigInt(toUnixSeconds(start)),
    endTimestamp: BigInt(toUnixSeconds(end)),
    region,
    batchNum: 1,
    batchSize: 1,
    signatureInfos: signers.map(signatureInfoOf),
  });

  return concatBytes(HEADER, toBinary(ExportSchema, head));
}

export function encodeExportedKeys(keys: Required<ExposureKey>[]): Uint8Array {
  return toBinary(ExportSchema, create(ExportSchema, { keys }));
}

/** Gives a package that we wrote the head for other signers. Any other payload stays as it is. */
export function renameSigners(payload: Uint8Array, signers: readonly FileSigner[]): Uint8Array {
  if (!isKeyExport(payload)) return payload;

  const reader = new BinaryReader(payload.subarray(HEADER.length));
  let headBytes = HEADER.length;

  while (reader.pos < reader.len) {
    const [field, type] = reader.tag();
    if (field === ExportSchema.field.keys.number) break;

    reader.skip(type);
    headBytes = HEADER.length + reader.pos;
  }

  const head = encodeExportHead(decodeKeyExport(payload.subarray(0, headBytes)), signers);
  return concatBytes(head, payload.subarray(headBytes));
}

function isKeyExport(payload: Uint8Array): boolean {
  return HEADER.every((byte, index) => payload[index] === byte);
}
