import type { Keyring } from '#platform/encryption/keyring.ts';
import type { UnixSeconds } from '#protocol/lib/time.ts';
import { OUTCOMES, type Outcome } from '#protocol/results/codes.ts';
import type { ResultKey } from '#protocol/results/ids.ts';

/** Outcome (1 byte) and sample time (4), then the lab id: one length for every outcome (S3). */
const LAB_ID_START = 5;

export interface ResultRecord {
  outcome: Outcome;
  sampledAt: UnixSeconds;
  labId: string | undefined;
}

export function lookupOf(keyring: Keyring, key: ResultKey): Buffer {
  return keyring.lookup('result', key);
}

export function sealRecord(keyring: Keyring, lookup: Buffer, record: ResultRecord): Buffer {
  const labId = record.labId ?? '';
  const plain = Buffer.allocUnsafe(LAB_ID_START + Buffer.byteLength(labId));

  plain.writeUInt8(OUTCOMES.indexOf(record.outcome), 0);
  plain.writeUInt32BE(record.sampledAt, 1);
  plain.write(labId, LAB_ID_START);

  return keyring.seal(placeOf(lookup), plain);
}

export function openRecord(keyring: Keyring, lookup: Buffer, sealed: Buffer): ResultRecord {
  const plain = keyring.open(placeOf(lookup), sealed);
  const outcome = OUTCOMES[plain.readUInt8(0)];
  if (!outcome) throw new Error('A stored result has an unknown outcome.');

  return {
    outcome,
    sampledAt: plain.readUInt32BE(1) as UnixSeconds,
    labId: plain.toString('utf8', LAB_ID_START) || undefined,
  };
}

function placeOf(lookup: Buffer): string {
  return `results/${lookup.toString('hex')}`;
}
