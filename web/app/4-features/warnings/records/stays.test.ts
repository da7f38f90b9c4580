import { expect, test } from 'vitest';
import { days, hours, minutes } from '#protocol/lib/time.ts';
import { checkedOut, faultOfTimes, suggestedMinutes, withTimes } from './stays.ts';

const now = Date.parse('2026-03-20T12:00Z');
const times = (from, to) => ({ start: now + hours(from), end: now + hours(to) });

test.each([
  [{}, 120],
  [{ defaultStayMinutes: 45, end: new Date(now + hours(3)) }, 45],
  [{ end: new Date(now + hours(3)) }, 180],
  [{ end: new Date(now + minutes(2)) }, 15],
  [{ end: new Date(now - hours(1)) }, 120],
  [{ end: new Date(now + days(9)) }, 1440],
  [{ defaultStayMinutes: 2 ** 32 - 1 }, 1440],
])('the stay that is suggested for %o is %d minutes', (code, expected) => {
  expect(suggestedMinutes(code, now)).toBe(expected);
});

test.each([
  [times(-1, 2), undefined],
  [times(-4, -3), undefined],
  [times(1, 2), 'future'],
  [times(-1, -1), 'reversed'],
  [{ start: Number.NaN, end: now }, 'reversed'],
  [times(-338, -337), 'too-old'],
  [times(-1, 30), 'too-long'],
  [times(-4.5, -3), 'overlap'],
])('the times %o have the fault %s', (edited, fault) => {
  expect(faultOfTimes(edited, [times(-5, -4)], now)).toBe(fault);
});

test('an earlier arrival has the packages read again', () => {
  const checkIn = { ...times(-2, -1), checkedThrough: 7 };

  expect(withTimes(checkIn, times(-3, -1)).checkedThrough).toBeNull();
  expect(withTimes(checkIn, times(-1.5, 1)).checkedThrough).toBe(7);
});

test('checking out never lengthens a stay', () => {
  expect(checkedOut(times(-2, 1), now)).toEqual(times(-2, 0));
  expect(checkedOut(times(-2, -1), now)).toEqual(times(-2, -1));
});
