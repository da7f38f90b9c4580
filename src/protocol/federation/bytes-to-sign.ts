import type { FederatedKey } from './keys.ts';

/** A key's eight fields as the signature covers them. Keys with one record are duplicates. */
export function recordOf(key: FederatedKey): string {
  const parts = [
    String.fromCharCode(...key.keyData),
    bigEndian(key.rollingStartIntervalNumber),
    bigEndian(key.rollingPeriod),
    bigEndian(key.transmissionRiskLevel),
    ascii(key.visitedCountries.join(',')),
    ascii(key.origin),
    bigEndian(key.reportType),
    bigEndian(key.daysSinceOnsetOfSymptoms),
  ];

  return parts.map((part) => `${btoa(part)}.`).join('');
}

/**
 * The bytes that a batch's signature covers, whatever the order of its keys. With them, a signer
 * such as a hardware module can make the detached CMS signature.
 *
 * @example
 * writeFileSync('batch.bin', keyBatchBytesToSign(keys));
 */
export function keyBatchBytesToSign(keys: readonly FederatedKey[]): Uint8Array {
  // The protocol sorts by a second encoding, whose order differs from that of the records.
  const sorted = keys.map((key) => btoa(recordOf(key))).sort();

  return new TextEncoder().encode(sorted.map((record) => atob(record)).join(''));
}

function bigEndian(value: number): string {
  return String.fromCharCode(value >>> 24, (value >>> 16) & 255, (value >>> 8) & 255, value & 255);
}

/** As Java encodes ASCII, which is what other back ends sign. */
function ascii(text: string): string {
  return text.replace(/\P{ASCII}/gu, '?');
}
