/** What a reading has to say about a list, as codes that the portal and the command put in words. */

import { z } from 'zod';

/** One of these keeps the whole list from being imported. */
export const FAULTS = [
  'too-large',
  'too-many-rows',
  'too-many-columns',
  'too-many-sheets',
  'other-format',
  'damaged',
  'open-quote',
  'no-headings',
  'missing-column',
  'column-twice',
  'no-people',
  'extra-cells',
  'empty',
  'too-long',
  'garbled',
  'not-a-name',
  'half-a-name',
  'not-a-date',
  'ambiguous-date',
  'future-date',
  'unknown-sex',
  'not-an-email',
] as const;

/** What was assumed or left out, for a person to check. */
export const NOTICES = [
  'encoding-assumed',
  'name-order-assumed',
  'century-assumed',
  'partial-date',
  'one-name',
  'zero-restored',
  'duplicate',
  'namesake',
  'row-skipped',
  'column-skipped',
  'sheet-skipped',
] as const;

const place = z.object({
  sheet: z.string().optional().describe('Only in a file that has several.'),
  row: z.int().optional().describe('Counted from 1, as a spreadsheet shows it.'),
  column: z.string().optional().describe('Its letter.'),
  heading: z.string().optional(),
  value: z.string().optional(),
  detail: z.string().optional().describe('A limit, a field, a row or a reading, by code.'),
});

export const fault = place.extend({ code: z.enum(FAULTS) });
export const notice = place.extend({ code: z.enum(NOTICES) });

export type Place = z.output<typeof place>;
export type Fault = z.output<typeof fault>;
export type Notice = z.output<typeof notice>;

export interface Remarks {
  faults: Fault[];
  notices: Notice[];
}

const LISTED_OF_EACH = 25;

/** So that a thousand of one kind neither flood the reader nor hide one of another. */
export function firstOfEach<Remark extends Fault | Notice>(remarks: Remark[]): Remark[] {
  const seen = new Map<string, number>();

  return remarks.filter(({ code }) => {
    const count = (seen.get(code) ?? 0) + 1;

    seen.set(code, count);
    return count <= LISTED_OF_EACH;
  });
}

/** Ends a reading that cannot go on. */
export class Unreadable extends Error {
  readonly fault: Fault;

  constructor(code: Fault['code'], where: Place = {}) {
    super(code);
    this.fault = { code, ...where };
  }
}

export function pastLimit(code: Fault['code'], limit: number): Unreadable {
  return new Unreadable(code, { detail: String(limit) });
}
