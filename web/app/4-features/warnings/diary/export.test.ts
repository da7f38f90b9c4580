import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textsIn } from '../../../../../test/support/texts.ts';
import { daysOf } from './days.ts';
import { diaryAsCsv } from './export.ts';

const at = (text) => new Date(text).getTime();
const now = at('2026-03-20T12:00');
const EMPTY = { contacts: [], entries: [], tests: [], checkIns: [], riskDays: new Map() };
const TEXTS = { de: textsIn('de', 'app'), en: textsIn('en', 'app') };

const csvOf = (records, language = 'en') =>
  diaryAsCsv(daysOf({ ...EMPTY, ...records }, now), language, TEXTS[language]);

function withPerson(name, phone = '') {
  return {
    contacts: [{ id: 'c', kind: 'person', name, phone, email: '' }],
    entries: [{ id: 'e', day: '2026-03-19', contactId: 'c', circumstances: ['mask'], note: 'Tea' }],
  };
}

test('the export has a row for each risk day, test, person and check-in', () => {
  const visit = { description: 'Club', address: 'Dock 2', inDiary: true };
  const times = { start: at('2026-03-17T22:00'), end: at('2026-03-18T01:30') };

  const csv = csvOf({
    ...withPerson('Ayşe "Ay" Yılmaz', '01711234567'),
    tests: [{ id: 't', kind: 'antigen', outcome: 'positive', testedAt: at('2026-01-05T09:00') }],
    checkIns: [
      { ...visit, ...times },
      { ...visit, ...times, inDiary: false },
    ],
    riskDays: new Map([['2026-03-17', 'high']]),
  });

  expect(parse(csv, { bom: true })).toEqual([
    ['Date', 'Kind', 'Name', 'Details', 'Phone', 'E-mail address'],
    ['2026-03-19', 'Person', 'Ayşe "Ay" Yılmaz', 'With a mask · Tea', "'01711234567", ''],
    ['2026-03-18', 'Check-in', 'Club', '22:00–01:30 · Dock 2', '', ''],
    ['2026-03-17', 'Risk', 'Increased risk', '', '', ''],
    ['2026-03-17', 'Check-in', 'Club', '22:00–01:30 · Dock 2', '', ''],
    ['2026-01-05', 'Test', 'Rapid antigen test', 'Positive', '', ''],
  ]);
});

test('a German export is separated by semicolons', () => {
  expect(csvOf({}, 'de')).toMatch(/^\uFEFF"Datum";"Art";/);
});

test('no name becomes a formula, wherever a program splits the line', () => {
  const names = fc.string({ unit: fc.constantFrom(...'=+-@＝ \t\r\n",;a1'), minLength: 1 });

  const property = fc.property(names, fc.constantFrom('en', 'de'), (name, language) => {
    const csv = csvOf(withPerson(name), language);
    const rows = parse(csv, { bom: true, delimiter: language === 'en' ? ',' : ';' });

    expect(rows).toHaveLength(2);
    expect(rows[1][2].replaceAll("'", '')).toBe(name.replace(/[\r\n]+/g, ' '));
    for (const piece of csv.split(/[,;\t\r\n]/)) expect(piece).not.toMatch(/^[\s"]*[=+\-@＝]/);
  });

  fc.assert(property, { seed: 5, numRuns: 1000 });
});
