const SEQUENCE = 0x30;
const INTEGER = 0x02;
const NUMBER_BYTES = 32;

/** Turns a P-256 signature from DER into the two bare numbers that Web Crypto takes. */
export function toRawSignature(der: Uint8Array): Uint8Array<ArrayBuffer> | undefined {
  if (der[0] !== SEQUENCE || der[1] !== der.length - 2) return undefined;

  const raw = new Uint8Array(2 * NUMBER_BYTES);
  let at = 2;

  for (const end of [NUMBER_BYTES, 2 * NUMBER_BYTES]) {
    if (der[at] !== INTEGER) return undefined;

    const start = at + 2;
    at = start + (der[at + 1] ?? 0);

    // A leading zero only keeps the number positive.
    const digits = der.subarray(der[start] === 0 ? start + 1 : start, at);
    if (digits.length > NUMBER_BYTES) return undefined;

    raw.set(digits, end - digits.length);
  }

  return at === der.length ? raw : undefined;
}
