import { z } from 'zod';
import { email, line, plainDate } from '../fields.ts';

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
  note: line(250).optional(),
});

export type Person = z.output<typeof person>;
