import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readTypedBirthDate, readTypedDate } from './typed-date.ts';

test.each(['٢٣.١٢.١٩٩٠', '۲۳۱۲۱۹۹۰'])('the digits of %s are read', (typed) => {
  expect(readTypedDate(typed)).toBe('1990-12-23');
});

test('a date reads the same however it is typed', () => {
  const dates = fc.date({
    min: new Date('1900-01-01'),
    max: new Date('2099-12-31'),
    noInvalidDate: true,
  });

  fc.assert(
    fc.property(dates, (date) => {
      const plain = date.toISOString().slice(0, 10);
      const [year, month, day] = plain.split('-');
      const typed = [
        plain,
        `${day}${month}${year}`,
        ` ${+day}.${+month}.${year}`,
        `${day}/${month}/${year}`,
      ];

      expect(typed.map(readTypedDate)).toEqual(typed.map(() => plain));
    }),
    { seed: 1 },
  );
});

test.each(['', '31.02.1990', '23.12.90', '12/23/1990', '1121990'])(
  '"%s" is not guessed at',
  (typed) => {
    expect(readTypedDate(typed)).toBeUndefined();
  },
);

test.each([
  ['1950-06-12', ['12.6.1950', '12061950']],
  ['1950-06', ['6.1950', '06/1950', '1950-06', '00.06.1950', 'xx.06.1950', '00061950']],
  ['1950', [' 1950', '00.00.1950', 'XX.XX.1950', '00001950', '1950-00-00']],
  [undefined, ['', '2312', '061950', '13.1950', '12.00.1950', '31.02.1950', '6.50']],
])('the birth date %s is read from %j', (date, spellings) => {
  expect(spellings.map(readTypedBirthDate)).toEqual(spellings.map(() => date));
});
