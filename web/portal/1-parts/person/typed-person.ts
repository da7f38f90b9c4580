import { isPlainDate } from '#protocol/lib/time.ts';
import { readTypedDate } from '#ui/typed-date.ts';
import type { BodyOf } from '../../0-ground/api/call.ts';

type Person = BodyOf<'POST /api/tests'>['person'];

/** A form's texts, in which an empty one stands for a detail that was not given. */
export type TypedPerson = Required<Record<keyof Person, string>>;

const NOBODY: TypedPerson = {
  givenName: '',
  familyName: '',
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
    birthDate: isPlainDate(birthDate) ? birthDate.split('-').reverse().join('.') : birthDate,
  };
}

/** The back end judges the values. */
export function fromTyped(typed: TypedPerson): Person {
  const birthDate = readTypedDate(typed.birthDate) ?? typed.birthDate;
  const given = Object.entries({ ...typed, birthDate }).filter(([, value]) => value.trim() !== '');

  return Object.fromEntries(given) as Person;
}
