import { z } from 'zod';
import { file, flag, text, wholeNumber } from '#platform/settings/kinds.ts';
import { storeSettings } from '#platform/store.ts';
import { isRange } from './addresses.ts';

const addressRanges = text(4096)
  .transform((list) => list.split(/[\s,]+/).filter(Boolean))
  .refine((ranges) => ranges.length > 0 && ranges.every(isRange), {
    error: 'must be addresses or ranges such as 10.0.0.0/8, separated by commas',
  });

export const gatewaySettings = z.object({
  ...storeSettings,
  anchor: file(
    'The certificate of a trust anchor whose key is kept elsewhere. Default: one in the data folder.',
  ),
  batchMinutes: wholeNumber(1, 1440)
    .default(5)
    .describe('Minutes between the runs that pack waiting uploads into download batches.'),
  keyDays: wholeNumber(2, 28).default(14).describe('Days from its arrival until a key is deleted.'),
  deleteFetched: flag
    .default(false)
    .describe('Whether keys go an hour after every admitted country has fetched them.'),
  logDays: wholeNumber(14, 3650)
    .default(90)
    .describe('Days for which requests and changes to the list stay in the log.'),
  uploadsPerMinute: wholeNumber(1, 1_000_000)
    .default(600)
    .describe('How many uploads one country may make in a minute.'),
  downloadsPerMinute: wholeNumber(1, 1_000_000)
    .default(6000)
    .describe('How many downloads and other requests one country may make in a minute.'),
  callbackRanges: addressRanges
    .optional()
    .describe('Private addresses or ranges that callbacks may reach, separated by commas.'),
  balancers: addressRanges
    .optional()
    .describe(
      'Addresses or ranges of load balancers that end mutual TLS. The gateway port then speaks plain HTTP, with them alone.',
    ),
});

export type GatewaySettings = z.output<typeof gatewaySettings>;
