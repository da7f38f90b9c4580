import { randomUUID } from 'node:crypto';
import { type JWTPayload, SignJWT } from 'jose';
import { HttpError } from '#platform/http/errors.ts';
import { after, hours, toUnixSeconds } from '#protocol/lib/time.ts';
import { type Envelope, openEnvelope, WALLET_KEY } from '#protocol/tickets/encryption.ts';
import { TicketError } from '#protocol/tickets/errors.ts';
import { type AccessToken, accessTokenOf } from '#protocol/tickets/tokens.ts';
import type { Bearer } from './callers.ts';
import { closeCheck, findCheck } from './checks.ts';
import { type Check, urlOf, type Validation } from './context.ts';
import { judge, type Question } from './judgement.ts';

const RESULT_LIFETIME = hours(24);

/** Gives the wallet's result token. The provider's names no reason, as a reason tells of health. */
export async function validate(
  validation: Validation,
  { provider, claims }: Bearer,
  envelope: Envelope & { kid: string },
): Promise<string> {
  const now = validation.clock.now();
  const token = readToken(claims);
  const question = questionOf(token, now);

  const check = await findCheck(validation, { kid: provider.key.kid, subject: token.sub });
  const text = await decrypt(validation, check, envelope);

  const [lists, policy] = await Promise.all([validation.trustLists(), validation.policy()]);
  const { result, results } = await judge(text, question, { lists, policy, now });

  const outcome = { sub: token.sub, result, category: token.vc?.category ?? ['Standard'] };
  const confirmation = await sign(validation, { ...outcome, jti: randomUUID() });
  const verdict = await sign(validation, { ...outcome, confirmation, results: [] });

  await closeCheck(validation, { ...check, verdict }, token);
  return sign(validation, { ...outcome, confirmation, results });
}

export function importWalletKey(base64: string): Promise<CryptoKey> {
  const spki = Buffer.from(base64, 'base64');

  return crypto.subtle.importKey('spki', spki, WALLET_KEY, false, ['verify']);
}

function readToken(claims: object): AccessToken {
  try {
    return accessTokenOf(claims);
  } catch (error) {
    throw error instanceof TicketError ? missing(error.message) : error;
  }
}

function questionOf({ t, vc }: AccessToken, now: Date): Question {
  if (!vc) throw missing('The access token has no vc.');

  const isFull = t === 2;
  if (isFull && !(vc.validationClock && /^[A-Z]{2}$/.test(vc.coa ?? ''))) {
    throw missing('A full check needs vc.validationClock, and a country code in vc.coa.');
  }

  const at = instantOf(vc.validationClock, 'validationClock') ?? now;
  const until = instantOf(vc.validTo, 'validTo') ?? at;

  return { conditions: vc, at, until, country: (isFull && vc.coa) || undefined };
}

function instantOf(text: string | null | undefined, field: string): Date | undefined {
  if (!text) return undefined;

  // Without a zone it would be read in this machine's.
  if (!/^\d{4}-.*T.*(Z|[+-]\d\d:?\d\d)$/.test(text) || Number.isNaN(Date.parse(text))) {
    throw missing(`vc.${field} is not an ISO 8601 time with a zone.`);
  }

  return new Date(text);
}

async function decrypt(
  { keys }: Validation,
  { walletKey, nonce }: Check,
  envelope: Envelope & { kid: string },
): Promise<string> {
  if (envelope.kid !== keys.encryption.kid) {
    throw new HttpError(400, 'unknown-key', "kid is not that of this service's RSA key.", ['kid']);
  }

  try {
    return await openEnvelope(envelope, {
      serviceKey: keys.encryption.privateKey,
      walletKey: await importWalletKey(walletKey),
      nonce: Buffer.from(nonce, 'base64'),
    });
  } catch (error) {
    throw error instanceof TicketError ? new HttpError(422, error.code, error.message) : error;
  }
}

function sign(validation: Validation, claims: JWTPayload): Promise<string> {
  const { kid, privateKey } = validation.keys.signing;
  const now = validation.clock.now();

  return new SignJWT(claims)
    .setProtectedHeader({ typ: 'JWT', alg: 'ES256', kid })
    .setIssuer(urlOf(validation))
    .setIssuedAt(toUnixSeconds(now))
    .setExpirationTime(toUnixSeconds(after(now, RESULT_LIFETIME)))
    .sign(privateKey);
}

function missing(message: string): HttpError {
  return new HttpError(400, 'conditions', message);
}
