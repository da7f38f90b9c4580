import { z } from 'zod';
import type { UnixSeconds } from '#protocol/lib/time.ts';
import { fromResultCode, type TestKind } from '#protocol/results/codes.ts';
import { ID_PATTERN, type ResultKey, type TestId } from '#protocol/results/ids.ts';
import {
  MAX_RECEIPTS_PER_REQUEST,
  MAX_RESULTS_PER_UPLOAD,
  RESULT_ROUTES,
} from '#protocol/results/routes.ts';
import type { Upload } from './uploads.ts';

/** Apps read the sample time as a signed 32-bit number. */
const LATEST_SAMPLE_TIME = 2 ** 31 - 1;

const id = z.string().regex(ID_PATTERN, { error: 'must be 64 hex digits' });

const sampleTime = z
  .int({ error: 'must be whole Unix seconds' })
  .min(0, { error: 'must not be negative' })
  .max(LATEST_SAMPLE_TIME, { error: 'must be Unix seconds, not milliseconds' });

/** JSON escapes control characters at length, which would break the one size of answers (S8). */
const labId = z
  .string()
  .max(64, { error: 'must have at most 64 characters' })
  .refine((text) => !/[\p{Cc}\p{Cs}]/u.test(text), { error: 'must have no control characters' });

export function uploadBody(kind: TestKind): z.ZodType<Omit<Upload, 'partnerId'>> {
  const { lowestCode, highestCode } = RESULT_ROUTES[kind];
  const error = `must be a code from ${lowestCode} to ${highestCode} on this route`;

  const entry = z.object({
    id: id.describe(kind === 'lab-pcr' ? 'sha(GUID), or the birth-date key.' : "The link's hash."),
    result: z.int({ error }).min(lowestCode, { error }).max(highestCode, { error }),
    sc: sampleTime.nullish().describe('When the sample was taken. Default: now.'),
  });

  const entries = z
    .array(entry)
    .min(1, { error: 'must hold at least one result' })
    .max(MAX_RESULTS_PER_UPLOAD);

  // Counted first: judging every entry of a list that is too long anyway would take seconds.
  const testResults = z.preprocess((value, context) => {
    if (!Array.isArray(value) || value.length <= MAX_RESULTS_PER_UPLOAD) return value;

    context.addIssue(`must hold at most ${MAX_RESULTS_PER_UPLOAD} results`);
    return z.NEVER;
  }, entries);

  return z.object({ testResults, labId: labId.nullish() }).transform((body) => ({
    kind,
    labId: body.labId || undefined,
    entries: body.testResults.map((result) => ({
      id: result.id as TestId,
      outcome: fromResultCode(result.result)?.outcome ?? z.NEVER,
      sampledAt: (result.sc ?? undefined) as UnixSeconds | undefined,
    })),
  }));
}

export const readBody = z.object({
  id: id.transform((key) => key as ResultKey).describe('sha(hash), or sha(GUID) for lab PCR.'),
  sc: z.number().nullish().describe('Ignored.'),
});

export const partnerAnswer = z.object({ testResult: z.int(), labId: z.string().optional() });

export const appAnswer = z.object({
  testResult: z.int().describe('0 to 9: rapid PCR results come in the codes of lab PCR.'),
  sc: z.int(),
  labId: z.string().optional(),
});

export const receiptsBody = z.object({
  ids: z.array(readBody.shape.id).min(1).max(MAX_RECEIPTS_PER_REQUEST),
});

export const receiptsAnswer = z.object({
  receipts: z
    .array(
      z.object({
        testResult: z
          .int()
          .describe("0 for an id that is unknown or another partner's, 4 once it has expired."),
        uploads: z.int().describe('How many uploads it has had. 0 in both of those cases.'),
        fetched: z.boolean().describe('Whether a phone has fetched the latest.'),
      }),
    )
    .describe('In the order of the ids.'),
});
