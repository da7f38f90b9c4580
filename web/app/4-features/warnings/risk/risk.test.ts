import { afterEach, expect, test, vi } from 'vitest';
import { hours, minutes } from '#protocol/lib/time.ts';
import { DEFAULT_RISK_SETTINGS } from '#protocol/risk/index.ts';
import { assess } from './assess.ts';
import { batchesToRead } from './hours.ts';

const start = Date.parse('2026-03-19T23:10Z');
const hour = Math.floor(start / hours(1));

const warning = { startIntervalNumber: start / minutes(10), period: 4, transmissionRiskLevel: 5 };
const party = { id: 'party', locationId: '', start, end: start + hours(4), warnings: [warning] };

const assessed = (stays, now = start + hours(9)) => assess(stays, DEFAULT_RISK_SETTINGS, now);

afterEach(() => vi.unstubAllEnvs());

test.each([
  ['Europe/Berlin', '2026-03-20'],
  ['America/New_York', '2026-03-19'],
])('in %s, the night of the party is %s', (zone, day) => {
  vi.stubEnv('TZ', zone);

  expect([...assessed([party]).days]).toEqual([[day, 'high']]);
});

test('a stay counts only as far as it has happened', () => {
  expect(assessed([party], start).level).toBe('none');
  expect(assessed([party], start + minutes(9)).levels.get('party')).toBe('low');
  expect(assessed([party], start + minutes(10)).levels.get('party')).toBe('high');
});

test('a phone is not warned by its own warning', () => {
  expect(assessed([{ ...party, isShared: true }]).level).toBe('none');
});

test('a new check-in is read from midnight, and a known one from where it left off', () => {
  const index = { oldest: hour - 100, latest: hour + 2 };
  const range = (stays, given = index) => {
    const all = batchesToRead(stays, given).flat();
    return [all[0] - hour, all.length];
  };

  const known = { start, checkedThrough: hour + 1 };
  const fresh = { start, checkedThrough: null };

  expect(range([known])).toEqual([1, 2]);
  expect(range([known, fresh])).toEqual([-23, 26]);
  expect(range([fresh], { ...index, oldest: hour })).toEqual([0, 3]);
  expect(batchesToRead([], index)).toEqual([]);
});

test('no index makes the phone ask for more than 15 days', () => {
  const batches = batchesToRead([{ start, checkedThrough: null }], { oldest: 0, latest: 2 ** 40 });

  expect(batches.flat()).toHaveLength(15 * 24 + 1);
});
