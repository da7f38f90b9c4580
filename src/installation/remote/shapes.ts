import { z } from 'zod';
import type { UnixSeconds } from '#protocol/lib/time.ts';
import { OUTCOMES, TEST_KINDS } from '#protocol/results/codes.ts';
import { ID_PATTERN, type ResultKey } from '#protocol/results/ids.ts';

/** The values that several calls between services share. */

/** The schema checks the form. The brand is for the compiler alone. */
export function branded<Value>(schema: z.ZodType<string | number>): z.ZodType<Value> {
  return schema as z.ZodType<unknown> as z.ZodType<Value>;
}

export const nothing = z.object({});

export const resultKey = branded<ResultKey>(z.string().regex(ID_PATTERN));

export const knownResult = z.object({
  result: z.object({ kind: z.enum(TEST_KINDS), outcome: z.enum(OUTCOMES) }),
  sampledAt: branded<UnixSeconds>(z.int()),
  labId: z.string().optional(),
});

export const fingerprint = z.object({ fingerprint: z.string().regex(/^[0-9a-f]{64}$/) });

export const identified = z.object({
  peer: z.object({ id: z.string(), role: z.enum(['partner', 'service']) }).optional(),
});

/** Services know one another directly, so only partners and outside services are passed on. */
export function asIdentified(peer: unknown): z.output<typeof identified> {
  return identified.safeParse({ peer }).data ?? {};
}
