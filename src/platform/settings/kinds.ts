import { isIP } from 'node:net';
import { z } from 'zod';

/** The kinds of value that settings have. Each reads text as well, as flags and variables give it. */

export function wholeNumber(min: number, max: number): z.ZodType<number> {
  const error = `must be a whole number from ${min} to ${max}`;

  return z.preprocess(
    (value) => (typeof value === 'string' && /^\s*\d+\s*$/.test(value) ? Number(value) : value),
    z.int({ error }).min(min, { error }).max(max, { error }),
  );
}

export const flag = z.union([z.boolean(), z.stringbool()], { error: 'must be true or false' });

export function text(maxLength: number): z.ZodType<string> {
  const error = `must be text of 1 to ${maxLength} characters`;

  return z.string({ error }).trim().min(1, { error }).max(maxLength, { error });
}

export function oneOf<const Word extends string>(words: readonly Word[]): z.ZodType<Word> {
  return z.enum(words, { error: `must be one of ${words.join(', ')}` });
}

/** A base URL, returned without a trailing slash. */
export function baseUrl(protocol: RegExp, error: string): z.ZodType<string> {
  return z
    .url({ protocol, error, abort: true })
    .refine((url) => !/[?#@]/.test(url), { error: 'must have no query, fragment or user name' })
    .transform((url) => new URL(url).href.replace(/\/$/, ''));
}

/** Where a browser finds a listener. The web apps live at the root of their host. */
export const origin = baseUrl(/^https?$/, 'must be an http(s) URL').refine(
  (url) => new URL(url).pathname === '/',
  { error: 'must have no path' },
);

export const hostNames = text(4096)
  .transform((list) => list.split(/[\s,]+/).filter(Boolean))
  .refine((names) => names.every((name) => isIP(name) || /^[a-z0-9*][a-z0-9.-]*$/i.test(name)), {
    error: 'must be host names or addresses, separated by commas',
  });

export const postgresUrl = z
  .string()
  .regex(/^postgres(ql)?:\/\//, { error: 'must be a URL that starts with postgres://' });

/** An optional value that is never printed or written down. */
export function secret(
  kind: z.ZodType<string>,
  description: string,
): z.ZodOptional<z.ZodType<string>> {
  return kind.optional().meta({ description, secret: true });
}

/** An optional file. A relative path starts where it was written: at the settings file, or here. */
export function file(description: string): z.ZodOptional<z.ZodType<string>> {
  return text(4096).optional().meta({ description, file: true });
}
