import { expect, test } from 'vitest';
import { createTeleTan, isTeleTan } from './tele-tan.ts';

test('a teleTAN ends in its check character', () => {
  expect(['K7M2X9QRBE', 'K7M2X9QRBF', 'k7m2x9qrbe', 'K7M2X9QRB'].map(isTeleTan)).toEqual([
    true,
    false,
    false,
    false,
  ]);
  expect(Array.from({ length: 200 }, createTeleTan).every(isTeleTan)).toBe(true);
});
