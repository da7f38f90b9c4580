import type { Brand } from '../lib/brand.ts';

/** What a phone reads its result with. */
export type RegistrationToken = Brand<string, 'RegistrationToken'>;

/** The proof of a positive result that lets a phone warn others, once. */
export type Tan = Brand<string, 'Tan'>;

/** Tokens and TANs are lower-case version 4 UUIDs. */
export const TOKEN_PATTERN =
  /^[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}$/;

export function isTan(text: string): text is Tan {
  return TOKEN_PATTERN.test(text);
}

/** The token that apps put into fake requests. */
export const DECOY_TOKEN = '11111111-2222-4444-8888-161616161616' as RegistrationToken;
