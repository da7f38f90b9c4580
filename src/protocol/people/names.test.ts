import { expect, test } from 'vitest';
import { ageOn, isBirthDate } from '../lib/time.ts';
import { readProfile, writeProfile } from '../profiles/index.ts';
import { standardNameOf, suggestLatin } from './names.ts';

test.each([
  ['Анна-Мария Шевченко', 'ANNA-MARIIA SHEVCHENKO'],
  ['Παπαδόπουλος', 'PAPADOPOULOS'],
  ['王', ''],
  ['Weißmüller', ''],
  ['Kaʻiulani Nguyễn', ''],
])('the Latin spelling suggested for %s is "%s"', (name, latin) => {
  expect(suggestLatin(name)).toBe(latin);
});

test("a certificate's name follows the Latin spelling, and is not cut", () => {
  const names = { givenName: 'ü'.repeat(41), familyName: '王', latinFamilyName: 'Wang' };

  expect(standardNameOf(names)).toEqual({ givenName: 'UE'.repeat(41), familyName: 'WANG' });
});

test.each([
  ['2011', '2027-12-30', 15],
  ['2011', '2027-12-31', 16],
  ['2011-05', '2027-05-30', 15],
  ['2011-05', '2027-06-01', 16],
  ['2011-05-03', '2027-05-03', 16],
  ['2027', '2027-05-03', 0],
  ['2027-05', '2027-05-03', 0],
  ['2027-06', '2027-05-03', -1],
  ['2028', '2027-12-31', -1],
])('someone born %s is on %s taken for %i', (birthDate, day, age) => {
  expect(ageOn(day, birthDate)).toBe(age);
});

test.each(['1950-13', '1950-00', '1950-06-00', '1950-6', '50', '1950-06-12T', ''])(
  '"%s" is no birth date',
  (text) => {
    expect(isBirthDate(text)).toBe(false);
  },
);

test.each(['1950', '1950-06'])('a profile keeps one name and the birth date %s', (birthDate) => {
  const person = { givenName: '', familyName: 'Suharti', birthDate };
  const text = writeProfile(person, new Date(0));

  expect(text).toContain(`\nBDAY:${birthDate}\n`);
  expect(readProfile(text)).toMatchObject(person);
});
