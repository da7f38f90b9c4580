import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { joinBytes, keyOfAltCode } from './alt-codes.ts';

test.each([
  ['0252', 'ü'],
  ['129', 'ü'],
  ['225', 'ß'],
  ['0138', 'Š'],
  ['0159', 'Ÿ'],
  ['064', '@'],
  ['351', 'ş'],
  ['013', 'Enter'],
  ['10', 'Enter'],
  ['009', 'Tab'],
  ['0', undefined],
  ['99999999', undefined],
])('lesson 18: Alt+%s is %s', (digits, key) => {
  expect(keyOfAltCode(digits)).toBe(key);
});

test('without a leading zero, the numbers are those of code page 850', () => {
  const upper = Array.from({ length: 128 }, (_, index) => 128 + index);

  expect(upper.map((byte) => keyOfAltCode(String(byte))).join('')).toBe(
    iconv.decode(Buffer.from(upper), 'cp850'),
  );
});

test('UTF-8 that was spelt byte by byte is joined, and other text stays', () => {
  expect(['MÃ¼ller', 'Müller', 'Олена'].map(joinBytes)).toEqual(['Müller', 'Müller', 'Олена']);
});
