import { expect, test } from 'vitest';
import { addDays, monthOf } from './days.ts';

test('days and months are counted across the ends of months and years', () => {
  expect(addDays('2026-03-01', -1)).toBe('2026-02-28');
  expect(monthOf('2028-03-31', -1)).toEqual({ from: '2028-02-01', until: '2028-02-29' });
  expect(monthOf('2027-01-15', -1)).toEqual({ from: '2026-12-01', until: '2026-12-31' });
});
