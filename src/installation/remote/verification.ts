import { z } from 'zod';
import { after, hours, minutes } from '#protocol/lib/time.ts';
import { TELE_TAN_TYPES, type TeleTan } from '#protocol/verification/tele-tan.ts';
import { type RegistrationToken, type Tan, TOKEN_PATTERN } from '#protocol/verification/tokens.ts';
import type { VerificationService } from '#services/verification/index.ts';
import type { Surroundings } from '../configuration/configuration.ts';
import type { Calls, Contract } from './calls.ts';
import {
  asIdentified,
  branded,
  fingerprint,
  identified,
  knownResult,
  resultKey,
} from './shapes.ts';

const token = z.string().regex(TOKEN_PATTERN);
const instant = z.int().describe('In Unix milliseconds.');

export const VERIFICATION_CALLS = {
  result: {
    summary: 'Read the result that a token stands for, with its key',
    callers: ['certificates'],
    input: z.object({ token: branded<RegistrationToken>(token) }),
    output: knownResult.extend({ key: resultKey }),
  },
  identify: {
    summary: 'Which outside service a certificate belongs to',
    callers: ['certificates'],
    input: fingerprint,
    output: identified,
  },
  reserve: {
    summary: 'Confirm a TAN, and keep everyone else from spending it',
    callers: ['warnings'],
    input: z.object({ tan: branded<Tan>(token) }),
    output: z.object({
      reserved: z
        .object({ origin: z.enum(['antigen', 'pcr', ...TELE_TAN_TYPES]), expiresAt: instant })
        .optional(),
    }),
  },
  teletan: {
    summary: 'Issue a teleTAN',
    callers: ['hotline'],
    input: z.object({ type: z.enum(TELE_TAN_TYPES) }),
    output: z.object({ teleTan: branded<TeleTan>(z.string()), validUntil: instant }),
  },
} satisfies Contract;

export type VerificationCalls = Calls<typeof VERIFICATION_CALLS>;

export function verificationCalls(
  verification: VerificationService,
  { settings, clock }: Surroundings,
): VerificationCalls {
  const { teleTanMinutes, eventTeleTanHours } = settings.verification;
  const lifetimes = { TEST: minutes(teleTanMinutes), EVENT: hours(eventTeleTanHours) };

  return {
    result: ({ token }) => verification.resultForService(token),
    identify: ({ fingerprint }) => verification.admissions.identify(fingerprint).then(asIdentified),

    async reserve({ tan }) {
      const reserved = await verification.reserveTan(tan);

      return { reserved: reserved && { ...reserved, expiresAt: reserved.expiresAt.getTime() } };
    },

    teletan: async ({ type }) => ({
      validUntil: after(clock.now(), lifetimes[type]).getTime(),
      teleTan: await verification.issueTeleTan(type),
    }),
  };
}
