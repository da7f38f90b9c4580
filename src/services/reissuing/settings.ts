import { z } from 'zod';
import { file, flag, wholeNumber } from '#platform/settings/kinds.ts';

export const reissuingSettings = z.object({
  enabled: flag
    .default(false)
    .describe('Whether vaccination and recovery certificates can be renewed and extended here.'),
  signer: file(
    'A PEM file with the P-256 key and certificate that sign them. Default: one is made.',
  ),
  validDays: wholeNumber(30, 3650)
    .default(365)
    .describe('Days for which a reissued certificate is valid.'),
});

export type ReissuingSettings = z.output<typeof reissuingSettings>;
