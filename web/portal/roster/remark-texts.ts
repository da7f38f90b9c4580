import { inTwoLanguages } from '#ui/language.tsx';
import type { Remark } from './useList.ts';

interface RemarkTexts {
  sheet: string;
  row: string;
  column: string;
  more(count: number): string;
  codes: Record<Remark['code'], (detail: string) => string>;
}

const HEADINGS: Record<string, [string, string]> = {
  givenName: ['“Given name” or “Vorname”', '„Vorname“'],
  familyName: ['“Family name” or “Nachname”', '„Nachname“'],
  birthDate: ['“Birth date” or “Geburtsdatum”', '„Geburtsdatum“'],
};

const megabytes = (bytes: string): number => Number(bytes) / 2 ** 20;

export const remarkTexts = inTwoLanguages<RemarkTexts>({
  en: {
    sheet: 'Sheet',
    row: 'Row',
    column: 'Column',
    more: (count) => `… and ${count} more like these.`,
    codes: {
      'too-large': (bytes) => `The file holds more than ${megabytes(bytes)} MB. Split the list.`,
      'too-many-rows': (most) =>
        `The list has more than ${Number(most).toLocaleString('en')} rows. Split it.`,
      'too-many-columns': (most) => `The list has more than ${most} columns. Delete some.`,
      'too-many-sheets': (most) => `The file has more than ${most} sheets. Split it.`,
      'other-format': () =>
        'This is neither CSV nor xlsx. Save it as one of them, with no password.',
      damaged: () => 'The file is damaged. Open it in a spreadsheet program and save it again.',
      'open-quote': () => 'A quotation mark is not closed.',
      'no-headings': () =>
        'No row has headings such as “Given name”, “Family name” and “Birth date”.',
      'missing-column': (field) => `The column ${HEADINGS[field]?.[0]} is missing.`,
      'column-twice': () => 'An earlier column means the same. Rename or delete one.',
      'no-people': () => 'The list has no people.',
      'extra-cells': () => 'This row has more cells than there are headings.',
      empty: () => 'This must be filled in.',
      'too-long': () => 'This is too long.',
      garbled: () => 'Characters were lost or mangled. Correct them, and save the list as xlsx.',
      'not-a-name': () => 'This is not a name.',
      'half-a-name': () => 'Both names are needed, as in “Mustermann, Erika”.',
      'not-a-date': () => 'This is not a birth date. Write it like 23.12.1990.',
      'ambiguous-date': () => 'Day and month could be either way round. Choose above.',
      'future-date': () => 'This birth date lies in the future.',
      'unknown-sex': () => 'Write m, f or d, or nothing.',
      'not-an-email': () => 'This is not an e-mail address.',
      'encoding-assumed': () => 'If letters look wrong below, choose another character set.',
      'name-order-assumed': (family) => `“${family}” was taken for the family name.`,
      'century-assumed': (year) => `The year was read as ${year}.`,
      'zero-restored': (postcode) => `The postcode was read as ${postcode}.`,
      duplicate: (row) => `Left out, as it repeats row ${row}.`,
      namesake: (row) =>
        `Same name and birth date as row ${row}, but other details. Both are kept.`,
      'row-skipped': () => 'Left out, as it is not a person.',
      'column-skipped': () => 'This column is not imported.',
      'sheet-skipped': () => 'Left out, as it has no list.',
    },
  },
  de: {
    sheet: 'Blatt',
    row: 'Zeile',
    column: 'Spalte',
    more: (count) => `… und ${count} weitere dieser Art.`,
    codes: {
      'too-large': (bytes) =>
        `Die Datei enthält mehr als ${megabytes(bytes)} MB. Teilen Sie sie auf.`,
      'too-many-rows': (most) =>
        `Die Liste hat mehr als ${Number(most).toLocaleString('de')} Zeilen. Teilen Sie sie auf.`,
      'too-many-columns': (most) => `Die Liste hat mehr als ${most} Spalten. Löschen Sie einige.`,
      'too-many-sheets': (most) => `Die Datei hat mehr als ${most} Blätter. Teilen Sie sie auf.`,
      'other-format': () =>
        'Das ist weder CSV noch xlsx. Speichern Sie die Datei so, ohne Kennwort.',
      damaged: () => 'Die Datei ist beschädigt. Öffnen Sie sie und speichern Sie sie neu.',
      'open-quote': () => 'Ein Anführungszeichen wird nicht geschlossen.',
      'no-headings': () =>
        'Keine Zeile hat Überschriften wie „Vorname“, „Nachname“ und „Geburtsdatum“.',
      'missing-column': (field) => `Die Spalte ${HEADINGS[field]?.[1]} fehlt.`,
      'column-twice': () => 'Eine frühere Spalte bedeutet dasselbe. Benennen Sie eine um.',
      'no-people': () => 'Auf der Liste steht niemand.',
      'extra-cells': () => 'Diese Zeile hat mehr Zellen, als es Überschriften gibt.',
      empty: () => 'Diese Angabe fehlt.',
      'too-long': () => 'Diese Angabe ist zu lang.',
      garbled: () =>
        'Zeichen fehlen oder sind entstellt. Korrigieren Sie sie und speichern Sie als xlsx.',
      'not-a-name': () => 'Das ist kein Name.',
      'half-a-name': () => 'Vor- und Nachname sind nötig, etwa „Mustermann, Erika“.',
      'not-a-date': () => 'Das ist kein Geburtsdatum. Schreiben Sie es wie 23.12.1990.',
      'ambiguous-date': () => 'Tag und Monat könnten vertauscht sein. Wählen Sie oben aus.',
      'future-date': () => 'Dieses Geburtsdatum liegt in der Zukunft.',
      'unknown-sex': () => 'Schreiben Sie m, w, d oder nichts.',
      'not-an-email': () => 'Das ist keine E-Mail-Adresse.',
      'encoding-assumed': () =>
        'Sehen Buchstaben unten falsch aus, wählen Sie einen anderen Zeichensatz.',
      'name-order-assumed': (family) => `„${family}“ wurde als Nachname gelesen.`,
      'century-assumed': (year) => `Das Jahr wurde als ${year} gelesen.`,
      'zero-restored': (postcode) => `Die Postleitzahl wurde als ${postcode} gelesen.`,
      duplicate: (row) => `Ausgelassen, weil sie Zeile ${row} wiederholt.`,
      namesake: (row) =>
        `Name und Geburtsdatum wie in Zeile ${row}, sonst abweichend. Beide bleiben.`,
      'row-skipped': () => 'Ausgelassen, weil hier keine Person steht.',
      'column-skipped': () => 'Diese Spalte wird nicht importiert.',
      'sheet-skipped': () => 'Ausgelassen, weil es keine Liste enthält.',
    },
  },
});
