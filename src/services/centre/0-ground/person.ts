import { z } from 'zod';
import { HttpError } from '#platform/http/errors.ts';
import { ageOn } from '#protocol/lib/time.ts';
import { email, line, plainDate } from './fields.ts';

/** Addresses have no fixed form, because visitors from abroad are tested too. */
export const person = z.object({
  givenName: line(79),
  familyName: line(79),
  birthDate: plainDate,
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

const icaoName = z.string().regex(/^[A-Z<]{1,80}$/, { error: 'must be 1 to 80 of A to Z and <' });

export const standardName = z.object({ givenName: icaoName, familyName: icaoName });

export type StandardName = z.output<typeof standardName>;
