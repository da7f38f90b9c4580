import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { longList } from '../../../../../test/support/lists.ts';
import { readRoster } from './read.ts';

const TODAY = '2026-05-04';
const HEAD = 'Vorname;Nachname;Geburtsdatum';
const JOERG = { givenName: 'Jörg', familyName: 'Weißmüller', birthDate: '1961-04-23' };
const ROW = 'Jörg;Weißmüller;23.04.1961';

const read = (content, options) => readRoster(Buffer.from(content), TODAY, options);
const lines = (...rows) => read(rows.join('\n'));
const codes = (remarks) => remarks.map(({ code }) => code);

describe('encodings', () => {
  test.each([
    ['utf-8', false],
    ['utf-8', true],
    ['utf-16le', true],
    ['utf-16le', false],
    ['utf-16be', true],
    ['utf-16be', false],
    ['utf-32le', true],
  ])('%s, with a mark: %s', async (encoding, addBOM) => {
    const roster = await read(iconv.encode(`${HEAD}\r\n${ROW}\r\n`, encoding, { addBOM }));

    expect(roster).toEqual({ people: [JOERG], faults: [], notices: [] });
  });

  test.each([
    ['windows-1252', 'Jörg', 'Weißmüller'],
    ['windows-1252', 'Søren', 'O’Brien'],
    ['windows-1252', 'Miloš', 'Núñez'],
    ['macintosh', 'Jörg', 'Böhm'],
    ['macintosh', 'Käthe', 'Müller'],
    ['cp850', 'Jörg', 'Weiß'],
    ['cp850', 'Käthe', 'Müller'],
    ['windows-1254', 'Ayşe', 'Yılmaz'],
    ['windows-1250', 'Łukasz', 'Wałęsa'],
    ['windows-1250', 'Jiří', 'Dvořák'],
    ['windows-1251', 'Олена', 'Шевченко'],
  ])('%s is told by %s %s, and named', async (encoding, givenName, familyName) => {
    const file = iconv.encode(`${HEAD}\n${givenName};${familyName};1.2.1990`, encoding);

    expect(await read(file)).toMatchObject({
      people: [{ givenName, familyName }],
      notices: [{ code: 'encoding-assumed', detail: encoding }],
    });
  });

  test('one stray byte in UTF-8 is a fault of its cell', async () => {
    const file = Buffer.concat([
      Buffer.from(`${HEAD}\n${ROW}\nRen`),
      Buffer.from('é;Roth;1.2.1990', 'latin1'),
    ]);

    expect((await read(file)).faults).toMatchObject([{ code: 'garbled', row: 3, column: 'A' }]);
  });

  test('a code page that cannot be told can be given', async () => {
    const file = iconv.encode(`${HEAD}\nJan;Beneš-Kučera;1.2.1990`, 'windows-1250');
    const { people, notices } = await read(file, { encoding: 'windows-1250' });

    expect([people[0].familyName, notices]).toEqual(['Beneš-Kučera', []]);
  });

  test.each(['MÃ¼ller', 'Y?lmaz', 'M\ufffdller', '?????'])(
    '%s was mangled before',
    async (name) => {
      const { faults } = await lines(HEAD, `Eva;${name};1.2.1990`);

      expect(faults).toMatchObject([{ code: 'garbled', value: name }]);
    },
  );
});

test.each([
  ['commas', 'First name,Surname,DOB\nJörg,Weißmüller,1961-04-23'],
  ['tabs', 'Geb.-Datum\tNAME\tVorname\n23.4.1961\tWeißmüller\tJörg'],
  ['bars', 'given_name | family_name | birth_date\nJörg | Weißmüller | 19610423'],
  ['blanks around quotes', '"Vorname", "Name", "geb. am"\n"Jörg", "Weißmüller", "23.04.61"'],
  ['padded quotes', `${HEAD}\n"Jörg" ;"Weißmüller" ;"23.04.61" `],
  ['an empty cell between tabs', 'Vorname\tOrt\tName\tDOB\n\nJörg\t\tWeißmüller\t23.4.61'],
  ["Excel's hint", `sep=;\n${HEAD}\n${ROW}`],
  ['old Mac line ends', `${HEAD}\r${ROW}\r`],
  ['titles', `Haus Abendsonne, Liste, Mai, 2026\n;;\nName: Frau Roth\n\n${HEAD}\n\n${ROW}\n;;\n;;`],
  ['a margin', `;${HEAD};\n;${ROW};;`],
  ['repeated headings', `${HEAD}\n\nName;Vorname;Geburtstag\nWeißmüller;Jörg;23.04.1961`],
  ['hints', `Vorname(n)*;Name des Bewohners;"Geburtsdatum\n(TT.MM.JJJJ)"\n${ROW}`],
  ['two languages', `Vorname / First name;Name / Surname;Geburtsdatum / Date of birth\n${ROW}`],
  ['pasted blanks', `${HEAD}\n\u200bJo\u0308rg\u00a0; Weiß\u00admüller ;="23.04.1961"`],
  ['spare rows', `Nr.;${HEAD}\n1;${ROW}\n2;;;\n3;;;`],
  ['a million formatted rows', `${HEAD}\n${ROW}\n${';;\n'.repeat(1_000_000)}`],
])('a list with %s reads like a clean one', async (_, content) => {
  expect(await read(content)).toMatchObject({ people: [JOERG], faults: [] });
});

