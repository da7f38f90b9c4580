import { expect, test } from 'vitest';
import { slotsOf } from './slots.ts';

const SITE = { timeZone: 'Europe/Berlin', closedDays: [], slotMinutes: 30, daysAhead: 0 };

const startsAt = (site, now) =>
  slotsOf({ ...SITE, ...site }, new Date(now)).map((start) =>
    new Date(start).toISOString().slice(5, 16),
  );

test('slots end within the hours, skip the break, and leave out what has begun', () => {
  const hours = [
    { weekday: 1, from: '13:00', until: '13:45' },
    { weekday: 1, from: '08:00', until: '09:30' },
  ];

  expect(startsAt({ hours }, '2027-05-03T06:00:00Z')).toEqual([
    '05-03T06:30',
    '05-03T07:00',
    '05-03T11:00',
  ]);
});

test('a holiday has no slots, and the days ahead are counted at the site', () => {
  const hours = [2, 3, 4].map((weekday) => ({ weekday, from: '08:00', until: '08:30' }));
  const site = { hours, daysAhead: 1, closedDays: ['2027-05-04'] };

  expect(startsAt(site, '2027-05-03T22:30:00Z')).toEqual(['05-05T06:00']);
});

test.each([
  ['2027-03-27T22:59:00Z', 46],
  ['2027-10-30T21:59:00Z', 50],
])('the day after %s, when the clocks change, has %i half hours', (now, count) => {
  const hours = [{ weekday: 7, from: '00:00', until: '24:00' }];

  expect(startsAt({ hours, daysAhead: 1 }, now)).toHaveLength(count);
});
