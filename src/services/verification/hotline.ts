import { createPublicKey, type KeyObject } from 'node:crypto';
import { z } from 'zod';
import { SetupError } from '#platform/base/errors.ts';
import { readTextFile } from '#platform/base/files.ts';
import { HttpError } from '#platform/http/errors.ts';
import type { TeleTanType } from '#protocol/verification/tele-tan.ts';

/** The roles that may ask, by the type of teleTAN that the request names. */
const ROLES: Record<TeleTanType | 'unnamed', string[]> = {
  unnamed: ['c19hotline'],
  EVENT: ['c19hotline_event'],
  TEST: ['c19hotline', 'c19hotline_event', 'c19healthauthority'],
};

const claims = z.object({ realm_access: z.object({ roles: z.array(z.string()) }) });

export function readHotlineKey(file: string): KeyObject {
  const pem = readTextFile(file, 'verification.hotlineKey');

  try {
    const key = createPublicKey(pem);
    if (key.asymmetricKeyType === 'rsa') return key;
  } catch {
    // The message below serves for a damaged key and for one of another type.
  }

  throw new SetupError('hotline-key', `${file} holds no RSA public key or certificate in PEM.`);
}

/** Lets a request through only with a current JWT whose roles allow that type of teleTAN. */
export async function authoriseHotline(
  key: KeyObject | undefined,
  request: { authorization: string; type: TeleTanType | undefined; now: Date },
): Promise<void> {
  if (!key) throw new HttpError(401, 'no-hotline-key', 'verification.hotlineKey is not set.');

  const jwt = request.authorization.replace(/^Bearer +/i, '');
  const options = { algorithms: ['RS256'], currentDate: request.now };

  const { jwtVerify } = await import('jose');
  const { payload } = await jwtVerify(jwt, key, options).catch(() => {
    throw new HttpError(401, 'invalid-jwt', 'The JWT is malformed, expired or wrongly signed.');
  });

  const held = claims.safeParse(payload).data?.realm_access.roles ?? [];
  const needed = ROLES[request.type ?? 'unnamed'];

  if (!needed.some((role) => held.includes(role))) {
    throw new HttpError(401, 'missing-role', `The JWT needs the role ${needed.join(' or ')}.`);
  }
}
