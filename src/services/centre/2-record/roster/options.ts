import { z } from 'zod';

/** Without a mark in the file, the first that reads best is taken. */
export const CODE_PAGES = [
  'windows-1252',
  'macintosh',
  'cp850',
  'windows-1254',
  'windows-1250',
  'windows-1251',
] as const;

export const DATE_ORDERS = ['day-first', 'month-first'] as const;
export const NAME_ORDERS = ['given-first', 'family-first'] as const;

/** Settles what a file leaves open. */
export const readingOptions = z.object({
  encoding: z.enum(CODE_PAGES).optional().describe('Of a CSV file that is not Unicode.'),
  dateOrder: z.enum(DATE_ORDERS).optional().describe('Of dates such as 01/02/1990.'),
  nameOrder: z.enum(NAME_ORDERS).optional().describe('Of whole names without a comma.'),
});

export type ReadingOptions = z.output<typeof readingOptions>;
export type CodePage = (typeof CODE_PAGES)[number];
export type DateOrder = (typeof DATE_ORDERS)[number];
export type NameOrder = (typeof NAME_ORDERS)[number];
