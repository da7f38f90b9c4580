import { z } from 'zod';
import { authenticator } from '#platform/sign-in/second-factor.ts';
import { TELE_TAN_TYPES } from '#protocol/verification/tele-tan.ts';

const type = z.enum(TELE_TAN_TYPES).describe('TEST for a lab PCR result, EVENT for a host.');

export const nothing = z.object({});
export const installation = z.object({ training: z.boolean() });
export const invitation = authenticator.extend({ name: z.string(), email: z.string() });

export const session = z.object({
  name: z.string(),
  types: z.array(type),
  training: z.boolean(),
  idleMinutes: z.int(),
});

export const teleTanBody = z.object({ type });
export const issued = z.object({ teleTan: z.string(), type, validUntil: z.iso.datetime() });
