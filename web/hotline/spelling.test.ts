import { expect, test } from 'vitest';
import de from '#locales/de/hotline.json' with { type: 'json' };
import en from '#locales/en/hotline.json' with { type: 'json' };
import { createTeleTan } from '#protocol/verification/tele-tan.ts';
import { translatorOf } from '#ui/catalogues.ts';
import { textsOf } from '#ui/texts.ts';
import { inGroups, wordFor } from './spelling.ts';

const USED = [...new Set(Array.from({ length: 500 }, createTeleTan).join(''))].sort();

test.each([
  ['de', 'zwo drei vier fünf sechs sieben acht neun'],
  ['en', 'two three four five six seven eight nine'],
])('every character of a teleTAN has its word in %s', (language, digits) => {
  const hotline = { de, en }[language];
  const spelling = textsOf(translatorOf(language, { hotline }), 'hotline.spelling');
  const words = USED.map((character) => wordFor(character, spelling));

  expect(words.slice(0, 8).join(' ')).toBe(digits);
  expect(words.slice(8).map((word) => word.length > 1 && word[0])).toEqual(USED.slice(8));
});

test('the groups hold the whole teleTAN', () => {
  expect(inGroups('K7M2X9QRBE').map(({ text }) => text)).toEqual(['K7M', '2X9', 'QRBE']);
});
