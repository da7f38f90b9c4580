import { create, fromBinary, toBinary } from '@bufbuild/protobuf';
import { concatBytes } from '@noble/hashes/utils.js';
import { CheckInRecordSchema } from '../generated/check_ins_pb.ts';
import { encryptionKeyOf, locationHashOf, macKeyOf } from './secrets.ts';

/** When an infectious person was at a venue, in intervals of ten minutes since 1970. */
export interface CheckInRecord {
  startIntervalNumber: number;
  period: number;
  transmissionRiskLevel: number;
}

/** A record as servers see it. Only those who scanned the venue's code can read it. */
export interface CheckInReport {
  locationIdHash: Uint8Array;
  iv: Uint8Array;
  encryptedCheckInRecord: Uint8Array;
  mac: Uint8Array;
}

const HMAC = { name: 'HMAC', hash: 'SHA-256' };

/** `iv` is a parameter for the sake of test vectors. */
export async function encryptCheckIn(
  locationId: Uint8Array,
  record: CheckInRecord,
  iv = crypto.getRandomValues(new Uint8Array(16)),
): Promise<CheckInReport> {
  const { cipherKey, macKey } = await keysOf(locationId);
  const plain = toBinary(CheckInRecordSchema, create(CheckInRecordSchema, record));

  const encrypted = new Uint8Array(
    await crypto.subtle.encrypt({ name: 'AES-CBC', iv }, cipherKey, plain),
  );
  const mac = await crypto.subtle.sign(HMAC, macKey, concatBytes(iv, encrypted));

  return {
    locationIdHash: locationHashOf(locationId),
    iv,
    encryptedCheckInRecord: encrypted,
    mac: new Uint8Array(mac),
  };
}

/** No server can check a report, so one that is forged or damaged is expected, and has no record. */
export async function decryptCheckIn(
  locationId: Uint8Array,
  report: CheckInReport,
): Promise<CheckInRecord | undefined> {
  const { cipherKey, macKey } = await keysOf(locationId);
  const iv = new Uint8Array(report.iv);
  const encrypted = new Uint8Array(report.encryptedCheckInRecord);
  const mac = new Uint8Array(report.mac);

  if (!(await crypto.subtle.verify(HMAC, macKey, mac, concatBytes(iv, encrypted))))
    return undefined;

  try {
    const plain = await crypto.subtle.decrypt({ name: 'AES-CBC', iv }, cipherKey, encrypted);
    const record = fromBinary(CheckInRecordSchema, new Uint8Array(plain));
    const { startIntervalNumber, period, transmissionRiskLevel } = record;

    return { startIntervalNumber, period, transmissionRiskLevel };
  } catch {
    return undefined;
  }
}

async function keysOf(id: Uint8Array): Promise<{ cipherKey: CryptoKey; macKey: CryptoKey }> {
  const [cipherKey, macKey] = await Promise.all([
    crypto.subtle.importKey('raw', encryptionKeyOf(id), 'AES-CBC', false, ['encrypt', 'decrypt']),
    crypto.subtle.importKey('raw', macKeyOf(id), HMAC, false, ['sign', 'verify']),
  ]);

  return { cipherKey, macKey };
}
