/** Faults and notices in English, for the command line. The portal has its own words. */

import type { Fault, Notice } from './remarks.ts';

const HEADINGS: Record<string, string> = {
  givenName: '"Vorname" or "First name"',
  familyName: '"Nachname" or "Last name"',
  birthDate: '"Geburtsdatum" or "Date of birth"',
};

const count = (detail: string): string => Number(detail).toLocaleString('en');

const MESSAGES: Record<(Fault | Notice)['code'], (detail: string) => string> = {
  'too-large': (bytes) => `The file holds more than ${Number(bytes) / 2 ** 20} MB. Split the list.`,
  'too-many-rows': (limit) => `The list has more than ${count(limit)} rows. Split it.`,
  'too-many-columns': (limit) => `The list has more than ${limit} columns. Delete some.`,
  'too-many-sheets': (limit) => `The file has more than ${limit} sheets. Split it.`,
  'other-format': () => 'This is neither CSV nor xlsx. Save it as one of them, with no password.',
  damaged: () => 'The xlsx file is damaged. Open it and save it again.',
  'open-quote': () => 'A quotation mark is not closed.',
  'no-headings': () => 'No row has headings such as "Vorname", "Nachname" and "Geburtsdatum".',
  'missing-column': (field) => `The column ${HEADINGS[field]} is missing.`,
  'column-twice': () => 'An earlier column means the same. Rename or delete one.',
  'no-people': () => 'The list has no people.',
  'extra-cells': () => 'The row has more cells than there are headings. Is a separator unquoted?',
  empty: () => 'This must be filled in.',
  'too-long': () => 'This is too long.',
  garbled: () => 'Characters were lost or mangled. Correct them, and save as xlsx or CSV UTF-8.',
  'not-a-name': () => 'This is not a name.',
  'half-a-name': () => 'Write "Mustermann, Erika", or "Suharti, -" for a person with one name.',
  'not-a-date': () => 'This is not a birth date. Write it like 23.12.1990.',
  'ambiguous-date': () => 'Day and month could be either way round. Give --date-order.',
  'future-date': () => 'The birth date lies in the future.',
  'unknown-sex': () => 'Write m, w, f or d, or nothing.',
  'not-an-email': () => 'This is not an e-mail address.',

  'encoding-assumed': (name) => `Read as ${name}. If letters look wrong, give --encoding.`,
  'name-order-assumed': (family) =>
    `Took "${family}" as the family name. If not, give --name-order.`,
  'century-assumed': (year) => `Took the year as ${year}.`,
  'partial-date': (date) => `Took this as ${date}, with the rest unknown.`,
  'one-name': () => 'Took this as a person with one name.',
  'zero-restored': (postcode) => `Took the postcode as ${postcode}.`,
  duplicate: (row) => `Left out, as it repeats row ${row}.`,
  namesake: (row) => `Same name and birth date as row ${row}, but other details. Kept both.`,
  'row-skipped': () => 'Left out, as it is not a person.',
  'column-skipped': () => 'This column is not imported.',
  'sheet-skipped': () => 'Left out, as it has no list.',
};

export function inWords(remark: Fault | Notice): string {
  const { code, sheet, row, column, heading, value, detail = '' } = remark;

  const place = [
    sheet && `sheet "${sheet}"`,
    row && `row ${row}`,
    column && `column ${column}${heading ? ` (${heading})` : ''}`,
    value && `"${value}"`,
  ].filter(Boolean);

  return [place.join(', '), `${MESSAGES[code](detail)} [${code}]`].filter(Boolean).join(': ');
}
