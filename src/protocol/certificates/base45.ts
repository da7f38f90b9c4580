import { CertificateError } from './types.ts';

const ALPHABET = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ $%*+-./:';
const BASE = ALPHABET.length;

const DIGITS = Int8Array.from({ length: 128 }, (_, code) =>
  ALPHABET.indexOf(String.fromCharCode(code)),
);

/** RFC 9285: two bytes become three characters, the least significant first. */
export function toBase45(bytes: Uint8Array): string {
  let text = '';

  for (let start = 0; start < bytes.length; start += 2) {
    const group = bytes.subarray(start, start + 2);
    let value = group.reduce((sum, byte) => sum * 256 + byte, 0);

    for (let digit = 0; digit <= group.length; digit += 1) {
      text += ALPHABET[value % BASE];
      value = Math.floor(value / BASE);
    }
  }

  return text;
}

export function fromBase45(text: string): Uint8Array {
  if (text.length % 3 === 1) throw damaged('its length is impossible');

  const bytes = new Uint8Array(Math.floor((text.length * 2) / 3));
  let written = 0;

  for (let start = 0; start < text.length; start += 3) {
    const isFull = start + 2 < text.length;
    const high = isFull ? digitAt(text, start + 2) : 0;
    const value = digitAt(text, start) + BASE * (digitAt(text, start + 1) + BASE * high);

    if (value > (isFull ? 0xffff : 0xff)) throw damaged('a group is out of range');

    if (isFull) bytes[written++] = value >> 8;
    bytes[written++] = value & 0xff;
  }

  return bytes;
}

function digitAt(text: string, position: number): number {
  const digit = DIGITS[text.charCodeAt(position)] ?? -1;
  if (digit < 0) throw damaged(`character ${position + 1} is not in its alphabet`);

  return digit;
}

function damaged(reason: string): CertificateError {
  return new CertificateError('base45', `The certificate is not Base45: ${reason}.`);
}
