/** The shape of what the centre says about data protection, in one language. */

import { z } from 'zod';
import { line } from '../../0-ground/fields.ts';

/** Text of several lines, as it is pasted from a contract. */
function passage(maxLength: number): z.ZodString {
  const error = `must have at most ${maxLength} characters`;

  return z
    .string()
    .max(maxLength * 4, { error, abort: true })
    .overwrite(tidied)
    .min(1, { error: 'must not be empty' })
    .max(maxLength, { error })
    .refine((text) => !/[^\P{Cc}\n]|[\p{Cs}\u202a-\u202e\u2066-\u2069]/u.test(text), {
      error: 'must have no control characters',
    });
}

function tidied(text: string): string {
  return text
    .normalize('NFC')
    .replaceAll('\t', ' ')
    .split(/\r\n|[\r\n\v\f\u2028\u2029]/)
    .map((part) => part.trim())
    .join('\n')
    .trim();
}

const notice = z.object({
  title: line(200),
  sections: z
    .array(z.object({ heading: line(200).or(z.literal('')), text: passage(40_000) }))
    .min(1, { error: 'must hold a section' })
    .max(100, { error: 'must have at most 100 sections' }),
});

const consent = z.object({
  firstPerson: passage(8000).describe('What the person says, as when booking.'),
  attested: passage(8000).describe('What staff attest at the desk.'),
});

export const texts = z.object({
  notice,
  staffNotice: notice,
  consents: z.object({ anonymous: consent, personal: consent, certificate: consent }),
});

/** As it is shown, with the sections that every notice gets. */
export const shownNotice = z.object({
  title: z.string(),
  sections: z.array(z.object({ heading: z.string(), text: z.string() })),
});

export type Notice = z.output<typeof notice>;
export type Texts = z.output<typeof texts>;