test('details are taken, and other columns are named as left out', async () => {
  const { people, notices } = await lines(
    `Nr.;${HEAD};m/w/d;Straße;Nr.;PLZ;Ort;Land;Telefon;Handy;E-Mail;Name des Betreuers`,
    `1;${ROW};männlich;Große Straße;4a;1067;Dresden;DE;-;0171 234;k.A.;Roth`,
  );

  const address = { street: 'Große Straße 4a', postcode: '01067', city: 'Dresden', country: 'DE' };

  expect(people).toEqual([{ ...JOERG, ...address, sex: 'male', phone: '0171 234' }]);
  expect(notices).toMatchObject([
    { code: 'column-skipped', column: 'A' },
    { code: 'column-skipped', heading: 'Name des Betreuers' },
    { code: 'zero-restored', value: '1067', detail: '01067' },
  ]);
});

test.each([
  ['Anschrift', 'Ring 1, 1010 Wien', { street: 'Ring 1', postcode: '1010', city: 'Wien' }],
  ['Address', '10 Downing St, London', { street: '10 Downing St, London' }],
  ['Schule', 'Katharineum', { facility: 'Katharineum' }],
  ['PLZ/Ort', '23552 Lübeck', { postcode: '23552', city: 'Lübeck' }],
])('%s may hold "%s"', async (heading, value, details) => {
  const { people } = await lines(`${HEAD};${heading}`, `${ROW};${value}`);

  expect(people).toEqual([{ ...JOERG, ...details }]);
});

describe('a single column of names', () => {
  test.each([
    ['Name', 'Mustermann, Erika Maria', 'Erika Maria', 'Mustermann'],
    ['Name', 'Frau Erika Maria Mustermann', 'Erika Maria', 'Mustermann'],
    ['Full name', 'Ursula von der Au', 'Ursula', 'von der Au'],
    ['Name, Vorname', 'van Dijk Anna Lena', 'Anna Lena', 'van Dijk'],
    ['Vorname, Name', 'Erika, Mustermann', 'Erika', 'Mustermann'],
    ['Name', 'Page, Jimmy', 'Jimmy', 'Page'],
  ])('%s: %s', async (heading, name, givenName, familyName) => {
    const { people } = await lines(`${heading};Geboren`, `${name};1.2.1990`);

    expect(people).toMatchObject([{ givenName, familyName }]);
  });

  test('says once which order it assumed, and takes the other', async () => {
    const list = 'Name;Geboren\nRoth Eva;1.2.1990\nLang Udo;1.2.1990';
    const told = await read(list, { nameOrder: 'family-first' });

    expect((await read(list)).notices).toMatchObject([
      { code: 'name-order-assumed', detail: 'Eva' },
    ]);
    expect(told).toMatchObject({
      people: [{ givenName: 'Eva' }, { givenName: 'Udo' }],
      notices: [],
    });
  });
});

test('a repeated row is left out, and a namesake is kept', async () => {
  const { people, notices } = await lines(
    `${HEAD};Ort`,
    `${ROW};Kiel`,
    'JOERG;Weissmüller;1961-04-23;Kiel',
    `${ROW};Ulm`,
  );

  expect(people.map(({ city }) => city)).toEqual(['Kiel', 'Ulm']);
  expect(notices).toMatchObject([
    { code: 'duplicate', row: 3, detail: '2' },
    { code: 'namesake', row: 4, detail: '2' },
  ]);
});

test('captions and totals are left out aloud, but a lone name is a fault', async () => {
  const roster = await lines(HEAD, 'Wohnbereich 2', ROW, 'Gesamt;;1', 'Stand: 04.05.2026');

  expect(roster.people).toEqual([JOERG]);
  expect(roster.notices.map(({ code, row }) => `${code} ${row}`)).toEqual(
    [2, 4, 5].map((row) => `row-skipped ${row}`),
  );
  expect(codes((await lines(HEAD, ROW, ';Page;')).faults)).toEqual(['empty']);
});

test('a person with one name is taken, and pointed out', async () => {
  const apart = await lines(HEAD, ';Suharti;1.2.1950', 'Dewi;-;1.2.1950');
  const whole = await lines('Name;Geboren', 'Suharti, -;1.2.1950');

  expect([...apart.people, ...whole.people]).toMatchObject([
    { givenName: '', familyName: 'Suharti' },
    { givenName: 'Dewi', familyName: '' },
    { givenName: '', familyName: 'Suharti' },
  ]);
  expect(codes([...apart.notices, ...whole.notices])).toEqual(Array(3).fill('one-name'));
  expect(codes((await lines(HEAD, '-;-;1.2.1950')).faults)).toEqual(['not-a-name', 'not-a-name']);
});

