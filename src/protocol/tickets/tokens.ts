import { decodeProtectedHeader, errors, importX509, type JWTPayload, jwtVerify } from 'jose';
import * as z from 'zod/mini';
import type { TicketConditions } from './conditions.ts';
import { TicketError } from './errors.ts';
import { type PublishedKey, pemOf } from './identity.ts';
import { parseAs } from './parse.ts';

const ALGORITHMS = ['ES256', 'PS256', 'RS256'];

/** Three machines take part, and one of them is a phone. */
export const CLOCK_SLACK_SECONDS = 120;

export interface AccessToken {
  sub: string;

  /** Where the certificate goes. */
  aud: string;
  jti: string;
  exp: number;

  /** 1 asks whether the certificate is genuine, 2 also whether it meets a country's rules. */
  t: 1 | 2;
  vc?: TicketConditions | null;
}

const RESULTS = ['OK', 'CHK', 'NOK'] as const;

export interface TicketVerdict {
  /** `CHK` asks for a check by a person. */
  result: (typeof RESULTS)[number];

  /** The checks that were not `OK`. */
  results: { identifier: string; result: string; type: string; details: string }[];
}

const notBlank = z.string().check(z.regex(/\S/));
const text = z.nullish(z.string());
const texts = z.nullish(z.array(z.string()));

const accessToken = z.object({
  sub: notBlank,
  aud: notBlank,
  jti: notBlank,
  exp: z.number(),
  t: z.literal([1, 2]),
  vc: z.nullish(
    z.object({
      fnt: text,
      gnt: text,
      dob: text,
      type: texts,
      coa: text,
      validationClock: text,
      validTo: text,
      lang: text,
      category: texts,
    }),
  ),
});

const orEmpty = z.catch(z.string(), '');

const resultToken = z.object({
  sub: z.string(),
  result: z.enum(RESULTS),
  results: z.nullish(
    z.array(z.object({ identifier: orEmpty, result: z.string(), type: orEmpty, details: orEmpty })),
  ),
});

/** Takes the claims that `verifyToken` gave. */
export function accessTokenOf(claims: object): AccessToken {
  return parseAs(accessToken, claims, 'token', 'The access token');
}

export async function readResultToken(
  jwt: string,
  keys: PublishedKey[],
  { subject, at }: { subject: string; at: Date },
): Promise<TicketVerdict> {
  const claims = await verifyToken(jwt, keys, at);
  const { sub, result, results } = parseAs(resultToken, claims, 'token', 'The result token');
  if (sub !== subject) throw new TicketError('token', 'The result is for another booking.');

  return { result, results: results ?? [] };
}

/** The header alone, which nothing vouches for yet. */
export function headerOf(jwt: string): { kid: string; alg: string } {
  try {
    const { kid, alg } = decodeProtectedHeader(jwt);
    if (typeof kid === 'string' && alg && ALGORITHMS.includes(alg)) return { kid, alg };
  } catch (cause) {
    throw new TicketError('token', 'The token is not a JWT.', { cause });
  }

  throw new TicketError('token', `A token needs a kid, and one of ${ALGORITHMS.join(', ')}.`);
}

export async function verifyToken(
  jwt: string,
  keys: PublishedKey[],
  at: Date,
): Promise<JWTPayload> {
  const { kid, alg } = headerOf(jwt);
  const key = keys.find((candidate) => candidate.kid === kid);
  if (!key) throw new TicketError('token', "The token's kid names no known key.");

  const options = { currentDate: at, clockTolerance: CLOCK_SLACK_SECONDS, requiredClaims: ['exp'] };

  try {
    return (await jwtVerify(jwt, await importX509(pemOf(key), alg), options)).payload;
  } catch (cause) {
    if (cause instanceof errors.JWTExpired) throw new TicketError('expired', 'The token expired.');

    const fault = cause instanceof errors.JWTClaimValidationFailed ? cause.claim : 'signature';
    throw new TicketError('token', `The token's ${fault} does not hold.`);
  }
}
