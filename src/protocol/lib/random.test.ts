import { expect, test } from 'vitest';
import { drawBytes, randomText } from './random.ts';

test('no bytes are handed out twice, or changed afterwards', () => {
  const hex = (bytes) => Buffer.from(bytes).toString('hex');
  const first = drawBytes(12);
  const before = hex(first);
  const later = Array.from({ length: 5000 }, () => hex(drawBytes(12)));

  expect(hex(first)).toBe(before);
  expect(new Set([before, ...later]).size).toBe(5001);
  expect(later.every((one) => one.length === 24)).toBe(true);
});

test.each([0, 1, 45, 10_000])('a random text has its length of %i', (length) => {
  expect(randomText(length, 'abc')).toMatch(new RegExp(`^[abc]{${length}}$`));
});
