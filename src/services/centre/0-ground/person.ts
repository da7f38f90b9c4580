import { z } from 'zod';
import { HttpError } from '#platform/http/errors.ts';
import { ageOn, isBirthDate } from '#protocol/lib/time.ts';
import { isInOtherScript, MAX_NAME_LENGTH, type Names } from '#protocol/people/names.ts';
import { email, line, lineOrEmpty } from './fields.ts';

export const birthDate = z
  .string()
  .refine((text) => isBirthDate(text) && text >= '1900' && text < '2200', {
    error: 'must be a real date since 1900: YYYY-MM-DD, or YYYY-MM or YYYY if no more is known',
  });

const name = lineOrEmpty(MAX_NAME_LENGTH).default('').describe('One of the two may be empty.');

/** Spelling out can make a name longer. */
const latinName = line(2 * MAX_NAME_LENGTH)
  .refine((text) => !isInOtherScript(text), { error: 'must be in Latin letters' })
  .optional()
  .describe(
    'Printed beside a name in another script. Default: by ICAO 9303, where it has a table.',
  );

/** Addresses have no fixed form, because visitors from abroad are tested too. */
export const person = z.object({
  givenName: name,
  familyName: name,
  latinGivenName: latinName,
  latinFamilyName: latinName,
  birthDate,
  sex: z.enum(['female', 'male', 'diverse']).optional(),
  street: line(120).optional(),
  postcode: line(16).optional(),
  city: line(80).optional(),
  country: line(60).optional(),
  phone: line(40).optional(),
  email: email.optional(),
  facility: line(120).optional().describe('The care home, school or firm that they belong to.'),
  note: line(250).optional(),
});

export type Person = z.output<typeof person>;

/** For a person who is entered. It is no part of `person`, from which answers pick their fields. */
export const hasName = z.superRefine<Names>(({ givenName, familyName }, context) => {
  if (givenName || familyName) return;

  for (const part of ['givenName', 'familyName']) {
    context.addIssue({ code: 'custom', path: [part], message: 'one name is needed' });
  }
});

/** Refuses someone who is not yet born on that day. */
export function ageOf({ birthDate }: Person, day: string): number {
  const age = ageOn(day, birthDate);

  if (age < 0) {
    throw new HttpError(400, 'future-birth-date', 'The birth date lies in the future.', [
      'person.birthDate',
    ]);
  }

  return age;
}

const icaoName = z
  .string()
  .regex(/^[A-Z<]{0,80}$/, { error: 'must be up to 80 of A to Z and <' })
  .default('');

export const standardName = z.object({ givenName: icaoName, familyName: icaoName });

export type StandardName = z.output<typeof standardName>;
