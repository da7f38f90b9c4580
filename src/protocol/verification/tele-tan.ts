import type { Brand } from '../lib/brand.ts';
import { randomText } from '../lib/random.ts';
import { sha } from '../lib/sha.ts';

/** A code that a hotline reads out: nine characters and a check character. */
export type TeleTan = Brand<string, 'TeleTan'>;

export const TELE_TAN_TYPES = ['TEST', 'EVENT'] as const;
export type TeleTanType = (typeof TELE_TAN_TYPES)[number];

/** Leaves out what is easily misheard or misread: 0, 1, I, L and O. */
const ALPHABET = '23456789ABCDEFGHJKMNPQRSTUVWXYZ';
const FORM = new RegExp(`^[${ALPHABET}]{10}$`);

export function createTeleTan(): TeleTan {
  const body = randomText(9, ALPHABET);

  return (body + checkCharacter(body)) as TeleTan;
}

export function isTeleTan(text: string): text is TeleTan {
  return FORM.test(text) && text.endsWith(checkCharacter(text.slice(0, 9)));
}

function checkCharacter(body: string): string {
  return sha(body).charAt(0).toUpperCase().replace('0', 'G').replace('1', 'H');
}
