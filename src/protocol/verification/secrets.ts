import { randomText } from '../lib/random.ts';

/** From 128 bits in base64url up to what a padded request has room for. A UUID fits. */
export const SECRET_PATTERN = /^[A-Za-z0-9_-]{22,48}$/;
export const SECRET_RULE = 'must be 22 to 48 letters, digits, hyphens or underscores';

/** Carries the secret of a warning, whose body is protobuf. */
export const SECRET_HEADER = 'befund-secret';

/** In the answer to a warning: 1 if an earlier request with the same secret had stored it, else 0. */
export const REPEAT_HEADER = 'befund-repeat';

/**
 * Makes the secret with which a step that works once can be repeated by whoever began it (A13).
 * Store it before you send it.
 *
 * @example
 * const secret = createSecret();
 * await store({ link, secret });
 * const registration = await app.register(link, { secret });
 */
export function createSecret(): string {
  return randomText(32);
}
