import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { csvFile } from './csv.ts';

const seeded = { seed: 3, numRuns: 500 };
const rowsOf = (unit) => fc.array(fc.array(fc.string({ unit }), { minLength: 2, maxLength: 2 }));
const read = (rows, delimiter) =>
  parse(csvFile('list', rows).bytes, {
    bom: true,
    delimiter,
    relax_quotes: true,
    relax_column_count: true,
  });

test('a formula becomes text, and a number stays a number', () => {
  const { bytes } = csvFile('list', [['=1+1', '+49 451', 'Jörg-Uwe', 12, null, 'a;"b"']]);

  expect(bytes.toString()).toBe(`\ufeff'=1+1;'+49 451;Jörg-Uwe;12;;"a;""b"""\r\n`);
});

test('no cell starts a formula, whichever separator the reader expects', () => {
  fc.assert(
    fc.property(rowsOf(fc.constantFrom(...'=+-@＝ \t\r\n,;"a')), (rows) => {
      const cells = csvFile('list', rows)
        .bytes.toString()
        .slice(1)
        .split(/[,;\t\r\n]/);

      expect(cells.filter((cell) => /^[ "]*[=+\-@＝]/.test(cell))).toEqual([]);
    }),
    seeded,
  );
});

test('any other text comes back as it was', () => {
  fc.assert(
    fc.property(rowsOf(fc.constantFrom(...' \t\r\n,;"aß李')), (rows) => {
      expect(read([['a', 'b'], ...rows], ';').slice(1)).toEqual(rows);
    }),
    seeded,
  );
});
