import fc from 'fast-check';
import { DateTime } from 'luxon';
import { expect, test } from 'vitest';
import { readRoster } from './read.ts';

async function datesIn(cells, { heading = 'Geburtsdatum', ...options } = {}) {
  const rows = cells.map((cell, index) => `Eva;Roth${index};${cell}`);
  const file = Buffer.from([`Vorname;Name;${heading}`, ...rows].join('\n'));
  const { people, faults, notices } = await readRoster(file, '2026-05-04', options);

  return [...people.map((one) => one.birthDate), ...[...faults, ...notices].map((one) => one.code)];
}

test.each([
  '23.03.1990',
  '23. 3. 90',
  '23,03,1990',
  '23/03/1990',
  '3/23/90',
  '23-03-1990',
  '1990/3/23',
  '23. März 1990',
  '23. Mrz. 90',
  '23-Mar-90',
  '23MAR1990',
  'March 23rd, 1990',
  'Freitag, 23. März 1990',
  '* 23.03.1990',
  '19900323',
  '23031990',
  '230390',
  '32955',
  '23.03.1990 00:00:00',
  '3/23/1990 12:00:00 AM',
  '1990-03-23T00:00:00.000+01:00',
])('%s is 23 March 1990', async (cell) => {
  expect(await datesIn([cell])).toEqual(['1990-03-23']);
});

test.each([
  '29.02.1990',
  '03.23.1990',
  '23.00.1990',
  '23.03.199',
  '23.03.0090',
  '23.03.1890',
  '23. Foo 1990',
  '13/1990',
  '1890',
  '36',
  '1990-03-22T23:00:00Z',
])('%s is no birth date', async (cell) => {
  expect(await datesIn([cell])).toEqual(['not-a-date']);
});

test.each([
  ['1990', ['1990', '00.00.1990', 'XX.XX.1990', '1990-00-00']],
  ['1990-03', ['03/1990', '3.1990', '00.03.1990', '1990-03', '1990-03-xx']],
])('%s is as much as %j tell, which is pointed out', async (date, cells) => {
  for (const cell of cells) expect(await datesIn([cell])).toEqual([date, 'partial-date']);
});

test('the order of day and month comes from other rows, the heading or the reader', async () => {
  const open = '01/02/1990';

  expect(await datesIn([open, '13/02/1990'])).toEqual(['1990-02-01', '1990-02-13']);
  expect(await datesIn([open, '02/13/1990'])).toEqual(['1990-01-02', '1990-02-13']);
  expect(await datesIn([open], { heading: 'DOB (MM/DD/YYYY)' })).toEqual(['1990-01-02']);
  expect(await datesIn([open], { dateOrder: 'day-first' })).toEqual(['1990-02-01']);
  expect(await datesIn(['02/13/1990'], { dateOrder: 'day-first' })).toEqual(['not-a-date']);
});

test('and is never guessed', async () => {
  expect(await datesIn(['01/02/1990', '05/05/1990'])).toEqual(['ambiguous-date']);
  expect(await datesIn(['01/02/1990', '13/02/1990', '02/13/1990'])).toEqual(['ambiguous-date']);
});

test('a short year is never in the future', async () => {
  expect(await datesIn(['5.5.26', '1.1.05', '1.1.85'])).toEqual([
    '1926-05-05',
    '2005-01-01',
    '1985-01-01',
  ]);
});

test('24 is 1924 in a care home and 2024 elsewhere, and either is pointed out', async () => {
  expect(await datesIn(['1.1.24', '1.1.38'])).toEqual([
    '1924-01-01',
    '1938-01-01',
    'century-assumed',
  ]);
  expect(await datesIn(['1.1.24', '1.1.88'])).toEqual([
    '2024-01-01',
    '1988-01-01',
    'century-assumed',
  ]);
});

test('any day comes back from any spelling', () =>
  fc.assert(
    fc.asyncProperty(
      fc.date({ min: new Date('1906-01-01'), max: new Date('2026-05-04'), noInvalidDate: true }),
      fc.constantFrom('d.M.yyyy', 'ddMMyyyy', 'yyyyMMdd', 'dMMyyyy', 'd MMM yyyy', 'DDD', 'DDDD'),
      fc.constantFrom('de', 'en-US', 'en-GB'),
      async (date, format, locale) => {
        const day = DateTime.fromJSDate(date, { zone: 'utc' }).setLocale(locale);

        expect(await datesIn([day.toFormat(format)])).toEqual([day.toISODate()]);
      },
    ),
    { seed: 3, numRuns: 500 },
  ));
