import { expect, test } from 'vitest';
import { fromResultCode, outcomeFor, toResultCode } from './codes.ts';

test('the numbers 0 to 14, and no others, stand for results', () => {
  for (let code = 0; code <= 14; code++) expect(toResultCode(fromResultCode(code))).toBe(code);

  expect(fromResultCode(12)).toEqual({ kind: 'rapid-pcr', outcome: 'positive' });
  expect([-1, 15, 6.5, Number.NaN].map(fromResultCode)).toEqual(Array(4).fill(undefined));
});

test("a code from another kind's range is no result of this test", () => {
  const seenAs = (kind) =>
    Array.from({ length: 10 }, (_, code) => outcomeFor(kind, fromResultCode(code))[0]).join('');

  expect(seenAs('antigen')).toBe('piiirpnpir');
  expect(seenAs('rapid-pcr')).toBe('pnpiriiiii');
});
