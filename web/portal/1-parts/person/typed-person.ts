import { isBirthDate } from '#protocol/lib/time.ts';
import { latinOf } from '#protocol/people/names.ts';
import { readTypedBirthDate } from '#ui/typed-date.ts';
import type { AnswerOf } from '../../0-ground/api/call.ts';

type Person = AnswerOf<'GET /api/tests/:id'>['person'];

/** A form's texts, in which an empty one stands for a detail that was not given. */
export type TypedPerson = Required<Record<keyof Person, string>>;

const NOBODY: TypedPerson = {
  givenName: '',
  familyName: '',
  latinGivenName: '',
  latinFamilyName: '',
  birthDate: '',
  sex: '',
  street: '',
  postcode: '',
  city: '',
  country: '',
  phone: '',
  email: '',
  facility: '',
  note: '',
};

export function toTyped(known: Partial<TypedPerson> = {}): TypedPerson {
  const { birthDate = '' } = known;

  return {
    ...NOBODY,
    ...known,
    latinGivenName: latinOf(known, 'givenName'),
    latinFamilyName: latinOf(known, 'familyName'),
    birthDate: isBirthDate(birthDate) ? birthDate.split('-').reverse().join('.') : birthDate,
  };
}

/** The back end judges the values. */
export function fromTyped(typed: TypedPerson): Person {
  const birthDate = readTypedBirthDate(typed.birthDate) ?? typed.birthDate;
  const given = Object.entries(typed).filter(([, value]) => value.trim() !== '');

  return { givenName: '', familyName: '', ...Object.fromEntries(given), birthDate };
}
