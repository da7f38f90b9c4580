import { z } from 'zod';
import { refusals } from '#platform/http/errors.ts';
import { toResultCode } from '#protocol/results/codes.ts';
import {
  type BirthDateKey,
  ID_PATTERN,
  type ResultKey,
  SHA_PATTERN,
} from '#protocol/results/ids.ts';
import { SECRET_PATTERN, SECRET_RULE } from '#protocol/verification/secrets.ts';
import { isTeleTan, type TeleTan } from '#protocol/verification/tele-tan.ts';
import { type RegistrationToken, type Tan, TOKEN_PATTERN } from '#protocol/verification/tokens.ts';
import type { PassedResult } from './context.ts';

export const BODY_LIMIT = 10_000;

const uuid = z.string().regex(TOKEN_PATTERN, { error: 'must be a lower-case version 4 UUID' });
const error = 'must be 64 hex digits';

const secret = z
  .string()
  .regex(SECRET_PATTERN, { error: SECRET_RULE })
  .nullish()
  .transform((given) => given ?? undefined)
  .describe("Befund's addition: random text. A repeat with the same one gets the same answer.");

export const registrationBody = z.discriminatedUnion('keyType', [
  z.object({
    keyType: z.literal('GUID'),
    key: z
      .string()
      .regex(SHA_PATTERN, { error })
      .transform((key) => key as ResultKey),
    keyDob: z
      .string()
      .regex(ID_PATTERN, { error })
      .transform((key) => key as BirthDateKey)
      .nullish(),
    secret,
  }),
  z.object({
    keyType: z.literal('TELETAN'),
    key: z
      .string()
      .refine(isTeleTan, { error: 'must be a teleTAN with its check character' })
      .transform((key) => key as TeleTan),
    secret,
  }),
]);

export const tokenBody = z.object({
  registrationToken: uuid.transform((token) => token as RegistrationToken),
});

export const tanRequestBody = tokenBody.extend({ secret });

export const tanBody = z.object({ tan: uuid.transform((tan) => tan as Tan) });

export const resultAnswer = z.object({
  testResult: z.int().describe('0 to 4 for PCR, 5 to 9 for antigen; 0 and 4 serve every kind.'),
  sc: z.int().describe('When the sample was taken, in Unix seconds.'),
  labId: z.string().optional(),
});

export function toResultAnswer(passed: PassedResult): z.input<typeof resultAnswer> {
  return { testResult: toResultCode(passed.result), sc: passed.sampledAt, labId: passed.labId };
}

/** These refusals have no body. The headers `befund-error` and `befund-error-message` say why. */
export function emptyRefusals(descriptions: Record<number, string>): Record<number, z.ZodType> {
  const usual = {
    400: 'The request is malformed.',
    406: `The body is larger than ${BODY_LIMIT} bytes.`,
    415: 'The body is not application/json.',
  };

  return refusals({ ...usual, ...descriptions }, z.undefined());
}
