import { create, fromBinary, fromJson, toBinary, toJsonString } from '@bufbuild/protobuf';
import { BinaryReader } from '@bufbuild/protobuf/wire';
import {
  type DiagnosisKey,
  DiagnosisKeyBatchSchema,
  type ReportType,
} from '../generated/federation_pb.ts';
import { type FederatedKey, KeyBatchError, MAX_BATCH_KEYS } from './keys.ts';

export type KeyBatchFormat = 'protobuf' | 'json';

/**
 * Writes keys as the gateway's `DiagnosisKeyBatch`.
 *
 * @example
 * const body = encodeKeyBatch(keys, 'json');
 */
export function encodeKeyBatch(
  keys: readonly FederatedKey[],
  format: KeyBatchFormat = 'protobuf',
): Uint8Array {
  // The enum is open: a number without a name is passed on as it is.
  const fields = keys.map((key) => ({ ...key, reportType: key.reportType as ReportType }));
  const batch = create(DiagnosisKeyBatchSchema, { keys: fields });

  return format === 'protobuf'
    ? toBinary(DiagnosisKeyBatchSchema, batch)
    : new TextEncoder().encode(toJsonString(DiagnosisKeyBatchSchema, batch));
}

/**
 * Reads a `DiagnosisKeyBatch` of up to 5,000 keys. It does not judge their values.
 *
 * @throws {KeyBatchError} `malformed` or `too-many-keys`
 * @example
 * const keys = decodeKeyBatch(body);
 */
export function decodeKeyBatch(
  bytes: Uint8Array,
  format: KeyBatchFormat = 'protobuf',
): FederatedKey[] {
  try {
    const keys = format === 'protobuf' ? readProtobuf(bytes) : readJson(bytes);

    return keys.map(({ $typeName, $unknown, ...key }) => key);
  } catch (cause) {
    if (cause instanceof KeyBatchError) throw cause;

    // The library's own message would repeat the value.
    const [, field] = /field befund\.federation\.\w+\.(\w+)/.exec(String(cause)) ?? [];
    const where = field ? `: see the field ${field}` : '';

    throw new KeyBatchError('malformed', `This is no key batch in ${format}${where}.`, { cause });
  }
}

function readProtobuf(bytes: Uint8Array): DiagnosisKey[] {
  // Counts first: an empty key takes two bytes, so a small body could hold millions.
  const reader = new BinaryReader(bytes);

  for (let count = 0; reader.pos < reader.len; ) {
    const [field, wireType] = reader.tag();

    reader.skip(wireType, field);
    if (field === 1) checkCount(++count);
  }

  return fromBinary(DiagnosisKeyBatchSchema, bytes, { readUnknownFields: false }).keys;
}

function readJson(bytes: Uint8Array): DiagnosisKey[] {
  const json = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  if (Array.isArray(json?.keys)) checkCount(json.keys.length);

  return fromJson(DiagnosisKeyBatchSchema, json, { ignoreUnknownFields: true }).keys;
}

function checkCount(count: number): void {
  if (count > MAX_BATCH_KEYS) {
    throw new KeyBatchError('too-many-keys', 'A batch holds 5,000 keys at most.');
  }
}
