import fc from 'fast-check';
import { expect, test } from 'vitest';
import { matches, wordsOf } from './names.ts';

test.each([
  ['Müller', 'MUELLER', 'Muller'],
  ['Weißmüller', 'Weissmueller', 'WEISSMULLER'],
  ['Işıl Çağla', 'isil cagla', 'ISIL-CAGLA'],
  ["N'Golo", 'N’Golo', 'ngolo'],
  ['Nguyễn Đức', 'nguyen duc', 'Nguyen, Duc'],
  ['1950-06', '6.1950', '06/1950'],
  ['1990-02-03', '3.2.1990', '03/02/1990'],
])('%s is also found as %s and %s', (name, ...spellings) => {
  for (const spelling of spellings) expect(wordsOf(spelling)).toEqual(wordsOf(name));
});

test('names in other scripts keep their words', () => {
  expect(wordsOf('Олена 王')).toEqual(['олена', '王']);
});

test('everyone is found by their own name', () => {
  const name = fc.string({ unit: 'grapheme', maxLength: 20 });

  fc.assert(
    fc.property(name, name, (givenName, familyName) =>
      matches({ givenName, familyName, birthDate: '1990-01-01' }, `${familyName} ${givenName}`),
    ),
    { seed: 3, numRuns: 300 },
  );
});
