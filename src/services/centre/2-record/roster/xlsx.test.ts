import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, onTestFinished, test, vi } from 'vitest';
import { workbook } from '../../../../../test/support/lists.ts';
import { readRoster } from './read.ts';

const HEAD = ['Name', 'Vorname', 'Geburtsdatum'];
const EVA = ['Roth', 'Eva', new Date('1990-03-23')];
const SHEET = 'xl/worksheets/sheet1.xml';

const read = async (file) => readRoster(Buffer.from(await file), '2026-05-04');

async function edited(path, edit) {
  const parts = unzipSync(await workbook({ Liste: [HEAD, EVA] }));

  return zipSync({ ...parts, [path]: strToU8(edit(strFromU8(parts[path]))) });
}

const withRow = (xml) => edited(SHEET, (sheet) => sheet.replace('</sheetData>', `${xml}$&`));

test('date cells, serials and text are all read, below a title', async () => {
  const rows = [
    ['Haus Abendsonne'],
    [],
    [...HEAD, 'PLZ'],
    [...EVA, 1067],
    ['Lang', 'Udo', 12345, '1010'],
    [],
    ['李', '小龍', '27. November 1940', 23552],
  ];

  expect((await read(workbook({ Liste: rows }))).people).toEqual([
    { familyName: 'Roth', givenName: 'Eva', birthDate: '1990-03-23', postcode: '01067' },
    { familyName: 'Lang', givenName: 'Udo', birthDate: '1933-10-18', postcode: '1010' },
    { familyName: '李', givenName: '小龍', birthDate: '1940-11-27', postcode: '23552' },
  ]);
});

test.each(['1', 'true'])('a workbook with date1904="%s" is read as it shows', async (flag) => {
  const from1904 = (xml) => xml.replace(/<workbookPr[^>]*>/, `<workbookPr date1904="${flag}"/>`);

  expect((await read(edited('xl/workbook.xml', from1904))).people[0].birthDate).toBe('1994-03-24');
});

test('a date that is stored with a time keeps its day in any zone', async () => {
  vi.stubEnv('TZ', 'Europe/Berlin');
  onTestFinished(() => vi.unstubAllEnvs());

  const stored = (xml) =>
    xml.replace(/<c r="C2".*?<\/c>/, '<c r="C2" t="d"><v>1940-11-27T00:00:00</v></c>');

  expect((await read(edited(SHEET, stored))).people[0].birthDate).toBe('1940-11-27');
});

test('a sheet that is only a chart is passed over', async () => {
  const rels = 'xl/_rels/workbook.xml.rels';
  const { [SHEET]: _, ...parts } = unzipSync(await workbook({ Bild: [['x']], Liste: [HEAD, EVA] }));
  const toChart = strFromU8(parts[rels]).replace(
    'worksheet" Target="work',
    'chartsheet" Target="chart',
  );

  parts[rels] = strToU8(toChart);
  parts['xl/chartsheets/sheet1.xml'] = strToU8('<chartsheet/>');

  expect(await read(zipSync(parts))).toMatchObject({ people: [{ givenName: 'Eva' }], notices: [] });
});

test('a year typed into a date cell is not taken for a day in 1905', async () => {
  const file = edited(SHEET, (xml) => xml.replace('32955', '1990'));

  expect((await read(file)).faults).toMatchObject([{ code: 'not-a-date', row: 2, column: 'C' }]);
});

test('every sheet with a list is read, and others are named', async () => {
  const udo = ['Udo', 'Lang', '1.2.2015'];
  const sheets = { Hinweise: [['Bitte ausfüllen']], '5a': [HEAD, EVA], Leer: [[]] };
  const second = [['Vorname', 'Nachname', 'Geboren'], udo];
  const { people, notices } = await read(workbook({ ...sheets, '5b': second }));

  expect(people.map(({ givenName }) => givenName)).toEqual(['Eva', 'Udo']);
  expect(notices).toEqual([{ code: 'sheet-skipped', sheet: 'Hinweise' }]);
});

test('a fault names its sheet, and a class without birth dates is not passed over', async () => {
  const sheets = { '5a': [[], HEAD, EVA, [], ['Lang', 'Udo', 'bald']], '5b': [HEAD.slice(0, 2)] };

  expect((await read(workbook(sheets))).faults).toMatchObject([
    { code: 'not-a-date', sheet: '5a', row: 5, column: 'C', value: 'bald' },
    { code: 'missing-column', sheet: '5b', detail: 'birthDate' },
  ]);
});

test('cells that are only formatted do not count, however far out', async () => {
  const { people } = await read(withRow('<row r="1048576"><c r="XFD1048576" s="0"/></row>'));

  expect(people).toHaveLength(1);
});

test.each([
  ['<row r="999999999"><c r="A3"><v>1</v></c></row>', 'too-many-rows'],
  ['<row r="3"><c r="XFD3"><v>1</v></c></row>', 'too-many-columns'],
  ['<row r="9e9"><c r="A3"><v>1</v></c></row>', 'damaged'],
])('%s is refused before a grid is built for it', async (xml, code) => {
  expect((await read(withRow(xml))).faults).toMatchObject([{ code }]);
});

test('a zip bomb is refused, even if it understates its size', async () => {
  const bomb = Buffer.from(zipSync({ [SHEET]: new Uint8Array(41 * 2 ** 20) }, { level: 1 }));
  bomb.writeUInt32LE(1000, 22);

  expect((await read(bomb)).faults).toEqual([{ code: 'too-large', detail: String(40 * 2 ** 20) }]);
});

test.each([
  ['an ods file', zipSync({ 'content.xml': strToU8('<x/>') })],
  ['an xls file', Buffer.from('d0cf11e0a1b11ae1', 'hex')],
])('%s is refused as another format', async (_, file) => {
  expect((await read(file)).faults).toEqual([{ code: 'other-format' }]);
});

test('a file that is cut off gives everybody or a fault', async () => {
  const file = await workbook({ Liste: [HEAD, EVA, ['Lang', 'Udo', 12345]] });

  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 4, max: file.length }), async (length) => {
      const { people, faults } = await read(file.subarray(0, length));

      expect(people).toHaveLength(faults.length > 0 ? 0 : 2);
    }),
    { seed: 3, numRuns: 100 },
  );
});
