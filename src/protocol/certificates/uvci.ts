import { randomText } from '../lib/random.ts';

const DIGITS = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXY';
const CHECK_ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789/:';

/** A new certificate id: 25 random digits of base 35, and a check character. */
export function createUvci(country: string): string {
  const body = `URN:UVCI:V1:${country}:${randomText(25, DIGITS)}`;

  return body + checkCharacterOf(body);
}

/** Luhn mod 38, with the rightmost character doubled. */
export function checkCharacterOf(body: string): string {
  const base = CHECK_ALPHABET.length;

  const sum = [...body].reverse().reduce((total, character, position) => {
    const addend = CHECK_ALPHABET.indexOf(character) * (position % 2 === 0 ? 2 : 1);

    return total + Math.floor(addend / base) + (addend % base);
  }, 0);

  return CHECK_ALPHABET.charAt((base - (sum % base)) % base);
}
