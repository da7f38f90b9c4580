/** Reads a list of people as an office saved it. No I/O: the portal and the command both use this. */

import { familyNameFirst } from '#protocol/people/names.ts';
import type { Person } from '../../0-ground/person.ts';
import { calendarOf, orderHintedBy } from './birth-dates.ts';
import { folded, type Sheet, textOf } from './cells.ts';
import { MAX_FILE_BYTES, MAX_PEOPLE } from './limits.ts';
import { type Line, linesOf, missingHeadings } from './lines.ts';
import type { ReadingOptions } from './options.ts';
import { columnFor, personIn } from './people.ts';
import { type Fault, pastLimit, type Remarks, Unreadable } from './remarks.ts';

/** Has either people or faults, so that nothing can be imported by halves. */
export interface Roster extends Remarks {
  people: Person[];
}

/** The old Excel format, which a workbook with a password has too; PDF; RTF. */
const OTHER_FORMATS = /^(?:d0cf11e0|25504446|7b5c7274)/;
const ZIP = '504b0304';

/** `today` is `YYYY-MM-DD`. Whatever is wrong with the file comes back as faults. */
export async function readRoster(
  bytes: Buffer,
  today: string,
  options: ReadingOptions = {},
): Promise<Roster> {
  const remarks: Remarks = { faults: [], notices: [] };

  try {
    const sheets = await sheetsOf(bytes, options, remarks);
    const people = peopleIn(linesIn(sheets, remarks), today, options, remarks);

    if (people.length === 0 && remarks.faults.length === 0) throw new Unreadable('no-people');

    const faults = inReadingOrder(remarks.faults, sheets);
    return { people: faults.length > 0 ? [] : people, faults, notices: remarks.notices };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;

    return { people: [], faults: [error.fault], notices: [] };
  }
}

function inReadingOrder(faults: Fault[], sheets: Sheet[]): Fault[] {
  const names = sheets.map(({ name }) => name);

  return faults.toSorted(
    (a, b) =>
      names.indexOf(a.sheet) - names.indexOf(b.sheet) ||
      (a.row ?? 0) - (b.row ?? 0) ||
      (a.column ?? '').padStart(2).localeCompare((b.column ?? '').padStart(2)),
  );
}

/** Goes by the content, since files are renamed freely. */
async function sheetsOf(
  bytes: Buffer,
  options: ReadingOptions,
  remarks: Remarks,
): Promise<Sheet[]> {
  const start = bytes.toString('hex', 0, 4);

  if (bytes.length > MAX_FILE_BYTES) throw pastLimit('too-large', MAX_FILE_BYTES);
  if (OTHER_FORMATS.test(start)) throw new Unreadable('other-format');
  if (start === ZIP) return (await import('./xlsx.ts')).readXlsx(bytes);

  const [{ decode }, { readCsv }] = await Promise.all([
    import('./decoding.ts'),
    import('./csv.ts'),
  ]);
  const { text, assumed } = decode(bytes, options.encoding);

  if (/^\s*<[?!a-z]/i.test(text)) throw new Unreadable('other-format');
  if (assumed) remarks.notices.push({ code: 'encoding-assumed', detail: assumed });

  return [readCsv(text)];
}

function linesIn(sheets: Sheet[], remarks: Remarks): Line[] {
  const filled = sheets.filter(({ rows }) => rows.some((row) => row.some(textOf)));
  const found = filled.map((sheet) => linesOf(sheet, remarks));
  const hasList = found.some(Boolean);

  for (const sheet of filled.filter((_, index) => !found[index])) {
    // Beside a list, a sheet is taken for notes unless it looks much like another list.
    const missing = missingHeadings(sheet, hasList ? 2 : 1);

    if (missing.length > 0) remarks.faults.push(...missing);
    else if (hasList) remarks.notices.push({ code: 'sheet-skipped', sheet: sheet.name });
    else remarks.faults.push({ code: 'no-headings', sheet: sheet.name });
  }

  const lines = found.flatMap((own) => own ?? []);
  if (lines.length > MAX_PEOPLE) throw pastLimit('too-many-rows', MAX_PEOPLE);

  return lines;
}

function peopleIn(
  lines: Line[],
  today: string,
  options: ReadingOptions,
  remarks: Remarks,
): Person[] {
  const dates = lines.map((line) => line.cells[columnFor(line, 'birthDate')?.index ?? -1] ?? '');
  const heading = lines[0] && columnFor(lines[0], 'birthDate')?.heading;
  const calendar = calendarOf(dates, today, options.dateOrder ?? orderHintedBy(heading ?? ''));

  const reading = { ...remarks, calendar, nameOrder: options.nameOrder };
  const firstRows = new Map<string, string>();
  const people: Person[] = [];

  for (const line of lines) {
    const person = personIn(line, reading);
    if (!person) continue;

    const { givenName, familyName, birthDate, ...details } = person;
    const who = [folded(givenName), folded(familyName), birthDate].join();
    const entry = who + JSON.stringify(details);

    const code = firstRows.has(entry) ? 'duplicate' : 'namesake';
    const detail = firstRows.get(entry) ?? firstRows.get(who);

    if (detail) {
      const value = familyNameFirst(person);

      remarks.notices.push({ code, sheet: line.sheet, row: line.row, value, detail });
    }

    if (code === 'duplicate') continue;

    const here = line.sheet ? `${line.row} (${line.sheet})` : String(line.row);

    firstRows.set(entry, here).set(who, firstRows.get(who) ?? here);
    people.push(person);
  }

  return people;
}
