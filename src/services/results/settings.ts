import { z } from 'zod';
import { wholeNumber } from '#platform/settings/kinds.ts';
import { storeSettings } from '#platform/store.ts';

export const resultsSettings = z
  .object({
    ...storeSettings,
    redeemAfterDays: wholeNumber(3, 3650)
      .default(21)
      .describe('Days from its first upload until a result is overwritten with "redeemed".'),
    deleteAfterDays: wholeNumber(3, 3650)
      .default(90)
      .describe('Days from its first upload until the remaining stub is deleted.'),
    labIdsPerPartner: wholeNumber(1, 1_000_000)
      .default(10_000)
      .describe('How many lab ids one partner may hold.'),
  })
  .refine((settings) => settings.deleteAfterDays >= settings.redeemAfterDays, {
    path: ['deleteAfterDays'],
    error: 'must not be below results.redeemAfterDays',
  });

export type ResultsSettings = z.output<typeof resultsSettings>;
