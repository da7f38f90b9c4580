import { hash, verify } from '@node-rs/argon2';
import { z } from 'zod';

/** Argon2id with OWASP's first recommended cost: 19 MiB, two passes, one lane. */
const COST = { memoryCost: 19_456, timeCost: 2, parallelism: 1 };

export const givenPassword = z.string().max(256, { error: 'must have at most 256 characters' });

export const newPassword = givenPassword
  .min(12, { error: 'must have at least 12 characters' })
  .refine((password) => new Set(password).size >= 5, { error: 'must not be one repeated pattern' });

/** Normalised, because keyboards spell an umlaut in two ways. */
export function hashPassword(password: string): Promise<string> {
  return hash(password.normalize('NFKC'), COST);
}

/** Takes as long without a hash as with one, so that the time does not reveal an account. */
export async function isPassword(
  password: string,
  passwordHash: string | undefined,
): Promise<boolean> {
  if (passwordHash) return verify(passwordHash, password.normalize('NFKC'));

  await hashPassword(password);
  return false;
}
