import { z } from 'zod';
import { LANGUAGE_CODES } from '#locales/languages.ts';
import { randomText } from '#protocol/lib/random.ts';
import { isPlainDate } from '#protocol/lib/time.ts';

/** The kinds of field that the portal's requests and answers share. */

const ID_LENGTH = 20;

export const id = z
  .string()
  .regex(new RegExp(`^[A-Za-z0-9]{${ID_LENGTH}}$`), { error: 'must be an id' });
export const byId = z.object({ id });

export function newId(): string {
  return randomText(ID_LENGTH);
}

/** A secret in a link: 43 characters hold 256 bits. */
export const token = z.string().regex(/^[A-Za-z0-9]{43}$/, { error: 'must be a token' });
export const byToken = z.object({ token });

export function newToken(): string {
  return randomText(43);
}

/** One line of text in any script, trimmed and composed. */
export function line(maxLength: number): z.ZodString {
  return lineOrEmpty(maxLength).min(1, { error: 'must not be empty' });
}

export function lineOrEmpty(maxLength: number): z.ZodString {
  return z
    .string()
    .max(maxLength * 4, { error: `must have at most ${maxLength} characters`, abort: true })
    .trim()
    .normalize('NFC')
    .max(maxLength, { error: `must have at most ${maxLength} characters` })
    .refine((text) => !/[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]/u.test(text), {
      error: 'must have no control characters',
    });
}

export const email = line(254).regex(/^[^\s@<>,;]+@[^\s@<>,;.]+(\.[^\s@<>,;.]+)+$/, {
  error: 'must be an e-mail address',
});

export const plainDate = z
  .string()
  .refine((text): boolean => isPlainDate(text) && text >= '1900' && text < '2200', {
    error: 'must be a real date since 1900, written YYYY-MM-DD',
  });

export const instant = z.iso.datetime({ offset: true });

export function toInstant(unixMilliseconds: number): string {
  return new Date(unixMilliseconds).toISOString();
}

export const nothing = z.object({});

export const language = z.enum(LANGUAGE_CODES);

/** Mail servers do not tell capitals from small letters. */
export function isSameAddress(one: string | undefined, other: string | undefined): boolean {
  return one?.toLowerCase() === other?.toLowerCase();
}
