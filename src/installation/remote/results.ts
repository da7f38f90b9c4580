import { z } from 'zod';
import { MOST_AT_ONCE } from '#platform/base/gather.ts';
import type { BirthDateKey, ResultKey } from '#protocol/results/ids.ts';
import type { ResultsService } from '#services/results/index.ts';
import type { Calls, Contract } from './calls.ts';
import {
  asIdentified,
  fingerprint,
  identified,
  knownResult,
  nothing,
  resultKey,
} from './shapes.ts';

const anyKey: z.ZodType<ResultKey | BirthDateKey> = resultKey;
const partnerId = z.string().max(64);

const correction = z.object({
  id: z.string(),
  key: resultKey,
  isRetimed: z.boolean(),
  voidedAt: z.int().optional(),
});

const passedResult = knownResult.extend({
  receipt: z.object({ upload: z.int(), isFetched: z.boolean() }).optional(),
});

export const RESULT_CALLS = {
  result: {
    summary: 'Read a result as apps see it',
    callers: ['verification', 'certificates'],
    input: z.object({ key: anyKey }),
    output: passedResult,
  },
  results: {
    summary: 'Read several such results, in the order of their keys',
    callers: ['verification'],
    input: z.object({ keys: z.array(anyKey).max(MOST_AT_ONCE) }),
    output: z.array(passedResult),
  },
  fetched: {
    summary: 'Say which uploads phones have fetched',
    callers: ['verification'],
    input: z.object({
      fetches: z.array(z.object({ key: resultKey, upload: z.int().min(1) })).max(MOST_AT_ONCE),
    }),
    output: nothing,
  },
  corrections: {
    summary: 'List results that were overwritten',
    callers: ['certificates'],
    input: z.object({ limit: z.int().min(1).max(500) }),
    output: z.array(correction),
  },
  settle: {
    summary: 'Say that corrections have been acted on',
    callers: ['certificates'],
    input: z.object({ ids: z.array(z.uuid()).max(500) }),
    output: nothing,
  },
  claim: {
    summary: 'Claim a lab id for a partner',
    callers: ['certificates'],
    input: z.object({ partnerId, labId: z.string().max(64) }),
    output: nothing,
  },
  quota: {
    summary: 'How many more lab ids a partner can claim',
    callers: ['certificates'],
    input: z.object({ partnerId }),
    output: z.object({ left: z.int() }),
  },
  identify: {
    summary: 'Which partner a certificate belongs to',
    callers: ['certificates'],
    input: fingerprint,
    output: identified,
  },
} satisfies Contract;

export type ResultCalls = Calls<typeof RESULT_CALLS>;

export function resultCalls(results: ResultsService): ResultCalls {
  return {
    result: ({ key }) => results.resultForApp(key),
    results: ({ keys }) => Promise.all(keys.map((key) => results.resultForApp(key))),
    async fetched({ fetches }) {
      fetches.forEach(results.noteFetched);
      return {};
    },
    corrections: ({ limit }) => results.corrections.pending(limit),
    settle: ({ ids }) => results.corrections.settle(ids).then(() => ({})),
    claim: ({ partnerId, labId }) => results.claimLabId(partnerId, labId).then(() => ({})),
    quota: async ({ partnerId }) => ({ left: await results.labIdsLeft(partnerId) }),
    identify: ({ fingerprint }) => results.admissions.identify(fingerprint).then(asIdentified),
  };
}
