import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hasVectors, readVectors } from '../../../test/support/vectors.ts';
import { birthDateKey, createLabLink, createTestLink, LinkError, readTestLink } from '../index.ts';

const SEEDED = { seed: 20_210_414, numRuns: 300 };
const ERIKA = { givenName: 'Erika', familyName: 'Mustermann', birthDate: '1990-12-23' };

const name = fc.string({ unit: 'grapheme', minLength: 1, maxLength: 30 });
const options = fc.record({
  kind: fc.constantFrom('antigen', 'rapid-pcr'),
  person: fc.option(
    fc.record({
      givenName: name,
      familyName: name,
      birthDate: fc.constantFrom('1900-01-01', '1996-02-29'),
    }),
  ),
  certificate: fc.boolean(),
});

function faultOf(text) {
  try {
    readTestLink(text);
  } catch (error) {
    if (error instanceof LinkError) return error.code;
    throw error;
  }
}

test('the example of the specification gets its hash and key', () => {
  const fixed = {
    kind: 'antigen',
    testedAt: new Date(1_618_386_548_000),
    reference: '52cddd8e-ff32-4478-af64-cb867cea1db5',
    salt: '759F8FF3554F0E1BBF6EFF8DE298D9E9',
  };

  expect(createTestLink({ ...fixed, person: ERIKA })).toMatchObject({
    id: '67a50cba5952bf4f6c7eca896c0030516ab2f228f157237712e52d66489d9960',
    registrationKey: 'cfdd80ffc8567a52c72b338f57219c38e373fd326cf854de6b09ece01fe26e37',
  });
  expect(createTestLink(fixed).id).toBe(
    '80232838046d2a65ab1b7a1be3dd1250ba9c91c969476c093bc34001ef460af8',
  );
});

test("what we emit for the original hosts passes the original app's checks", () => {
  fc.assert(
    fc.property(options, (given) => {
      const [prefix, encoded] = createTestLink(given).text.split('#');
      const { fn, ln, dob, timestamp, testid, salt, hash, dgc, ...unknown } = JSON.parse(
        Buffer.from(encoded, 'base64url'),
      );
      const hashed = given.person ? [dob, fn, ln, timestamp, testid, salt] : [timestamp, salt];

      expect(prefix).toBe(`https://${given.kind === 'antigen' ? 's' : 'p'}.coronawarn.app?v=1`);
      expect(encoded).toMatch(/^[\w-]+$/);
      expect(salt).toMatch(/^[0-9A-F]{32}$/);
      expect([unknown, dgc ?? false, fn]).toEqual([
        {},
        given.certificate,
        given.person?.givenName.normalize(),
      ]);
      expect(hash).toBe(createHash('sha256').update(hashed.join('#')).digest('hex'));
    }),
    SEEDED,
  );
});

test('a changed character never yields the same test under another name', () => {
  const link = createTestLink({
    kind: 'antigen',
    person: ERIKA,
    testedAt: new Date(1e12),
    reference: 'a',
    salt: 'B',
  });
  const change = fc.tuple(
    fc.nat(link.text.length - 1),
    fc.string({ unit: 'binary', maxLength: 2 }),
  );

  fc.assert(
    fc.property(change, ([at, other]) => {
      const changed = link.text.slice(0, at) + other + link.text.slice(at + 1);

      expect(
        faultOf(changed) !== undefined ||
          JSON.stringify(readTestLink(changed).person) === JSON.stringify(ERIKA),
      ).toBe(true);
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});

test('any JSON is refused with a named fault, never with a crash', () => {
  const keys = fc.constantFrom(
    'fn',
    'ln',
    'dob',
    'timestamp',
    'testid',
    'salt',
    'hash',
    'dgc',
    '__proto__',
  );

  fc.assert(
    fc.property(fc.oneof(fc.jsonValue(), fc.dictionary(keys, fc.jsonValue())), (value) => {
      const encoded = Buffer.from(JSON.stringify(value)).toString('base64url');

      expect(faultOf(`https://s.coronawarn.app?v=1#${encoded}`)).toBeDefined();
    }),
    SEEDED,
  );
});

test('a link that an app would refuse is not made', () => {
  const make = (changes) => () => createTestLink({ kind: 'antigen', ...changes });

  expect(make({ person: { ...ERIKA, birthDate: '1990-02-30' } })).toThrow('real date');
  expect(make({ person: { ...ERIKA, givenName: '' } })).toThrow('needs givenName');
  expect(make({ person: { ...ERIKA, givenName: 'x'.repeat(9000) } })).toThrow('at most 8192');
  expect(make({ testedAt: new Date(Number.NaN) })).toThrow('testedAt');
  expect(make({ appUrl: 'befund.example' })).toThrow('appUrl');
});

test('a lab code reads back, and its birth-date key is that of the sheet', () => {
  const link = createLabLink();

  expect(readTestLink(link.text)).toEqual(link);
  expect(birthDateKey('A7C3E1-5B2D9F40-6C1E-4A8B-9D37-0E4F2A6B8C15', '1984-03-07')).toBe(
    'x19c0333c04a39635301e6cc86de56e8fd0b4dece69679385e480df972c6874b',
  );
});

describe.skipIf(!hasVectors)('the public vectors', () => {
  test('every link gets its verdict', () => {
    const { cases } = readVectors('rapid-test/links.json');
    expect(cases.length).toBeGreaterThan(60);

    for (const { id, link, error, fields, withDateOfBirth } of cases) {
      expect.soft(faultOf(link), id).toBe(error);
      if (error || faultOf(link)) continue;

      const { person, reference, certificate, ...read } = readTestLink(link);
      const named = {
        fn: person?.givenName ?? null,
        ln: person?.familyName ?? null,
        dob: person?.birthDate ?? null,
      };
      expect
        .soft({ ...read, ...named, testid: reference, dgc: certificate, hash: read.id }, id)
        .toMatchObject(fields);

      if (withDateOfBirth)
        expect(birthDateKey(read.guid, withDateOfBirth.dateOfBirth)).toBe(withDateOfBirth.keyDob);
    }
  });
});
