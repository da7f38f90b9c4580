import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hasVectors, readVectors } from '../../../test/support/vectors.ts';
import { ProfileError, readProfile, writeProfile } from './index.ts';

const AT = new Date('2022-01-04T09:15:30.250Z');
const SEEDED = { seed: 7, numRuns: 300 };

const card = (...lines) => ['BEGIN:VCARD', 'VERSION:3.0', ...lines, 'END:VCARD'].join('\r\n');

function faultOf(work) {
  try {
    work();
  } catch (error) {
    if (error instanceof ProfileError) return error.code;
    throw error;
  }
}

describe.skipIf(!hasVectors)('the public vectors', () => {
  const cases = hasVectors ? readVectors('rapid-test/profiles.json').cases : [];
  const renamed = ({ firstName, lastName, zipCode, ...rest }) => ({
    ...rest,
    givenName: firstName,
    familyName: lastName,
    postcode: zipCode,
    country: '',
  });

  test.each(cases)('$id is read, and written as the original app does', (vector) => {
    expect(readProfile(vector.vcard)).toEqual(renamed(vector.fields));

    const written = writeProfile(renamed(vector.input ?? vector.fields), AT);
    expect(written === vector.vcard).toBe(vector.writtenByApp);
  });
});

test('a foreign address in another script survives, with its country as the last part', () => {
  const profile = {
    givenName: 'محمد',
    familyName: '山田',
    birthDate: '1984-03-07',
    street: 'вул. Хрещатик, 22; кв. 4',
    postcode: 'SW1A 1AA',
    city: 'Αθήνα',
    country: 'Україна',
    phone: '+380 44 000',
    email: '用户@example.org',
  };
  const text = writeProfile(profile, AT);

  expect(text).toContain(';Αθήνα;;SW1A 1AA;Україна\nREV:20220104T091530Z\n');
  expect(readProfile(text)).toEqual(profile);
});

test("a phone's contact card is read", () => {
  const text = card(
    'n:Okafor;Ada;;Dr.;',
    'item1.ADR;LABEL="Home: Lagos":;Flat 2;1 Marina\\nIsland;Lagos;LA;101001;Nigeria',
    'TEL;TYPE=work:',
    'TEL;VALUE=uri:tel:+234-1-000',
    'TEL:999',
    'BDAY:1990-12-23T00:00:00Z',
  );

  expect(readProfile(`\uFEFF${text}\r\n`)).toEqual({
    givenName: 'Ada',
    familyName: 'Okafor',
    birthDate: '1990-12-23',
    street: '1 Marina Island Flat 2',
    postcode: '101001',
    city: 'Lagos',
    country: 'Nigeria',
    phone: '+234-1-000',
    email: '',
  });
  expect(readProfile(card('N:Okafor', 'BDAY:--1223')).birthDate).toBe(null);
});

test('a scanner that sends Enter for each line feed is understood', () => {
  const text = writeProfile({ givenName: 'Ada', city: 'Köln' }, AT);

  expect(readProfile(text.replaceAll('\n', '\r'))).toEqual(readProfile(text));
});

test.each([
  ['prefix', 'https://example.org'],
  ['incomplete', 'BEGIN:VCARD\nN:Okafor;Ada'],
  ['encoding', card('N;ENCODING=QUOTED-PRINTABLE:M=C3=BCller')],
  ['birth-date', card('BDAY:19900230')],
  ['empty', card('N:;;;;')],
  ['too-long', card(`N:${'a'.repeat(8192)}`)],
])('reading refuses with "%s"', (fault, text) => {
  expect(faultOf(() => readProfile(text))).toBe(fault);
});

test.each([
  ['empty', { givenName: ' \n' }],
  ['birth-date', { birthDate: '23.12.1990' }],
  ['too-long', { street: '山'.repeat(800) }],
])('writing refuses with "%s"', (fault, fields) => {
  expect(faultOf(() => writeProfile(fields, AT))).toBe(fault);
});

test('whatever is written is read back, less its line breaks', () => {
  const tricky = fc.constantFrom(...'\\;,:"nN \t\r\n\u2028', 'END:VCARD');
  const unit = fc.oneof(tricky, fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 }));
  const field = fc.string({ unit, maxLength: 12 });
  const names = ['givenName', 'familyName', 'street', 'postcode', 'city', 'country', 'phone'];
  const fields = fc.record(Object.fromEntries([...names, 'email'].map((name) => [name, field])));

  const property = fc.property(fields, (profile) => {
    const read = readProfile(writeProfile({ ...profile, birthDate: '2000-02-29' }, AT));

    for (const [name, value] of Object.entries(profile)) {
      expect(read[name]).toBe(value.replace(/[\r\n]/g, ''));
    }
  });
  fc.assert(property, SEEDED);
});

test('any text gives a profile of single lines or a named fault', () => {
  const unit = fc.constantFrom('N', 'ADR', 'BDAY', '\nN:', ...':;\\"\n\r .n1ä');

  const property = fc.property(fc.string({ unit, maxLength: 60 }), (body) => {
    faultOf(() => expect(Object.values(readProfile(card(body))).join()).not.toMatch(/[\r\n]/));
  });
  fc.assert(property, SEEDED);
});