test('faults name row, column and value, all at once, and nobody is imported', async () => {
  const { people, faults } = await lines(
    'Liste',
    `${HEAD};Geschlecht;E-Mail`,
    ROW,
    '',
    'Eva;;31.02.1990;q;eva(at)example.org',
    `${'x'.repeat(201)};123;5.5.2026`,
    `${ROW};m;;Kiel`,
  );

  expect(people).toEqual([]);
  expect(faults.map((f) => [f.row, f.column, f.heading, f.value, f.code])).toEqual([
    [5, 'B', 'Nachname', '', 'empty'],
    [5, 'C', 'Geburtsdatum', '31.02.1990', 'not-a-date'],
    [5, 'D', 'Geschlecht', 'q', 'unknown-sex'],
    [5, 'E', 'E-Mail', 'eva(at)example.org', 'not-an-email'],
    [6, 'A', 'Vorname', expect.stringMatching(/^x+…$/), 'too-long'],
    [6, 'B', 'Nachname', '123', 'not-a-name'],
    [6, 'C', 'Geburtsdatum', '5.5.2026', 'future-date'],
    [7, 'F', undefined, 'Kiel', 'extra-cells'],
  ]);
});

test.each([
  ['', { code: 'no-people' }],
  [HEAD, { code: 'no-people' }],
  [ROW, { code: 'no-headings' }],
  [
    'Titel\nVorname;Name;Alter\nEva;Roth;3',
    { code: 'missing-column', row: 2, detail: 'birthDate' },
  ],
  [`${HEAD};Surname\n${ROW};Roth`, { code: 'column-twice', column: 'D' }],
  ['Name;Geboren\nRoth;1.2.1990', { code: 'half-a-name', value: 'Roth' }],
  [`${HEAD}\n${ROW}\n"${ROW}\n${ROW}`, { code: 'open-quote', row: 3 }],
  [`${HEAD};Notiz\n${ROW};"a\nEva;Roth;1.2.1990;b"`, { code: 'open-quote', row: 2 }],
  [`${HEAD}\n${ROW}${';x'.repeat(98)}`, { code: 'too-many-columns' }],
  ['%PDF-1.7', { code: 'other-format' }],
  ['<html><table>', { code: 'other-format' }],
])('%j is refused', async (content, fault) => {
  expect(await read(content)).toMatchObject({ people: [], faults: [fault] });
});

test('10,000 people are read, and no more', async () => {
  expect((await read(longList(10_000))).people).toHaveLength(10_000);
  expect((await read(longList(10_001))).faults).toEqual([
    { code: 'too-many-rows', detail: '10000' },
  ]);
  expect(codes((await read(Buffer.alloc(10 * 2 ** 20 + 1, 'a'))).faults)).toEqual(['too-large']);
});

describe('properties', () => {
  const seeded = { seed: 3, numRuns: 200 };
  const name = fc
    .stringMatching(/^[A-ZÄŞЖ李][a-zöß,;|"']{0,6}( [A-Z]x)?$/u)
    .map((text) => `${text}q`);
  const birthDate = fc
    .date({ min: new Date('1906-01-01'), max: new Date(TODAY), noInvalidDate: true })
    .map((date) => date.toJSON().slice(0, 10));

  test('any people come back, however the file is laid out', () =>
    fc.assert(
      fc.asyncProperty(
        fc.uniqueArray(fc.record({ givenName: name, familyName: name, birthDate }), {
          minLength: 1,
          selector: (person) => person.birthDate,
        }),
        fc.shuffledSubarray(['givenName', 'familyName', 'birthDate'], { minLength: 3 }),
        fc.constantFrom(';', ',', '\t', '|'),
        fc.constantFrom('\n', '\r\n', '\r', '\n\n'),
        fc.constantFrom('utf-8', 'utf-16le', 'utf-16be'),
        async (people, fields, separator, lineEnd, encoding) => {
          const rows = [['Liste'], fields, ...people.map((one) => fields.map((key) => one[key]))];
          const quote = (cell) => (/[,;|"]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);
          const text = rows.map((row) => row.map(quote).join(separator)).join(lineEnd);

          expect((await read(iconv.encode(text, encoding))).people).toEqual(people);
        },
      ),
      seeded,
    ));

  test('any bytes give people or faults, never both and never an error', () =>
    fc.assert(
      fc.asyncProperty(
        fc.constantFrom('', `${HEAD}\n`, `${HEAD};Notiz\n${ROW};`, 'PK\x03\x04'),
        fc.uint8Array({ maxLength: 60 }),
        async (start, rest) => {
          const { people, faults } = await read(Buffer.concat([Buffer.from(start), rest]));

          expect(people.length > 0).toBe(faults.length === 0);
        },
      ),
      seeded,
    ));
});
